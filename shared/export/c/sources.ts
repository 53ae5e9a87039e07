import blockingIno from '../../../firmware/runtime/arduino/blocking.ino';
import eepromIno from '../../../firmware/runtime/arduino/eeprom.ino';
import polledIno from '../../../firmware/runtime/arduino/polled.ino';
import portIno from '../../../firmware/runtime/arduino/port.ino';
import taskC from '../../../firmware/runtime/examples/task.c';
import advancingC from '../../../firmware/runtime/c/advancing.c';
import behaviourC from '../../../firmware/runtime/c/behaviour.c';
import blockingCompiledC from '../../../firmware/runtime/c/blocking-compiled.c';
import blockingPolledC from '../../../firmware/runtime/c/blocking-polled.c';
import blockingC from '../../../firmware/runtime/c/blocking.c';
import calendarC from '../../../firmware/runtime/c/calendar.c';
import canvasC from '../../../firmware/runtime/c/canvas.c';
import chainsC from '../../../firmware/runtime/c/chains.c';
import changingC from '../../../firmware/runtime/c/changing.c';
import keepingC from '../../../firmware/runtime/c/keeping.c';
import changesC from '../../../firmware/runtime/c/changes.c';
import clockC from '../../../firmware/runtime/c/clock.c';
import controlsC from '../../../firmware/runtime/c/controls.c';
import denseLinesC from '../../../firmware/runtime/c/dense-lines.c';
import designH from '../../../firmware/runtime/c/design.h';
import dialsC from '../../../firmware/runtime/c/dials.c';
import directionC from '../../../firmware/runtime/c/direction.c';
import displayC from '../../../firmware/runtime/c/display.c';
import effectsC from '../../../firmware/runtime/c/effects.c';
import elementsC from '../../../firmware/runtime/c/elements.c';
import ellipsisC from '../../../firmware/runtime/c/ellipsis.c';
import enteringC from '../../../firmware/runtime/c/entering.c';
import exampleC from '../../../firmware/runtime/c/example.c';
import framesC from '../../../firmware/runtime/c/frames.c';
import interfaceH from '../../../firmware/runtime/c/interface.h';
import listsC from '../../../firmware/runtime/c/lists.c';
import menuC from '../../../firmware/runtime/c/menu.c';
import moversC from '../../../firmware/runtime/c/movers.c';
import optionsH from '../../../firmware/runtime/c/options.h';
import pagesC from '../../../firmware/runtime/c/pages.c';
import painterC from '../../../firmware/runtime/c/painter.c';
import pictureFieldsC from '../../../firmware/runtime/c/picture-fields.c';
import pollC from '../../../firmware/runtime/c/poll.c';
import powerC from '../../../firmware/runtime/c/power.c';
import quickColumnsC from '../../../firmware/runtime/c/quick-columns.c';
import repairC from '../../../firmware/runtime/c/repair.c';
import romC from '../../../firmware/runtime/c/rom.c';
import rulesC from '../../../firmware/runtime/c/rules.c';
import runningLineC from '../../../firmware/runtime/c/running-line.c';
import sceneC from '../../../firmware/runtime/c/scene.c';
import scriptC from '../../../firmware/runtime/c/script.c';
import scrollingC from '../../../firmware/runtime/c/scrolling.c';
import seriesC from '../../../firmware/runtime/c/series.c';
import slicesC from '../../../firmware/runtime/c/slices.c';
import spectrumC from '../../../firmware/runtime/c/spectrum.c';
import stateH from '../../../firmware/runtime/c/state.h';
import symbolsC from '../../../firmware/runtime/c/symbols.c';
import textC from '../../../firmware/runtime/c/text.c';
import timesC from '../../../firmware/runtime/c/times.c';
import transactionsC from '../../../firmware/runtime/c/transactions.c';
import typesH from '../../../firmware/runtime/c/types.h';
import valuesC from '../../../firmware/runtime/c/values.c';
import wrapC from '../../../firmware/runtime/c/wrap.c';
import writesC from '../../../firmware/runtime/c/writes.c';

/** The runtime's files, by the names that they include each other by. */
export const SOURCES: Readonly<Record<string, string>> = {
  'blocking.ino': blockingIno,
  'eeprom.ino': eepromIno,
  'polled.ino': polledIno,
  'port.ino': portIno,
  'task.c': taskC,
  'advancing.c': advancingC,
  'behaviour.c': behaviourC,
  'blocking-compiled.c': blockingCompiledC,
  'blocking-polled.c': blockingPolledC,
  'blocking.c': blockingC,
  'calendar.c': calendarC,
  'canvas.c': canvasC,
  'chains.c': chainsC,
  'changing.c': changingC,
  'keeping.c': keepingC,
  'changes.c': changesC,
  'clock.c': clockC,
  'controls.c': controlsC,
  'dense-lines.c': denseLinesC,
  'design.h': designH,
  'dials.c': dialsC,
  'direction.c': directionC,
  'display.c': displayC,
  'effects.c': effectsC,
  'elements.c': elementsC,
  'ellipsis.c': ellipsisC,
  'entering.c': enteringC,
  'example.c': exampleC,
  'frames.c': framesC,
  'interface.h': interfaceH,
  'lists.c': listsC,
  'menu.c': menuC,
  'movers.c': moversC,
  'options.h': optionsH,
  'pages.c': pagesC,
  'painter.c': painterC,
  'picture-fields.c': pictureFieldsC,
  'poll.c': pollC,
  'power.c': powerC,
  'quick-columns.c': quickColumnsC,
  'repair.c': repairC,
  'rom.c': romC,
  'rules.c': rulesC,
  'running-line.c': runningLineC,
  'scene.c': sceneC,
  'script.c': scriptC,
  'scrolling.c': scrollingC,
  'series.c': seriesC,
  'slices.c': slicesC,
  'spectrum.c': spectrumC,
  'state.h': stateH,
  'symbols.c': symbolsC,
  'text.c': textC,
  'times.c': timesC,
  'transactions.c': transactionsC,
  'types.h': typesH,
  'values.c': valuesC,
  'wrap.c': wrapC,
  'writes.c': writesC,
};
