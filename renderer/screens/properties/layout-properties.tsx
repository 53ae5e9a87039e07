import type { ReactElement, ReactNode } from 'react';
import { withPin } from '@shared/project/boxes';
import type { Element, Layout, Pin } from '@shared/project/elements';
import { languageName } from '@shared/project/languages';
import { layoutOf, withLayout } from '@shared/project/layouts';
import { storedSheet, translatedInto } from '../../state/store';
import { Checkbox, Mixed, Select } from '../../ui/inputs';
import { Property } from '../../ui/layout';
import { changeSelected, differ } from './model';

const PIN_NAMES = {
  x: { label: 'Pin across', start: 'Left', middle: 'Centre', end: 'Right', stretch: 'Stretch' },
  y: { label: 'Pin down', start: 'Top', middle: 'Middle', end: 'Bottom', stretch: 'Stretch' },
} as const;
const PINS: readonly Pin[] = ['start', 'middle', 'end', 'stretch'];
const UNPINNED = '';

/** What the elements keep to when their component's instance, or the glass, takes another size. */
export function Pins({ elements }: { elements: readonly Element[] }): ReactNode {
  return (['x', 'y'] as const).map((axis) => (
    <Mixed key={axis} value={differ(elements, ({ pin }) => pin?.[axis])}>
      <Property name={PIN_NAMES[axis].label}>
        <Select<Pin | typeof UNPINNED>
          label={PIN_NAMES[axis].label}
          value={elements[0]?.pin?.[axis] ?? UNPINNED}
          options={[
            { value: UNPINNED, label: 'Not pinned' },
            ...PINS.map((value) => ({ value, label: PIN_NAMES[axis][value] })),
          ]}
          onChange={(pin) => changeSelected('Pin', (element) => withPin(element, axis, pin || undefined))}
        />
      </Property>
    </Mixed>
  ));
}

const PARTS: readonly [name: string, ...keys: (keyof Layout)[]][] = [
  ['place', 'x', 'y'],
  ['size', 'width', 'height'],
  ['font', 'font'],
];

function LayoutHint({ element, code }: { element: Element; code: string }): ReactElement {
  const stored = storedSheet().elements.find(({ id }) => id === element.id) ?? element;
  const layout = layoutOf(stored, code);
  const own = PARTS.filter(([, ...keys]) => keys.some((key) => layout?.[key] !== undefined));
  const list = new Intl.ListFormat('en-GB').format(own.map(([name]) => name));
  return (
    <p className="muted">
      {!layout
        ? 'Its place, size and font change in every language.'
        : own.length
          ? `It has its own ${list} in this language.`
          : 'Its place, size and font now change in this language alone.'}
    </p>
  );
}

/** While the editor shows a translation: whether that language keeps its own box and font for the elements. */
export function OwnLayout({ elements }: { elements: readonly Element[] }): ReactNode {
  const code = translatedInto();
  const [first] = elements;
  if (code === undefined || !first) return null;
  const hasOwn = (element: Element): boolean => layoutOf(element, code) !== undefined;
  const put = (own: boolean): void =>
    changeSelected('Layout', (element) =>
      hasOwn(element) === own ? element : withLayout(element, code, own ? {} : undefined),
    );
  return (
    <Mixed value={differ(elements, hasOwn)}>
      <Checkbox label={`Own layout in ${languageName(code) ?? code}`} value={hasOwn(first)} onChange={put} />
      {elements.length === 1 && <LayoutHint element={first} code={code} />}
    </Mixed>
  );
}
