import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers";
import { DraftStore } from "../../main/resources/public/js/answer/draft-store.js";

/** Saves a draft to a server that answers with these statuses in turn, and lets its timer run out five times. */
async function save(statuses) {
  const timers = new Set();
  const hidden = { "draft-account": "7", _csrf: "stale" };
  const input = (values, selector) => {
    const name = selector.match(/name="?([\w-]+)/)[1];
    return { getAttribute: () => values[name], setAttribute: (_, value) => (values[name] = value) };
  };
  const posts = [];
  const reports = [];
  Object.assign(globalThis, {
    setTimeout: (action) => timers.add(action) && action,
    clearTimeout: (action) => timers.delete(action),
    addEventListener() {},
    document: { addEventListener() {}, body: { dataset: { account: "7" } } },
    DOMParser: class {
      parseFromString = (token) => ({ querySelector: (selector) => input({ _csrf: token }, selector) });
    },
    async fetch(_, { body }) {
      const status = statuses[posts.push(`${body.get("_csrf")} ${body.get("answer")}`) - 1];
      return { status, ok: status === 200, text: async () => "fresh" };
    },
  });
  const form = { querySelector: (selector) => input(hidden, selector) };
  const store = new DraftStore(form, "question:1", (where) => reports.push(where));
  store.save({ tab: "1", basis: "", fields: { answer: ["mine"] }, savedAt: 0 });
  for (let round = 0; round < 5; round++) {
    for (const action of [...timers]) if (timers.delete(action)) action();
    await new Promise(setImmediate);
  }
  return { posts, isOnServer: reports.includes("server") };
}

for (const status of [401, 429, 503])
  test(`a draft that is refused with ${status} is sent until it is taken`, async () => {
    assert.deepEqual(await save([status, status, 200]), {
      posts: ["stale mine", "stale mine", "stale mine"],
      isOnServer: true,
    });
  });

test("a draft that is refused with 403 is sent again with the token that the refusal offers", async () => {
  assert.deepEqual(await save([403, 200]), { posts: ["stale mine", "fresh mine"], isOnServer: true });
});

test("a draft that can never be taken is sent once, and is not said to be on the server", async () => {
  assert.deepEqual(await save([422]), { posts: ["stale mine"], isOnServer: false });
});
