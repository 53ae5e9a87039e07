import { FontFault } from './source';

/** Reads a binary font's fields in order, and never past its end. */
export class ByteReader {
  private readonly view: DataView;
  littleEndian = true;

  constructor(
    private readonly bytes: Uint8Array,
    private offset = 0,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  /** Moves on, and gives the offset that it left. */
  skip(length: number): number {
    if (length > this.remaining || this.offset < 0)
      throw new FontFault('it ends too soon, so it is cut short or damaged');
    this.offset += length;
    return this.offset - length;
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.offset);
  }

  uint8(): number {
    return this.view.getUint8(this.skip(1));
  }

  uint16(): number {
    return this.view.getUint16(this.skip(2), this.littleEndian);
  }

  int16(): number {
    return this.view.getInt16(this.skip(2), this.littleEndian);
  }

  uint32(): number {
    return this.view.getUint32(this.skip(4), this.littleEndian);
  }

  int32(): number {
    return this.view.getInt32(this.skip(4), this.littleEndian);
  }
}
