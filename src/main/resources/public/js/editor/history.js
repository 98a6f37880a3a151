/**
 * Undo and redo over immutable snapshots.
 * @template T
 */
export class History {
  static #LIMIT = 200;
  /** @type {T[]} */
  #past = [];
  /** @type {T[]} */
  #future = [];
  #lastKind = "";

  /** @param {T} present */
  constructor(present) {
    this.present = present;
  }

  /**
   * @param {T} next
   * @param {string} kind changes of one kind in a row, such as keystrokes in one field, are undone together
   */
  push(next, kind = "") {
    if (!kind || kind !== this.#lastKind) this.#past = [...this.#past.slice(-History.#LIMIT), this.present];
    this.present = next;
    this.#future = [];
    this.#lastKind = kind;
  }

  /** Makes the next change a step of its own. */
  seal() {
    this.#lastKind = "";
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  undo() {
    this.#move(this.#past, this.#future);
  }

  redo() {
    this.#move(this.#future, this.#past);
  }

  /** @param {T[]} from @param {T[]} to */
  #move(from, to) {
    const next = from.pop();
    if (next !== undefined) {
      to.push(this.present);
      this.present = next;
    }
    this.seal();
  }
}
