const chevron = ['#..', '.#.', '..#', '.#.', '#..'] as const;
const triangle = ['#..', '##.', '###', '##.', '#..'] as const;

export const MARKS = {
  chevron,
  chevronBack: ['..#', '.#.', '#..', '.#.', '..#'],
  triangle,
  triangleBack: ['..#', '.##', '###', '.##', '..#'],
  pointer: triangle,
  up: ['..#..', '.###.', '#####'],
  down: ['#####', '.###.', '..#..'],
  lock: ['.###.', '.#.#.', '#####', '##.##', '#####'],
  done: ['......#', '.....#.', '#...#..', '.#.#...', '..#....'],
  erase: ['..#....', '.#.....', '#######', '.#.....', '..#....'],
} as const;

export type Mark = keyof typeof MARKS;
