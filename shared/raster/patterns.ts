import { Bitmap } from './bitmap';
import { tiled } from './draw';

export const PATTERN_SIDE = 16;

interface Pattern {
  id: string;
  name: string;
  rows: string[];
}

/** `tile` is the smallest repeat, its rows separated by spaces. */
function pattern(id: string, name: string, tile: string): Pattern {
  const area = { x: 0, y: 0, width: PATTERN_SIDE, height: PATTERN_SIDE };
  return { id: `bundled:${id}`, name, rows: tiled(Bitmap.fromRows(tile.split(' ')), area).toRows() };
}

export const BUNDLED_PATTERNS: readonly Pattern[] = [
  pattern('checker', 'Checker', '#. .#'),
  pattern('faint', 'Faint shade', '#... .... ..#. ....'),
  pattern('light', 'Light shade', '#... ..#.'),
  pattern('dense', 'Dense shade', '.### ##.#'),
  pattern('blocks', 'Blocks', '####.... ####.... ####.... ####.... ....#### ....#### ....#### ....####'),
  pattern('horizontal', 'Horizontal lines', '# .'),
  pattern('vertical', 'Vertical lines', '#.'),
  pattern('rising', 'Rising lines', '...# ..#. .#.. #...'),
  pattern('falling', 'Falling lines', '#... .#.. ..#. ...#'),
  pattern(
    'hazard',
    'Hazard stripes',
    '....#### ...####. ..####.. .####... ####.... ###....# ##....## #....###',
  ),
  pattern('grid', 'Grid', '#### #... #... #...'),
  pattern('lattice', 'Lattice', '#....... .#.....# ..#...#. ...#.#.. ....#... ...#.#.. ..#...#. .#.....#'),
  pattern('bricks', 'Bricks', '######## #....... #....... #....... ######## ....#... ....#... ....#...'),
  pattern('spots', 'Spots', '.##..... ####.... ####.... .##..... .....##. ....#### ....#### .....##.'),
  pattern('zigzag', 'Zigzag', '#....... .#.....# ..#...#. ...#.#.. ....#... ........ ........ ........'),
  pattern('waves', 'Waves', '.##..... #..#.... ....#..# .....##.'),
  pattern('chevrons', 'Chevrons', '###..... .###.... ..###... ...###.. ...###.. ..###... .###.... ###.....'),
  pattern('scales', 'Scales', '#....... #....... .#.....# ..#####. ....#... ....#... ...#.#.. ###...##'),
];
