import type { ReactElement } from 'react';
import { Layer, Shape } from 'react-konva';
import type { Glass } from '@shared/module-contract/machine';
import { BAND } from '@shared/raster/rect';
import { currentModule, useStudio } from '../../state/store';
import { paintGlass } from '../../ui/glass-painter';
import { useEditor } from '../editor';
import type { View } from '../view';
import { COLOURS } from './colours';

export function GlassLayer({
  glass: { dots, brightness },
  view,
}: {
  glass: Glass;
  view: View;
}): ReactElement {
  const { profile } = useStudio(currentModule);
  const flat = useEditor((state) => state.flat);
  const filter = useEditor((state) => state.filter);
  const [width, height] = [dots.width * view.across, dots.height * view.down];
  const paint = (context: CanvasRenderingContext2D): void => {
    paintGlass(context, dots, profile, width, height, { brightness, filter, flat });
    context.fillStyle = COLOURS.band;
    for (let y = BAND; flat && y < dots.height; y += BAND) context.fillRect(0, y * view.down - 1, width, 1);
  };
  return (
    <Layer listening={false}>
      <Shape x={view.x} y={view.y} sceneFunc={(context) => paint(context._context)} />
    </Layer>
  );
}
