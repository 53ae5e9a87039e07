// docs/tutorial.md as data, so that a test does what the page says.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { marked, type Token, type Tokens } from 'marked';

export interface TutorialStep {
  /** The controls that it names and the values to type: its bold and code spans, in order. */
  words: string[];
  /** Its listing or drawing. */
  block: string;
  /** The rows of its table. */
  table: string[][];
  /** The file of the picture that follows it. */
  picture?: string;
}

function stepOf(tokens: Token[]) {
  const step: TutorialStep = { words: [], block: '', table: [] };
  void marked.walkTokens(tokens, (token) => {
    if (token.type === 'strong' || token.type === 'codespan')
      step.words.push(token.text.replace(/\s+/g, ' '));
    if (token.type === 'code') step.block = token.text;
    if (token.type === 'table')
      step.table = (token as Tokens.Table).rows.map((cells) => cells.map(({ text }) => text));
  });
  return step;
}

export function readTutorial() {
  const steps: TutorialStep[] = [];
  void marked.walkTokens(marked.lexer(readFileSync('docs/tutorial.md', 'utf8')), (token) => {
    if (token.type === 'list' && token.ordered)
      steps.push(...(token as Tokens.List).items.map(({ tokens }) => stepOf(tokens)));
    if (token.type === 'image') steps.at(-1)!.picture = basename(token.href);
  });
  return steps;
}
