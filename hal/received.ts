/**
 * The UART's waiting bytes where they lie, so that the firmware can go through many commands in one
 * loop, and text reaches the cells without becoming a string. Positions hold from `first` until a
 * byte is taken, the delimiters change or the poll ends. None of these functions needs `this`.
 */
export interface Received {
  /** The position of the oldest byte. The others follow on from it. */
  first(): number;
  /** The position after the last byte in reach. That is at least one, if any wait. */
  end(): number;
  byteAt(position: number): number;
  /** The first of the UART's delimiters from `position` on, or else a position from `end` on. */
  findDelimiter(position: number): number;
  /**
   * As `Video.write`, of the bytes from `from` up to `to`. There must be at least one, and none may
   * be a delimiter or FF, which an OSD chip cannot take in a run.
   */
  draw(address: number, from: number, to: number, style: number): void;
  /** Takes the bytes that come before `position`. */
  takeUntil(position: number): void;
}
