// The SVG for states and arrows, with the elements and classes of the server's drawings.

import { svg } from "./dom.js";
import { angle, moved, pointAt } from "./geometry.js";
import { discOf, shortened } from "./scene.js";

/** @import { Curve, Disc } from "./geometry.js" */
/** @import { Label, Point, State } from "./model.js" */

/** @param {Point[]} points */
const coordinates = (...points) => points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");

/** @param {string} name */
const italic = (name) => svg("tspan", /^\p{L}/u.test(name) ? { "font-style": "italic" } : {}, name);

/** @param {Point} centre @param {(Node | string)[]} content */
export function text(centre, ...content) {
  return svg("text", { x: centre.x, y: centre.y + 5 }, ...content);
}

/** @param {Disc} disc */
export function circle({ x, y, radius }) {
  return svg("circle", { cx: x, cy: y, r: radius, stroke: "currentColor" });
}

/** @param {Curve} curve */
export function arrowLine(curve) {
  const tip = curve[3];
  const back = angle(tip, pointAt(curve, 0.93));
  const notch = moved(tip, back, 7);
  return [
    svg("path", {
      d: `M${coordinates(curve[0])} C${coordinates(curve[1], curve[2], notch)}`,
      fill: "none",
      stroke: "currentColor",
    }),
    svg("polygon", { points: coordinates(tip, moved(tip, back - 23, 10), notch, moved(tip, back + 23, 10)) }),
  ];
}

/** A wide band along a curve, which catches the pointer and shows the selection. @param {Point[]} points */
export function band(points) {
  return svg("polyline", { class: "band", points: coordinates(...points) });
}

/** @param {State} state */
export function stateShape(state) {
  const disc = discOf(state);
  const [, stem, index] = state.name.match(/^(\p{L})_?(\d{1,4})$/u) ?? [];
  const long = state.name.length > 3;
  const name = stem
    ? [italic(stem), svg("tspan", { dy: 4, "font-size": 12 }, index)]
    : [long ? svg("tspan", { "font-size": 14 }, shortened(state.name)) : italic(state.name)];
  return [
    svg("ellipse", { class: "band", cx: disc.x, cy: disc.y, rx: disc.radius, ry: disc.radius }),
    circle(disc),
    ...(state.accepting === null ? [] : [circle({ ...disc, radius: disc.radius - 4 })]),
    text(disc, ...name),
  ];
}

/** @param {Point} centre @param {Label[]} labels @param {string[]} clashing */
export function labelShape(centre, labels, clashing) {
  const parts = labels.flatMap(({ letter, weight }, i) => [
    i > 0 ? ", " : "",
    svg("tspan", clashing.includes(letter) ? { class: "clash" } : {}, italic(letter), weight && `:${weight}`),
  ]);
  return text(centre, ...(parts.length > 0 ? parts : ["?"]));
}

/** The knob that an arrow is pulled from. @param {Point & { side: number }} place */
export function handleShape({ x, y, side }) {
  return svg(
    "g",
    { class: "handle", transform: `translate(${x} ${y}) rotate(${side})` },
    svg("title", {}, "Drag to draw an arrow"),
    svg("circle", { r: 11 }),
    svg("path", { d: "M-5 0H5M1 -4L5 0L1 4" }),
  );
}
