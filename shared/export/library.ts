import { portEmbedding } from './arduino';
import { cComment } from './c-text';
import type { CDriver } from './c/driver';
import { embed } from './c/embed';
import type { Design } from './design/design';
import { headerFiles, type FileNames } from './names/files';
import { headingOf, type DriverPlan } from './routines';
import { GENERATED_BY, RUNTIME_TERMS } from './terms';

const VERSION = '1.0.0';

/** Calls to try, as comments. */
function hints({ names, setters, inputs }: DriverPlan): string {
  const call = (name: string, value = ''): string =>
    `    // ${names.project}_display_${name}(&vfd${value && `, ${value}`});`;
  const samples = {
    number: '42',
    choice: '0',
    boolean: 'true',
    text: '"Hello"',
    list: 'count, row_at',
    series: 'numbers, count',
    picture: 'dots',
  };
  return [
    ...setters.slice(0, 2).map(({ identifier, field }) => call(identifier, samples[field.type])),
    ...inputs.slice(0, 2).map(({ identifier, input }) => call(identifier, input.kind === 'knob' ? '1' : '')),
  ].join('\n');
}

/** A folder that is a library for Arduino, PlatformIO, ESP-IDF and CMake, as texts by path. Users' names stay out of its build files. */
export function libraryFiles(
  plan: DriverPlan,
  design: Design,
  { header, source, needs }: CDriver,
  files: FileNames,
): Record<string, string> {
  const name = plan.names.project;
  const { maker, name: model } = plan.target.module.profile;
  const description = `Screens for the ${maker} ${model}, exported from Glowdot.`;
  const port = portEmbedding(plan, design);
  const heading = cComment([...headingOf(plan), '', ...RUNTIME_TERMS]);
  const example = (file: string, endless: number): string => {
    const MAIN = `${name}_display_${plan.main.identifier}(&vfd${plan.main.plays ? '' : `, ${endless}`})`;
    const generated = { 'design-library.h': `#include "${files.header}"`, 'design-example.h': hints(plan) };
    return `${heading}\n\n${embed(file, { ...port, flags: { ...port.flags, POLLED: true }, values: { ...port.values, MAIN }, generated })}\n`;
  };
  const lines = (...all: string[]): string => `${all.join('\n')}\n`;
  return {
    ...Object.fromEntries(headerFiles(files, header).map(([path, text]) => [`src/${path}`, text])),
    [`src/${name}.c`]: source,
    'examples/Polled/Polled.ino': example('polled.ino', 0),
    'extras/example.c': example('example.c', 1),
    'extras/freertos_task.c': example('task.c', 0),
    'idf_component.yml': lines(`version: "${VERSION}"`, `description: ${JSON.stringify(description)}`),
    'library.properties': lines(
      `name=${name}`,
      `version=${VERSION}`,
      'author=Glowdot',
      'maintainer=Glowdot',
      `sentence=${description}`,
      `paragraph=${needs}`,
      'category=Display',
      'url=',
      'architectures=*',
      `includes=${files.header}`,
    ),
    'library.json': lines(
      JSON.stringify(
        { name, version: VERSION, description, frameworks: '*', platforms: '*', headers: files.header },
        null,
        2,
      ),
    ),
    'CMakeLists.txt': lines(
      'if(ESP_PLATFORM)',
      `  idf_component_register(SRCS src/${name}.c INCLUDE_DIRS src)`,
      '  return()',
      'endif()',
      '',
      'cmake_minimum_required(VERSION 3.13)',
      `project(${name} C)`,
      '',
      `add_library(${name}_display STATIC src/${name}.c)`,
      `add_library(glowdot::${name} ALIAS ${name}_display)`,
      `target_include_directories(${name}_display PUBLIC src)`,
      `target_compile_features(${name}_display PUBLIC c_std_99)`,
      '',
      'if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)',
      `  add_executable(${name}_example extras/example.c)`,
      `  target_link_libraries(${name}_example PRIVATE ${name}_display)`,
      'endif()',
    ),
    'README.md': lines(
      `# ${name}`,
      '',
      `${description} ${GENERATED_BY}: export it again rather than editing it.`,
      `\`src/${files.header}\` lists the calls and says how to set the link up. ${needs}`,
      "Glowdot's code may be used in any product without attribution (MIT-0). The header has each font's notice.",
      '',
      `- Arduino: put this folder in your sketchbook's \`libraries\`, and open File > Examples > ${name} > Polled.`,
      "- PlatformIO: put it in your project's `lib`.",
      "- ESP-IDF: put it in your project's `components`. `extras/freertos_task.c` is a task that polls it.",
      `- CMake, the Pico SDK included: \`add_subdirectory\` it, and link \`glowdot::${name}\`. Built by itself, it makes \`extras/example.c\`.`,
    ),
  };
}
