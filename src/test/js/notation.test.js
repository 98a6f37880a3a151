import { deepEqual, equal, match } from "node:assert/strict";
import { test } from "node:test";
import {
  applyBends,
  cleanWeight,
  parseLabels,
  showLabels,
  withLayout,
  write,
} from "../../main/resources/public/js/editor/notation.js";
import { drawing } from "./drawings.js";

test("a drawing is written with its weights, its lone states and the comments that were there", () => {
  const model = { ...drawing(["p", "q", "lone"], "p a q"), weights: "Z/3" };
  model.states[1].accepting = "2";
  model.arrows[0].labels.push({ letter: "ε", weight: "-1" });
  equal(
    write(model, "# mine\ninitial: old\n# layout: old 1 1\n# bends: old old 6"),
    `# mine
alphabet: a, b
weights: Z/3
states: p, q, lone
initial: p
final: q:2
p -a, ε:-1-> q
# layout: p 0 0, q 120 0, lone 240 0
`,
  );
});

test("a name that could be read as something else is quoted", () => {
  const spellings = {
    "q'": "q'",
    žluť: "žluť",
    none: '"none"',
    eps: '"eps"',
    "p, q": '"p, q"',
    'a"\\': '"a\\"\\\\"',
    "p–q": '"p\\u2013q"',
  };
  for (const [name, spelt] of Object.entries(spellings))
    equal(write(drawing([name]), "").split("\n")[1], `initial: ${spelt}`);
});

test("new positions replace the old and leave the wording alone", () => {
  equal(withLayout("start p  # here\n# layout: p 9 9\n\n", drawing(["p"])), "start p  # here\n# layout: p 0 0\n");
});

test("bends come back from the text, whatever the states are called", () => {
  for (const name of ["q", "a, b", 'say "5"', "x 12", "\\"]) {
    const straight = drawing(["p", name], "p a p");
    straight.arrows.push({ ...straight.arrows[0], to: name }, { ...straight.arrows[0], from: name });
    const bent = structuredClone(straight);
    bent.arrows[1].bend = -42;
    bent.arrows[2].bend = 0;
    applyBends(write(bent, ""), straight);
    deepEqual(straight, bent, name);
  }
});

test("labels are read as they are shown", () => {
  const labels = [
    { letter: "a", weight: "" },
    { letter: "b", weight: "(1,2)" },
    { letter: "ε", weight: "-1" },
  ];
  deepEqual(parseLabels(showLabels(labels), ["a", "b"]), labels);
  deepEqual(parseLabels(" a : 1, b:(1,2),, lambda:-1", null), labels);
});

test("a letter of the alphabet is never taken for a comma or for ε", () => {
  deepEqual(parseLabels(",", [",", "λ"]), [{ letter: ",", weight: "" }]);
  deepEqual(parseLabels("λ", [",", "λ"]), [{ letter: "λ", weight: "" }]);
});

test("wrong labels are refused with the cause", () => {
  match(String(parseLabels("ab", ["a", "b"])), /“ab” is not a letter. Use a, b/);
  match(String(parseLabels("a b", null)), /Put commas/);
  match(String(parseLabels("a, a:2", null)), /twice/);
});

test("a weight cannot add a letter, an arrow or a comment", () => {
  deepEqual(
    ["2, b", "2-> r", "2 # x", " 1 ", "2 // x", "2; p", "-2/3", "[1,0;0,1]"].map((typed) => cleanWeight(typed)),
    ["2? b", "2-? r", "2 ? x", "", "2 ?/ x", "2? p", "-2/3", "[1,0;0,1]"],
  );
  deepEqual(parseLabels("a:1, b:0, c:[0,1;1,0]", null, "0"), [
    { letter: "a", weight: "1" },
    { letter: "b", weight: "" },
    { letter: "c", weight: "[0,1;1,0]" },
  ]);
});
