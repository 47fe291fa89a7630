/** Odd input must not fill the memory with shapes. */
const MOST_SHAPES = 2000;

/** Stands for the objects that have the same fields in the same order, and holds what was worked out for them. */
export class Shape<Known> {
  known: Known | undefined;
  private longer: Map<string, Shape<Known>> | undefined;
  /** The way that was taken last, which spares most look-ups. */
  private lastField = "";
  private last: Shape<Known> | undefined;

  constructor(
    readonly fields: readonly string[] = [],
    private readonly room = { left: MOST_SHAPES },
  ) {}

  /** The shape with one more field. Past the limit it is a new one each time. */
  with(field: string): Shape<Known> {
    return field === this.lastField && this.last !== undefined ? this.last : this.turn(field);
  }

  private turn(field: string): Shape<Known> {
    let next = this.longer?.get(field);
    if (!next) {
      next = new Shape([...this.fields, field], this.room);
      if (this.room.left === 0) return next;
      this.room.left--;
      (this.longer ??= new Map()).set(field, next);
    }
    this.lastField = field;
    return (this.last = next);
  }
}
