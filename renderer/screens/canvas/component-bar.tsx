import { Component } from 'lucide-react';
import type { ReactNode } from 'react';
import { openedComponent, useStudio } from '../../state/store';
import { Button } from '../../ui/buttons';
import { closeComponent } from '../actions/components';

export function ComponentBar(): ReactNode {
  const name = useStudio((state) => openedComponent(state)?.component.name);
  return (
    name !== undefined && (
      <div className="row component-bar" role="group" aria-label="Open component">
        <Component size={14} aria-hidden />
        <span className="ellipsis">
          Editing <strong>{name}</strong>. <span className="muted">Every instance follows.</span>
        </span>
        <Button onClick={closeComponent}>Done</Button>
      </div>
    )
  );
}
