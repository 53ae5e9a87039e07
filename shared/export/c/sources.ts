import blockingIno from '../../../firmware/runtime/arduino/blocking.ino';
import eepromIno from '../../../firmware/runtime/arduino/eeprom.ino';
import polledIno from '../../../firmware/runtime/arduino/polled.ino';
import portIno from '../../../firmware/runtime/arduino/port.ino';
import exampleC from '../../../firmware/runtime/examples/example.c';
import taskC from '../../../firmware/runtime/examples/task.c';
import displayC from '../../../firmware/runtime/c/display.c';
import romC from '../../../firmware/runtime/c/rom.c';
import typesH from '../../../firmware/runtime/c/types.h';
import blockingCompiledC from '../../../firmware/runtime/c/api/blocking-compiled.c';
import blockingPolledC from '../../../firmware/runtime/c/api/blocking-polled.c';
import blockingC from '../../../firmware/runtime/c/api/blocking.c';
import controlsC from '../../../firmware/runtime/c/api/controls.c';
import designH from '../../../firmware/runtime/c/api/design.h';
import interfaceH from '../../../firmware/runtime/c/api/interface.h';
import optionsH from '../../../firmware/runtime/c/api/options.h';
import pollC from '../../../firmware/runtime/c/api/poll.c';
import stateH from '../../../firmware/runtime/c/api/state.h';
import advancingC from '../../../firmware/runtime/c/behaviour/advancing.c';
import behaviourC from '../../../firmware/runtime/c/behaviour/behaviour.c';
import chainsC from '../../../firmware/runtime/c/behaviour/chains.c';
import changingC from '../../../firmware/runtime/c/behaviour/changing.c';
import enteringC from '../../../firmware/runtime/c/behaviour/entering.c';
import keepingC from '../../../firmware/runtime/c/behaviour/keeping.c';
import moversC from '../../../firmware/runtime/c/behaviour/movers.c';
import rulesC from '../../../firmware/runtime/c/behaviour/rules.c';
import canvasC from '../../../firmware/runtime/c/drawing/canvas.c';
import dialsC from '../../../firmware/runtime/c/drawing/dials.c';
import directionC from '../../../firmware/runtime/c/drawing/direction.c';
import elementsC from '../../../firmware/runtime/c/drawing/elements.c';
import ellipsisC from '../../../firmware/runtime/c/drawing/ellipsis.c';
import menuC from '../../../firmware/runtime/c/drawing/menu.c';
import pictureFieldsC from '../../../firmware/runtime/c/drawing/picture-fields.c';
import runningLineC from '../../../firmware/runtime/c/drawing/running-line.c';
import sceneC from '../../../firmware/runtime/c/drawing/scene.c';
import scrollingC from '../../../firmware/runtime/c/drawing/scrolling.c';
import slicesC from '../../../firmware/runtime/c/drawing/slices.c';
import spectrumC from '../../../firmware/runtime/c/drawing/spectrum.c';
import symbolsC from '../../../firmware/runtime/c/drawing/symbols.c';
import textC from '../../../firmware/runtime/c/drawing/text.c';
import timesC from '../../../firmware/runtime/c/drawing/times.c';
import wrapC from '../../../firmware/runtime/c/drawing/wrap.c';
import calendarC from '../../../firmware/runtime/c/fields/calendar.c';
import clockC from '../../../firmware/runtime/c/fields/clock.c';
import conditionsC from '../../../firmware/runtime/c/fields/conditions.c';
import listsC from '../../../firmware/runtime/c/fields/lists.c';
import seriesC from '../../../firmware/runtime/c/fields/series.c';
import settersC from '../../../firmware/runtime/c/fields/setters.c';
import textFieldsC from '../../../firmware/runtime/c/fields/text-fields.c';
import valuesC from '../../../firmware/runtime/c/fields/values.c';
import changesC from '../../../firmware/runtime/c/sending/changes.c';
import denseLinesC from '../../../firmware/runtime/c/sending/dense-lines.c';
import effectsC from '../../../firmware/runtime/c/sending/effects.c';
import framesC from '../../../firmware/runtime/c/sending/frames.c';
import handOverC from '../../../firmware/runtime/c/sending/hand-over.c';
import pagesC from '../../../firmware/runtime/c/sending/pages.c';
import painterC from '../../../firmware/runtime/c/sending/painter.c';
import planColumnsC from '../../../firmware/runtime/c/sending/plan-columns.c';
import planRowsC from '../../../firmware/runtime/c/sending/plan-rows.c';
import powerC from '../../../firmware/runtime/c/sending/power.c';
import quickColumnsC from '../../../firmware/runtime/c/sending/quick-columns.c';
import recordingsC from '../../../firmware/runtime/c/sending/recordings.c';
import repairC from '../../../firmware/runtime/c/sending/repair.c';
import scriptC from '../../../firmware/runtime/c/sending/script.c';
import transactionsC from '../../../firmware/runtime/c/sending/transactions.c';
import transitionsC from '../../../firmware/runtime/c/sending/transitions.c';
import writesC from '../../../firmware/runtime/c/sending/writes.c';

/** The runtime's files by name. No two share one, whatever their folders. */
export const SOURCES: Readonly<Record<string, string>> = {
  'blocking.ino': blockingIno,
  'eeprom.ino': eepromIno,
  'polled.ino': polledIno,
  'port.ino': portIno,
  'example.c': exampleC,
  'task.c': taskC,
  'display.c': displayC,
  'rom.c': romC,
  'types.h': typesH,
  'blocking-compiled.c': blockingCompiledC,
  'blocking-polled.c': blockingPolledC,
  'blocking.c': blockingC,
  'controls.c': controlsC,
  'design.h': designH,
  'interface.h': interfaceH,
  'options.h': optionsH,
  'poll.c': pollC,
  'state.h': stateH,
  'advancing.c': advancingC,
  'behaviour.c': behaviourC,
  'chains.c': chainsC,
  'changing.c': changingC,
  'entering.c': enteringC,
  'keeping.c': keepingC,
  'movers.c': moversC,
  'rules.c': rulesC,
  'canvas.c': canvasC,
  'dials.c': dialsC,
  'direction.c': directionC,
  'elements.c': elementsC,
  'ellipsis.c': ellipsisC,
  'menu.c': menuC,
  'picture-fields.c': pictureFieldsC,
  'running-line.c': runningLineC,
  'scene.c': sceneC,
  'scrolling.c': scrollingC,
  'slices.c': slicesC,
  'spectrum.c': spectrumC,
  'symbols.c': symbolsC,
  'text.c': textC,
  'times.c': timesC,
  'wrap.c': wrapC,
  'calendar.c': calendarC,
  'clock.c': clockC,
  'conditions.c': conditionsC,
  'lists.c': listsC,
  'series.c': seriesC,
  'setters.c': settersC,
  'text-fields.c': textFieldsC,
  'values.c': valuesC,
  'changes.c': changesC,
  'dense-lines.c': denseLinesC,
  'effects.c': effectsC,
  'frames.c': framesC,
  'hand-over.c': handOverC,
  'pages.c': pagesC,
  'painter.c': painterC,
  'plan-columns.c': planColumnsC,
  'plan-rows.c': planRowsC,
  'power.c': powerC,
  'quick-columns.c': quickColumnsC,
  'recordings.c': recordingsC,
  'repair.c': repairC,
  'script.c': scriptC,
  'transactions.c': transactionsC,
  'transitions.c': transitionsC,
  'writes.c': writesC,
};
