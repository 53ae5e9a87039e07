import type { Size } from '../raster/rect';
import type { DisplayModule } from './display-module';

/** One row of a family's table: the glass's size in dots, and what else differs between sisters. */
export interface Model extends Size {
  id: string;
  name: string;
  maker: string;
  /** What is special about it, in a line. */
  summary: string;
  /** In millimetres. */
  dotSize: Size;
  dotPitch: Size;
}

/** Modules that share a command set. A family adds columns of its own to `Model`. */
export interface Family<Row extends Model = Model> {
  id: string;
  name: string;
  models: readonly [Row, ...Row[]];
  createModule(model: Row): DisplayModule;
}

/** Makes a part of a module once for each row, so that whatever needs it may simply ask again. */
export function perModel<Row extends Model, Part>(make: (model: Row) => Part): (model: Row) => Part {
  const made = new WeakMap<Row, Part>();
  return (model) => {
    const part = made.get(model) ?? make(model);
    made.set(model, part);
    return part;
  };
}
