import { Writable } from "node:stream";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { writeDocument, X12Error } from "../src/index.js";
import { batch, collect, envelope, guide, HEAD, LINE, OrderBuilder, OrderReader, wrap } from "./support/order-guide.js";

const ORDER = "shops[0].customers[0].orders[0]";
const write = (data, options = {}) => new OrderBuilder(data).toX12({ ...envelope, ...options });
const orderIn = (text) => (new OrderReader().read(text).transactions[0].data as any).shops[0].customers[0].orders[0];

function thrown(job) {
  try {
    job();
  } catch (error) {
    return error as X12Error;
  }
  throw new Error("Nothing was thrown.");
}

test("qualifiers, levels, line numbers, totals, brackets and counts are derived", () => {
  const lines = [0.1, "0.20"].map((price) => ({ product: { code: "P1" }, price }));
  const text = write(batch({ lines, tax: 2, date: "2026-03-01", carriers: [{ lastName: "ROE", id: "77" }] }));
  expect(text).toBe(
    wrap(`${HEAD} ORD*A1*0.3 DTP*472*D8*20260301 AMT*T*2 LS*310 NM1*CA*1*ROE*****XX*77 LE*310
      LX*1 ITM*HC:P1*0.1 LX*2 ITM*HC:P1*0.20`),
  );
});

test("null, empty text and empty arrays mean none", () => {
  expect(write(batch({ tags: [], date: null, unit: "", tax: undefined }))).toBe(wrap(`${HEAD} ORD*A1*5 ${LINE}`));
});

test("the getters of a class are fields", () => {
  class Product {
    get code() {
      return "P1";
    }
  }
  class Line {
    price = "5";
    get product() {
      return new Product();
    }
  }
  expect(write(batch({ lines: [new Line()] }))).toBe(wrap(`${HEAD} ORD*A1*5 ${LINE}`));
});

test("fields may come in any order, and in more orders than the writer remembers", () => {
  const fields = Object.entries({ weight: "1", unit: "KG", date: "2026-03-01", tax: "2", tags: ["A"], total: "5" });
  const orders = (left) =>
    left.length === 0
      ? [[]]
      : left.flatMap((first) => orders(left.filter((each) => each !== first)).map((rest) => [first, ...rest]));
  const [{ orders: [order] }] = batch().shops[0].customers; // prettier-ignore
  const customers = orders([...fields, ["number", "A1"]]).map((entries) => ({
    lastName: "DOE",
    orders: [{ ...Object.fromEntries(entries), lines: order.lines }],
  }));
  const written = write(batch({}, { customers })).match(/ORD.*?ITM[^~]*/g);
  expect(written).toHaveLength(5040);
  expect(new Set(written)).toEqual(new Set(["ORD*A1*5*A*1*KG~DTP*472*D8*20260301~AMT*T*2~LX*1~ITM*HC:P1*5"]));
});

test("a value of any length is checked whole", () => {
  const [{ rule, value }] = thrown(() => write(batch({ number: "A".repeat(20_000) }))).issues;
  expect([rule, value[0]]).toEqual(["element-too-long", "A"]);
  expect(write(batch({ number: "A".repeat(20_000) }), { allowInvalid: true })).toContain(`ORD*${"A".repeat(20_000)}*5`);
});

test.each([
  ["CO CO CO", "CAS*CO*0*1*1*1~CAS*CO*2*1~LX"],
  ["PR CO", "CAS*PR*0*1~CAS*CO*1*1~LX"],
  ["CO PR CO", "CAS*CO*0*1*2*1~CAS*PR*1*1~LX"],
])("adjustments of groups %s are packed", (groups, want) => {
  const adjustments = groups.split(" ").map((group, index) => ({ group, reason: String(index), amount: 1 }));
  expect(write(batch({ adjustments }))).toContain(want);
});

// prettier-ignore
test.each([
  [{ number: undefined }, "element-missing", "number", "is required"],
  [{ numbr: "A1" }, "data-unknown-field", "numbr", "Did you mean number?"],
  [{ number: 12 }, "data-type", "number", "must be a string"],
  [{ total: 0.1 + 0.2 }, "data-type", "total", "not exact"],
  [{ total: "1,000" }, "element-number", "total", "must be a number"],
  [{ date: "03/01/2026" }, "data-type", "date", '"2026-03-02"'],
  [{ date: "20260301" }, "data-type", "date", '"2026-03-02"'],
  [{ date: new Date(0) }, "data-type", "date", '"2026-03-02"'],
  [{ date: "2026-02-30" }, "element-date", "date", "real date"],
  [{ weight: 1, unit: "kg" }, "element-code", "unit", "KG or LB"],
  [{ tags: "A" }, "data-type", "tags", "must be an array"],
  [{ tags: ["A", "B", "C", "D"] }, "data-too-many", "tags", "room for 3"],
  [{ tags: ["A", null] }, "data-type", "tags[1]", "must have a value"],
  [{ tax: {} }, "data-type", "tax", "decimal string"],
  [{ lines: [] }, "loop-missing", "lines", "give lines"],
  [{ lines: ["P1"] }, "data-type", "lines[0]", "must be an object"],
  [{ lines: [{ product: { code: "P1", colour: "red" }, price: 1 }] }, "data-unknown-field", "lines[0].product.colour", "Remove it"],
  [{ carriers: [{ lastName: "A", organizationName: "B" }] }, "data-conflict", "carriers[0].organizationName", "lastName"],
  [{ carriers: [{}] }, "element-missing", "carriers[0].lastName", "lastName, organizationName"],
  [{ carriers: [{ lastName: "A", address: { state: "MN" } }] }, "element-missing", "carriers[0].address.city", "is required"],
  [{ carriers: [{ lastName: "A", address: { zip: "1" } }] }, "data-unknown-field", "carriers[0].address.zip", "no such field"],
  [{ unplaced: [{ segment: "ZZZ", elements: [] }] }, "data-unknown-field", "unplaced", "did not fit any field"],
])("%j is refused with one sentence", (order, rule, path, words) => {
  const { issues } = thrown(() => write(batch(order)));
  expect(issues.map((issue) => [issue.rule, issue.path])).toEqual([[rule, `${ORDER}.${path}`]]);
  expect(issues[0].message).toContain(words);
});

test.each([
  [{ controlNumber: undefined }, "ISA13"],
  [{ controlNumber: 1234567890 }, "ISA13"],
  [{ usage: undefined }, "usage"],
  [{ sender: "SIXTEEN CHARACTERS" }, "ISA06"],
  [{ date: "10/03/2026" }, "ISA09"],
  [{ delimiters: { element: "A" } }, "element"],
  [{ delimiters: { element: "|", component: "|" } }, "component"],
  [{ lineEnding: "\n" }, "lineEnding"],
])("the envelope %j is refused", (options, named) => {
  const error = thrown(() => write(batch(), options));
  expect(error).toBeInstanceOf(X12Error);
  expect(error.message).toContain(named);
});

test("an error tells of every fault, and logs no value", () => {
  const error = thrown(() => write(batch({ number: "SECRET*1", total: "SECRET", date: "SECRET" })));
  expect(error.issues.map(({ value }) => value)).toEqual(["SECRET*1", "SECRET", "SECRET"]);
  expect(inspect(error, { depth: 9 })).not.toContain("SECRET");
});

describe("a delimiter in a value", () => {
  const data = batch({ number: "A*1~B:2^C" });

  test("is refused, and never becomes structure even when invalid output is allowed", () => {
    expect(thrown(() => write(data)).issues).toMatchObject([
      { rule: "data-delimiter", element: "ORD01", segmentPosition: 7 },
    ]);
    expect(orderIn(write(data, { allowInvalid: true })).number).toBe("A 1 B 2 C");
  });

  test("is replaced with a warning", () => {
    const issues = [];
    expect(orderIn(write(data, { onDelimiter: "replace", onIssue: (issue) => issues.push(issue.rule) })).number).toBe(
      "A 1 B 2 C",
    );
    expect(issues).toEqual(["data-delimiter-replaced"]);
  });

  test("is kept by picking other delimiters, which a line break cannot be", () => {
    expect(orderIn(write(data, { onDelimiter: "pick" })).number).toBe("A*1~B:2^C");
    expect(write(batch(), { onDelimiter: "pick" })).toBe(write(batch()));
    expect(() => write(batch({ number: "A\nB" }), { onDelimiter: "pick" })).toThrow("line break");
  });
});

test.each([
  [null],
  [[]],
  [{}],
  [{ interchanges: [null] }],
  [{ interchanges: [{ groups: [{ transactions: [{ type: 1 }, 2] }] }] }],
])("the document %j gets issues, not a crash", (document) =>
  expect(() => writeDocument(document, [guide])).toThrow(X12Error),
);

test("a document of a later format says to upgrade", () => {
  expect(() => writeDocument({ format: 2, interchanges: [] }, [guide])).toThrow("upgrade");
});

describe("streams", () => {
  const shops = (count, lastOrder = {}) =>
    Array.from({ length: count }, (_, index) => batch(index === count - 1 ? lastOrder : {}).shops[0]);
  async function* slowly(items) {
    yield* items;
  }
  const builder = (items) => new OrderBuilder({ reference: "R1" }).addShops(items);

  function slowSink(chunks, highest = { length: 0 }) {
    return new Writable({
      write(chunk, _encoding, done) {
        chunks.push(String(chunk));
        highest.length = Math.max(highest.length, this.writableLength);
        setImmediate(done);
      },
    });
  }

  test("items from an iterable give the same file, at the sink's pace", async () => {
    const chunks = [];
    const highest = { length: 0 };
    const sink = slowSink(chunks, highest);
    await builder(slowly(shops(2000))).writeTo(sink, envelope);
    expect(chunks.join("")).toBe(builder(shops(2000)).toX12(envelope));
    expect(highest.length).toBeLessThan(20_000);
    expect(sink.writableFinished).toBe(true);
  });

  test("a web stream gets bytes", async () => {
    const { readable, writable } = new TransformStream();
    const [text] = await Promise.all([new Response(readable).text(), builder(shops(2)).writeTo(writable, envelope)]);
    expect(text).toBe(builder(shops(2)).toX12(envelope));
  });

  test("invalid data in memory writes nothing, and from an iterable no trailer", async () => {
    for (const [items, wroteSome] of [
      [shops(2000, { total: "X" }), false],
      [slowly(shops(2000, { total: "X" })), true],
    ]) {
      const chunks = [];
      await expect(builder(items).writeTo(slowSink(chunks), envelope)).rejects.toThrow("shops[1999]");
      expect(chunks.length > 0).toBe(wroteSome);
      expect(chunks.join("")).not.toMatch(/ORD\*A1\*X|IEA/);
    }
  });

  test("a sink's error is the caller's to catch", async () => {
    const sink = new Writable({ write: (_chunk, _encoding, done) => done(new Error("disk full")) });
    await expect(builder(shops(1)).writeTo(sink, envelope)).rejects.toThrow("disk full");
  });

  test("an iterable is not written a second time as if it were empty", async () => {
    const once = builder(slowly(shops(1)));
    await collect(once.chunks(envelope));
    await expect(collect(once.chunks(envelope))).rejects.toThrow("only once");
  });

  test("adding leaves the caller's data alone", () => {
    const data = batch();
    new OrderBuilder(data).addShops(shops(1));
    expect(data).toEqual(batch());
  });
});

test.each(["\n", "\r\n", "\u2028"])("the line end %j follows every segment", (lineEnd) => {
  expect(write(batch(), { lineEnd })).toBe(write(batch()).replaceAll("~", `~${lineEnd}`));
});
