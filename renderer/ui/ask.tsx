import type { ReactNode } from 'react';
import { Button, type Tone } from './buttons';
import { Dialog, openDialog } from './dialog';

interface Question<Id extends string> {
  title: string;
  message: ReactNode;
  /** Besides Cancel. Enter takes the primary one. */
  choices: readonly { id: Id; label: string; tone?: Tone }[];
}

/** Gives the user's choice, or nothing on Cancel. */
export function ask<const Id extends string>({
  title,
  message,
  choices,
}: Question<Id>): Promise<Id | undefined> {
  return openDialog<Id>((close) => (
    <Dialog
      title={title}
      onClose={() => close()}
      footer={
        <>
          <Button tone="quiet" onClick={() => close()}>
            {choices.length ? 'Cancel' : 'Close'}
          </Button>
          {choices.map(({ id, label, tone }) => (
            <Button
              key={id}
              tone={tone}
              data-autofocus={tone === 'primary' || undefined}
              onClick={() => close(id)}
            >
              {label}
            </Button>
          ))}
        </>
      }
    >
      {message}
    </Dialog>
  ));
}
