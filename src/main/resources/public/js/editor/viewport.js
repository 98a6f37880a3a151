/** @import { Box } from "./geometry.js" */
/** @import { Point } from "./model.js" */

const [SMALLEST, NORMAL, LARGEST] = [0.25, 1.1, 3];
const MARGIN = 24;

/** Which part of the plane an SVG element shows. */
export class Viewport {
  #centre = { x: 0, y: 0 };
  #scale = NORMAL;
  #element;

  /** @param {SVGSVGElement} element */
  constructor(element) {
    this.#element = element;
  }

  /** @param {{ clientX: number, clientY: number }} event @returns {Point} */
  pointOf({ clientX, clientY }) {
    const frame = this.#element.getBoundingClientRect();
    return {
      x: this.#centre.x + (clientX - frame.left - frame.width / 2) / this.#scale,
      y: this.#centre.y + (clientY - frame.top - frame.height / 2) / this.#scale,
    };
  }

  /** Slides the plane so that one point comes to be where another is. @param {Point} from @param {Point} to */
  pan(from, to) {
    this.#show({ x: this.#centre.x + from.x - to.x, y: this.#centre.y + from.y - to.y }, this.#scale);
  }

  /** @param {number} factor @param {Point} fixed */
  zoom(factor, fixed = this.#centre) {
    const scale = Math.min(LARGEST, Math.max(SMALLEST, this.#scale * factor));
    const ratio = this.#scale / scale;
    this.#show(
      { x: fixed.x + (this.#centre.x - fixed.x) * ratio, y: fixed.y + (this.#centre.y - fixed.y) * ratio },
      scale,
    );
  }

  /** @param {Point} point */
  shows(point) {
    const { width, height } = this.#element.getBoundingClientRect();
    return (
      Math.abs(point.x - this.#centre.x) * this.#scale < width / 2 - MARGIN &&
      Math.abs(point.y - this.#centre.y) * this.#scale < height / 2 - MARGIN
    );
  }

  /** @param {Box[]} boxes */
  fit(boxes) {
    if (boxes.length === 0) return this.#show({ x: 0, y: 0 }, NORMAL);
    const { width, height } = this.#element.getBoundingClientRect();
    const [left, right] = extent(boxes.flatMap((box) => [box.x - box.halfWidth, box.x + box.halfWidth]));
    const [top, bottom] = extent(boxes.flatMap((box) => [box.y - box.halfHeight, box.y + box.halfHeight]));
    const scale = Math.min(NORMAL, (width - MARGIN) / (right - left), (height - MARGIN) / (bottom - top));
    this.#show({ x: (left + right) / 2, y: (top + bottom) / 2 }, Math.max(SMALLEST, scale));
  }

  /** @param {Point} centre @param {number} scale */
  #show(centre, scale) {
    this.#centre = centre;
    this.#scale = scale;
    const frame = this.#element.getBoundingClientRect();
    const [width, height] = [frame.width / scale, frame.height / scale];
    this.#element.setAttribute("viewBox", `${centre.x - width / 2} ${centre.y - height / 2} ${width} ${height}`);
  }
}

/** @param {number[]} values */
function extent(values) {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}
