import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { toBase64 } from '@shared/base/bytes';
import { escapeMarkup } from '@shared/base/markup';
import { VERSION } from '@shared/base/version';
import { describeRows } from '@shared/behaviour/settings/ways';
import { describeDuration, describePopup, describeRule } from '@shared/behaviour/wording';
import type { DisplayModule } from '@shared/module-contract/display-module';
import { moduleOf } from '@shared/modules/registry';
import { encodeGlassPng } from '@shared/pictures/encode';
import { inLanguage, languageCodes, languageLabel } from '@shared/project/languages';
import { amongAll } from '@shared/project/nesting';
import { isKept } from '@shared/project/alike-fields';
import { isPopup } from '@shared/project/popups';
import type { Project, Screen } from '@shared/project/project';
import { textsOf } from '@shared/project/texts';
import type { Bitmap } from '@shared/raster/bitmap';
import { assetsOf } from '@shared/render/assets';
import { renderAsSeen } from '@shared/render/popup';
import { renderScreen, visibleElements } from '@shared/render/screen';
import { furtherViews } from '@shared/render/settings-list';
import { nearestLevel } from '@shared/render/timeline';
import { builtPath } from '../installation';

/** Puts values into HTML as text, and parts that it has made itself as they are. */
class Html {
  constructor(readonly source: string) {}
}

type Part = string | number | Html | readonly Html[];

function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  const spell = (part: Part): string => {
    if (typeof part !== 'object') return escapeMarkup(String(part));
    return part instanceof Html ? part.source : part.map(({ source }) => source).join('\n');
  };
  return new Html(String.raw({ raw: strings }, ...parts.map(spell)));
}

/** The design without what its owner would not mean to pass on: the port's name, and the files that pictures came from. */
function shareable(project: Project): Project {
  const port = project.connection.port.startsWith('hid') ? 'hid' : 'virtual';
  const pictures = project.pictures.map((picture) => ({ ...picture, source: undefined }));
  return { ...project, connection: { ...project.connection, port }, pictures };
}

/** A screen in one language, and below it the rest of its settings lists. */
function figure(design: Project, module: DisplayModule, at: number, code: string): Html {
  const project = inLanguage(design, code);
  const whole = project.screens[at];
  if (!whole) return html``;
  const screen = amongAll(project, whole);
  const brightness = nearestLevel(module.profile, screen.brightness) / 100;
  const picture = (dots: Bitmap, words: string): Html => {
    const png = toBase64(encodeGlassPng({ dots, brightness }, module.profile));
    // prettier-ignore
    return html`<img alt="${screen.name} (${code}): ${words}" src="data:image/png;base64,${png}">`;
  };
  const [elements, assets] = [visibleElements(project, screen), assetsOf(project)];
  const words = elements.flatMap(textsOf).map((text) => assets.fill(text));
  const further = elements
    .flatMap((element) => (element.kind === 'settings' ? furtherViews(element, assets) : []))
    .map((values) => picture(renderScreen(project, module, screen, values), 'more of its list'));
  const caption = design.languages.length ? html`<figcaption>${languageLabel(code)}</figcaption>` : [];
  // prettier-ignore
  return html`<figure>${picture(renderAsSeen(project, module, screen), words.join(', '))}${further}${caption}</figure>`;
}

function list(lines: readonly string[]): Html[] {
  // prettier-ignore
  return lines.length ? [html`<ul>${lines.map((line) => html`<li>${line}</li>`)}</ul>`] : [];
}

const rulesOf = (project: Project, screen?: Screen): string[] => [
  ...(screen?.popup && isPopup(project, screen.id) ? [describePopup(project, screen.popup)] : []),
  ...project.rules.filter((rule) => rule.screen === screen?.id).map((rule) => describeRule(project, rule)),
];

function generalRules(project: Project): string[] {
  const kept = project.fields.filter(isKept).map(({ name }) => name);
  const { dim, shift, blank } = project.idle;
  return [
    ...rulesOf(project),
    dim && `Left alone for ${describeDuration(dim.afterMs)}: dim to ${dim.percent} %`,
    shift && `Left alone: shift by a dot every ${describeDuration(shift.everyMs)}`,
    blank &&
      `Left alone for ${describeDuration(blank.afterMs)}: ${blank.powerOff ? 'switch the tube off' : 'blank the glass'}`,
    kept.length ? `Kept at power-off: ${kept.join(', ')}` : undefined,
  ].filter((line) => line !== undefined);
}

/** One page that needs nothing else: the working prototype, and every screen in every language. */
export function reviewPage(project: Project): Uint8Array {
  const module = moduleOf(project);
  const { maker, name, width, height } = module.profile;
  const [script = '', style = '', notices = ''] = ['index.js', 'index.css', 'notices.txt'].map((file) =>
    readFileSync(builtPath('review', file), 'utf8'),
  );
  const scriptHash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; script-src 'sha256-${scriptHash}'; style-src 'unsafe-inline'; img-src data:`;
  const design = JSON.stringify(shareable(project)).replaceAll('<', '\\u003c');
  const codes = languageCodes(project);
  const general = generalRules(project);
  const fontNotices = project.fonts.flatMap((font) =>
    font.notice ? `${font.name}\n\n${font.notice}\n\n` : [],
  );
  // prettier-ignore
  const page = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${project.name}</title>
<style>${new Html(style)}</style>
</head>
<body>
<header>
<h1>${project.name}</h1>
<p class="muted">${maker} ${name}, ${width} × ${height} dots · ${codes.map(languageLabel).join(', ')}</p>
</header>
<main>
<section class="on-screen" aria-label="Prototype">
<h2>Try it</h2>
<div id="prototype"><noscript>The prototype needs JavaScript. The screens below do not.</noscript></div>
</section>
<section aria-label="Screens">
<h2>Screens</h2>
${project.screens.map((screen, at) => html`<article class="screen">
<h3>${screen.name}</h3>
<div class="pictures">${codes.map((code) => figure(project, module, at, code))}</div>
${list([...describeRows(project, screen.id).map(({ words }) => words), ...rulesOf(project, screen)])}
</article>`)}
</section>
${general.length ? html`<section class="rules"><h2>On any screen</h2>${list(general)}</section>` : []}
</main>
<footer>
<p>Made with Glowdot ${VERSION}. Fields show their samples, and a module's own fonts are shown with stand-in shapes.</p>
<details class="on-screen"><summary>Licences</summary><pre>${fontNotices.join('')}${notices}</pre></details>
</footer>
<script id="design" type="application/json">${new Html(design)}</script>
<script>${new Html(script)}</script>
</body>
</html>
`;
  return new TextEncoder().encode(page.source);
}
