export const row = (...cells: unknown[]) => console.log(`| ${cells.join(' | ')} |`);

export function head(...cells: string[]) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

export const count = (value: number) => value.toLocaleString('en');
