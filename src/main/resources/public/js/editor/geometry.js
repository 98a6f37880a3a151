// Curves and boxes, in the shapes of the server's drawings. Angles are in degrees, clockwise from the right.

/** @import { Point } from "./model.js" */
/** @typedef {[Point, Point, Point, Point]} Curve a cubic Bézier curve */
/** @typedef {Point & { halfWidth: number, halfHeight: number }} Box */
/** @typedef {Point & { radius: number }} Disc */

const SAMPLES = Array.from({ length: 17 }, (_, i) => i / 16);

/** @param {Point} point @param {number} angle @param {number} length */
export function moved(point, angle, length) {
  const radians = (angle * Math.PI) / 180;
  return { x: point.x + length * Math.cos(radians), y: point.y + length * Math.sin(radians) };
}

/** @param {Point} from @param {Point} to */
export function distance(from, to) {
  return Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
}

/** @param {Point} from @param {Point} to */
export function angle(from, to) {
  return (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
}

/** From rim to rim, leaving `bend` degrees to the left. @param {Disc} from @param {Disc} to @param {number} bend @returns {Curve} */
export function arc(from, to, bend) {
  const [out, back] = [angle(from, to) - bend, angle(to, from) + bend];
  const [start, end] = [moved(from, out, from.radius), moved(to, back, to.radius)];
  const reach = 0.3915 * distance(start, end);
  return [start, moved(start, out, reach), moved(end, back, reach), end];
}

export const MAX_BEND = 90;

/** The bend with which an arc passes nearest to a point, in steps that make a straight line easy to hit. @param {Disc} from @param {Disc} to @param {Point} point */
export function bendThrough(from, to, point) {
  const bends = Array.from({ length: MAX_BEND / 3 + 1 }, (_, i) => 6 * i - MAX_BEND);
  const misses = bends.map((bend) => Math.min(...samples(arc(from, to, bend)).map((each) => distance(each, point))));
  return bends[misses.indexOf(Math.min(...misses))];
}

/** @param {Point} start @param {Point} end */
export function line(start, end) {
  return arc({ ...start, radius: 0 }, { ...end, radius: 0 }, 0);
}

/** @param {Disc} disc @param {number} side @returns {Curve} */
export function loop(disc, side) {
  const [out, back, far] = [side - 22, side + 22, disc.radius + 44];
  return [moved(disc, out, disc.radius), moved(disc, out, far), moved(disc, back, far), moved(disc, back, disc.radius)];
}

/** @param {Curve} curve @param {number} t */
export function pointAt(curve, t) {
  const shares = [(1 - t) ** 3, 3 * (1 - t) ** 2 * t, 3 * (1 - t) * t ** 2, t ** 3];
  /** @param {"x" | "y"} axis */
  const along = (axis) => curve.reduce((sum, point, i) => sum + shares[i] * point[axis], 0);
  return { x: along("x"), y: along("y") };
}

/** @param {Curve} curve */
export function samples(curve) {
  return SAMPLES.map((t) => pointAt(curve, t));
}

/** An estimate. @param {string} text */
export function widthOf(text) {
  return 7.6 * [...text].length;
}

/** @param {Point} point @param {number} radius @returns {Box} */
export function around(point, radius) {
  return { x: point.x, y: point.y, halfWidth: radius, halfHeight: radius };
}

/** The box for a text that just clears the point. @param {Point} point @param {number} direction @param {string} text @returns {Box} */
export function beside(point, direction, text) {
  const [halfWidth, halfHeight] = [widthOf(text) / 2 + 1, 9];
  const unit = moved({ x: 0, y: 0 }, direction, 1);
  return {
    ...moved(point, direction, 3 + Math.abs(unit.x) * halfWidth + Math.abs(unit.y) * halfHeight),
    halfWidth,
    halfHeight,
  };
}

/** @param {Box} one @param {Box} other */
export function overlap(one, other) {
  return (
    Math.abs(one.x - other.x) < one.halfWidth + other.halfWidth &&
    Math.abs(one.y - other.y) < one.halfHeight + other.halfHeight
  );
}

/** How often two curves cross, given their samples. @param {Point[]} one @param {Point[]} other */
export function crossings(one, other) {
  /** @param {Point} point @param {Point} from @param {Point} to */
  const isLeft = (point, from, to) =>
    (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x) < -1e-6;
  /** @param {Point[]} points */
  const reach = (points) => 0.6 * points.length * distance(points[0], points[1]);
  if (distance(one[8], other[8]) > reach(one) + reach(other)) return 0;
  let count = 0;
  for (let i = 1; i < one.length; i++) {
    for (let j = 1; j < other.length; j++) {
      const a = one[i - 1],
        b = one[i],
        c = other[j - 1],
        d = other[j];
      if (isLeft(c, a, b) !== isLeft(d, a, b) && isLeft(a, c, d) !== isLeft(b, c, d)) count++;
    }
  }
  return count;
}
