import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { addRule } from '@shared/edits/rules';
import type { RuleAction } from '@shared/project/behaviour';
import { edit, useStudio } from '../state/store';
import { Button } from '../ui/buttons';
import { VirtualList, type DropPlace } from '../ui/virtual-list';
import { ChosenRows } from './list-parts';
import { RuleRow } from './rule-row';
import { ANY_SCREEN, setFlow, useFlow } from './state';

const ROW_HEIGHT = 41;

export function addRuleOn(screen: string, actions: RuleAction[] = []): void {
  let ruleId;
  edit('Add rule', (draft) => (ruleId = addRule(draft, screen === ANY_SCREEN ? undefined : screen, actions)));
  setFlow({ ruleId, chosen: useFlow.getState().chosen === undefined ? undefined : screen });
}

export function RuleTable(): ReactElement {
  const project = useStudio((state) => state.project);
  const screenId = useStudio((state) => state.screenId);
  const { chosen, ruleId } = useFlow();
  const screen = project.screens.find(({ id }) => id === chosen);
  const showsAll = !screen && chosen !== ANY_SCREEN;
  const rules = project.rules.filter((rule) => showsAll || rule.screen === screen?.id);
  const reorder = (from: number, { index, after }: DropPlace): void =>
    edit('Move rule', (draft) => {
      const placeOf = (at: number): number => draft.rules.findIndex(({ id }) => id === rules[at]?.id);
      const moved = draft.rules.splice(placeOf(from), 1);
      draft.rules.splice(placeOf(index) + Number(after), 0, ...moved);
    });
  return (
    <section className="rule-table" aria-label="Rules">
      <div className="toolbar">
        <h2 className="ellipsis">{showsAll ? 'All rules' : `Rules on ${screen?.name ?? 'any screen'}`}</h2>
        {!showsAll && (
          <Button tone="quiet" onClick={() => setFlow({ chosen: undefined })}>
            Show all
          </Button>
        )}
        <span className="spacer" />
        <span className="muted ellipsis">
          The first rule that fits fires: a pop-up's, then the screen's, then those for any screen.
        </span>
        <Button icon={Plus} onClick={() => addRuleOn(showsAll ? screenId : (screen?.id ?? ANY_SCREEN))}>
          Add rule
        </Button>
      </div>
      <ChosenRows />
      <div className="rule rule-headings muted" aria-hidden>
        <span />
        <span>On</span>
        <span>When</span>
        <span>If</span>
        <span>Then</span>
      </div>
      {!rules.length && (
        <p className="rule-empty muted">
          No rules yet. Add one, or drag from one screen to another on the map.
        </p>
      )}
      <VirtualList
        label="Rule list"
        count={rules.length}
        rowHeight={ROW_HEIGHT}
        reveal={rules.findIndex(({ id }) => id === ruleId)}
        onReorder={reorder}
      >
        {(index) => {
          const rule = rules[index];
          return (
            rule && <RuleRow key={rule.id} project={project} rule={rule} isRevealed={rule.id === ruleId} />
          );
        }}
      </VirtualList>
    </section>
  );
}
