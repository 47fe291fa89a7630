import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { readEvents, X12Error } from "../src/index.js";
import { collect, guide, HEAD, LINE, OrderReader, wrap } from "./support/order-guide.js";

const TWO = `${HEAD} ORD*A1*5 ${LINE} ORD*A2*5 ${LINE}`;
const bytes = new TextEncoder().encode(wrap(TWO));

test.each([
  ["a string", () => wrap(TWO)],
  ["an ArrayBuffer", () => bytes.slice().buffer],
  ["single characters", () => [...wrap(TWO)]],
  ["a Node stream", () => Readable.from([bytes.subarray(0, 150), bytes.subarray(150)])],
  ["a web stream", () => new Blob([bytes]).stream()],
])("items come from %s with their context", async (_name, source) => {
  const items = await collect(new OrderReader().orders(source()));
  expect(items.map(({ order }) => order.number)).toEqual(["A1", "A2"]);
  expect(items[1]).toMatchObject({
    type: "ORD",
    valid: true,
    path: "shops[0].customers[0].orders[1]",
    reference: "R1",
    envelope: { interchange: { sender: "SHOP" }, transaction: { controlNumber: "0001" } },
  });
  expect(items[1].customer).toEqual({ lastName: "DOE" });
  expect(items[1].shop).toEqual({ organizationName: "ACME" });
});

test("a fault in one item leaves the next valid, and one in their context leaves neither", async () => {
  const verdicts = async (body) =>
    (await collect(new OrderReader().orders(wrap(body)))).map((item) => [item.valid, item.issues.length]);
  expect(await verdicts(TWO.replace("A1*5", "A1*X"))).toEqual([
    [false, 1],
    [true, 0],
  ]);
  expect(await verdicts(TWO.replace(" NM1*SE*2*ACME", ""))).toEqual([
    [false, 1],
    [false, 1],
  ]);
});

test("an early rule's verdict comes with each item", async () => {
  const own = { id: "own", snip: 4, severity: "error", message: "No." };
  const check = (scope, context) => context.report(own, { scope, path: ["organizationName"] });
  const rules = { all: [own], checks: { "100": [{ early: true, check }] } };
  const items = await collect(new OrderReader({}, { ...guide, rules }).orders(wrap(TWO)));
  expect(items[1]).toMatchObject({ valid: false, intact: true, issues: [{ rule: "own", element: "NM103" }] });
});

test("errors that came with no item are thrown after the last one", async () => {
  const seen = [];
  const reading = (async () => {
    for await (const { order } of new OrderReader().orders(wrap(TWO).replace("GE*1", "GE*2"))) seen.push(order.number);
  })();
  await expect(reading).rejects.toBeInstanceOf(X12Error);
  expect(seen).toEqual(["A1", "A2"]);
});

test("the item that a file is cut off in is not valid", async () => {
  const text = wrap(TWO);
  const items = await collect(new OrderReader().orders(text.slice(0, text.indexOf("SE*13")), { onIssue() {} }));
  expect(items.map(({ valid }) => valid)).toEqual([true, false]);
});

test("what was in no item comes with the transaction", async () => {
  const summaries = [];
  const text = wrap(`${TWO} HL*3**20*0 NM1*SE*2*EMPTY CTT*BYE`);
  await collect(new OrderReader().orders(text, { onTransaction: ({ data }) => summaries.push(data) }));
  expect(summaries).toEqual([
    { reference: "R1", date: "2026-03-10", shops: [{ organizationName: "EMPTY" }], note: "BYE" },
  ]);
});

test("the source is read no further than the items taken, and is closed on leaving", async () => {
  let pulled = 0;
  let closed = false;
  function* source() {
    try {
      yield wrap(TWO).split("SE*13")[0];
      for (; ; pulled++) yield `ORD*B*5~LX*1~ITM*HC:P1*5~`;
    } finally {
      closed = true;
    }
  }
  for await (const { order } of new OrderReader().orders(source())) if (order.number === "A2") break;
  expect(pulled).toBeLessThan(5);
  expect(closed).toBe(true);
});

test("an abort ends a read whose source is stuck", async () => {
  const controller = new AbortController();
  const reading = collect(new OrderReader().orders(new ReadableStream(), { signal: controller.signal }));
  controller.abort(new Error("enough"));
  await expect(reading).rejects.toThrow("enough");
});

test("placements tie each element to its field", async () => {
  const text = wrap(`${HEAD} ORD*A1*5 AMT*T*2 ZZZ*1 LX*1 ITM*HC:P1:X*5`);
  const events = await collect(readEvents(text, [guide], { placements: true }));
  const placements = events.flatMap((event) => event.placement ?? []);
  const paths = Object.fromEntries(
    placements.flatMap(({ fields }) => fields.map(({ element, path }) => [element, path])),
  );
  expect(placements.map(({ segmentPosition }) => segmentPosition)).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  expect(placements.at(-2)).toMatchObject({
    loop: "400",
    depth: 4,
    opensLoop: true,
    subject: { data: { number: "A1" } },
  });
  expect(placements.at(-3).label).toBeUndefined();
  expect(paths).toMatchObject({
    NM102: undefined,
    NM103: "shops[0].customers[0].lastName",
    AMT02: "shops[0].customers[0].orders[0].tax",
    "ITM01-3": "shops[0].customers[0].orders[0].lines[0].product.options[0]",
  });
});

test("an empty branch is kept even beside one that had items, and items are not given it", async () => {
  const summaries = [];
  const text = wrap(`${TWO} HL*3*1*22*0 NM1*BY*1*IDLE CTT*BYE`);
  const items = await collect(new OrderReader().orders(text, { onTransaction: ({ data }) => summaries.push(data) }));
  expect(summaries[0].shops).toEqual([{ organizationName: "ACME", customers: [{ lastName: "IDLE" }] }]);
  expect(items[0].shop).toEqual({ organizationName: "ACME" });
  expect(items[0].header).toEqual({ reference: "R1", date: "2026-03-10" });
});
