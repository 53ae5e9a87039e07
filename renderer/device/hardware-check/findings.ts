import { useMemo } from 'react';
import { create } from 'zustand';
import type { Finding } from '@shared/devices/hardware-report';
import { portKind } from '@shared/devices/settings';
import { changeConnection } from '../../state/connection';
import { studio, useStudio } from '../../state/store';

type Findings = Record<string, Finding>;

/** This window's sendings, replies and notes: by opened project and module, then by check. */
const useSendings = create<Record<string, Findings>>(() => ({}));

const keyOf = (generation: number, module: string): string => `${generation} ${module}`;
const isReal = ({ port }: Finding): boolean => port === undefined || portKind(port) !== 'virtual';

/** By check. What real glass showed is the project's to say, so that undo and reopening hold for it. */
export function useFindings(module: string): Findings {
  const generation = useStudio((state) => state.generation);
  const sendings = useSendings((all) => all[keyOf(generation, module)]);
  const answers = useStudio(({ project }) => project.connection.answers?.[module]);
  return useMemo(() => {
    const ids = Object.keys({ ...answers, ...sendings });
    return Object.fromEntries(
      ids.map((id) => {
        const finding = sendings?.[id] ?? { reply: new Uint8Array(), note: '' };
        return [id, isReal(finding) ? { ...finding, answer: answers?.[id] } : finding];
      }),
    );
  }, [answers, sendings]);
}

/** An answer about the virtual module proves nothing, so it turns no move on or off. */
export function noteFinding(module: string, check: string, finding: Finding): void {
  const { generation, project } = studio();
  const key = keyOf(generation, module);
  useSendings.setState((all) => ({ [key]: { ...all[key], [check]: finding } }));
  if (!isReal(finding)) return;
  const { answers = {} } = project.connection;
  if (answers[module]?.[check] === finding.answer) return;
  const others = Object.entries(answers[module] ?? {}).filter(([id]) => id !== check);
  const own = Object.fromEntries(
    finding.answer === undefined ? others : [...others, [check, finding.answer] as const],
  );
  changeConnection({ answers: { ...answers, [module]: own } });
}
