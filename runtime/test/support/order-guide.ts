/** An invented guide with one of each construct, so that the runtime is tested apart from any real transaction. */
import { TransactionBuilder, TransactionReader } from "../../src/v1.js";

const element = (type, min, max) => ({ id: "1", type, min, max });
const text = element("text", 1, 20);
const code = element("code", 1, 3);
const money = element("decimal", 1, 10);
const whole = element("integer", 1, 6);
const field = (at, name, type = text, more = {}) => ({ kind: "field", at, name, element: type, ...more });
const required = { required: true };
const fixed = (at, value) => ({ kind: "fixed", at, element: code, value });
const segment = (id, more, ...bindings) => ({
  kind: "segment",
  id,
  label: id.toLowerCase(),
  width: 9,
  bindings,
  ...more,
});
const keyed = (at, ...codes) => ({ keys: [{ at, codes }] });
const loop = (id, more, ...children) => ({ kind: "loop", id, label: more.item ?? more.name ?? id, children, ...more });

const level = (value, hasParent) =>
  segment(
    "HL",
    { ...required, ...keyed("03", value) },
    { kind: "derived", as: "levelId", at: "01", element: text, required: true },
    ...(hasParent ? [{ kind: "derived", as: "parentId", at: "02", element: text, required: true }] : []),
    fixed("03", value),
    { kind: "derived", as: "hasChildren", at: "04", element: code, required: true, codes: ["0", "1"] },
  );

const party = (id, role, more) =>
  loop(
    id,
    more,
    segment(
      "NM1",
      { ...required, ...keyed("01", role) },
      fixed("01", role),
      {
        kind: "choice",
        at: "03",
        element: text,
        qualifier: { at: "02", element: code },
        required: true,
        options: [
          { code: "1", name: "lastName" },
          { code: "2", name: "organizationName" },
        ],
      },
      field("09", "id", text, { qualifier: { at: "08", element: code, code: "XX" } }),
    ),
    segment("N3", { name: "address" }, field("01", "line1", text, required)),
    segment("N4", { name: "address" }, field("01", "city", text, required), field("02", "state", code)),
  );

const order = loop(
  "300",
  { name: "orders", item: "order", max: 3, stream: true },
  segment(
    "ORD",
    { ...required, syntax: [{ kind: "paired", at: ["04", "05"] }] },
    field("01", "number", text, required),
    field("02", "total", money, { ...required, compute: { add: ["lines.price"] } }),
    { kind: "list", name: "tags", repeats: 3, items: [{ bindings: [field("03", undefined, code, required)] }] },
    field("04", "weight", money),
    field("05", "unit", code, { codes: ["KG", "LB"] }),
  ),
  segment(
    "DTP",
    { name: "date", ...keyed("01", "472") },
    fixed("01", "472"),
    field("03", undefined, element("text", 1, 35), {
      ...required,
      format: { at: "02", element: code, codes: ["D8", "RD8"] },
    }),
  ),
  segment(
    "AMT",
    { name: "amounts", max: 3, lifts: [{ code: "T", name: "tax" }] },
    field("01", "qualifier", code, { ...required, codes: ["T", "F"] }),
    field("02", "amount", money, required),
  ),
  segment("CAS", { name: "adjustments", max: 2 }, field("01", "group", code, required), {
    kind: "list",
    required: true,
    regroup: true,
    items: [
      { times: 2, step: 2, bindings: [field("02", "reason", text, required), field("03", "amount", money, required)] },
    ],
  }),
  segment("LS", { brackets: "310" }, fixed("01", "310")),
  party("310", "CA", { name: "carriers", item: "carrier", max: 2 }),
  segment("LE", { brackets: "310" }, fixed("01", "310")),
  loop(
    "400",
    { name: "lines", item: "line", max: 9, ...required },
    segment("LX", required, field("01", "lineNumber", whole, { ...required, compute: "position" })),
    segment(
      "ITM",
      required,
      {
        kind: "group",
        name: "product",
        required: true,
        bindings: [
          field("01-1", "qualifier", code, { ...required, codes: ["HC", "ZZ"], default: "HC" }),
          field("01-2", "code", text, required),
          {
            kind: "list",
            name: "options",
            items: ["01-3", "01-4"].map((at) => ({ bindings: [field(at, undefined, text, required)] })),
          },
        ],
      },
      field("02", "price", money, required),
    ),
  ),
);

export const guide: any = {
  type: "ORD",
  version: "005010X999A1",
  errata: ["005010X999"],
  release: "5010",
  transactionSet: "850",
  functionalGroup: "PO",
  label: "order",
  versionInHeader: "required",
  context: ["reference"],
  children: [
    segment(
      "BHT",
      required,
      field("01", "reference", text, required),
      field("02", "date", element("date", 8, 8), { ...required, compute: "today" }),
    ),
    loop(
      "100",
      { name: "shops", item: "shop", max: Infinity, ...required },
      level("20", false),
      party("110", "SE", required),
      party("120", "PE", { name: "payee" }),
      loop(
        "200",
        { name: "customers", item: "customer", max: Infinity },
        level("22", true),
        party("210", "BY", required),
        order,
      ),
    ),
    segment("CTT", { name: "note" }, field("01", undefined, text, required)),
  ],
};

export class OrderReader extends TransactionReader<"ORD", any, any> {
  constructor(options?, definition = guide) {
    super(definition, options);
  }

  orders(source, options?) {
    return this.items(source, options);
  }
}

export class OrderBuilder extends TransactionBuilder<any> {
  constructor(data, options?) {
    super(guide, data, options);
  }

  addShops(shops) {
    this.appendAll("shops", shops);
    return this;
  }
}

export const envelope = {
  sender: "SHOP",
  receiver: "MALL",
  controlNumber: 7,
  usage: "test",
  date: "2026-03-10",
  time: "09:30",
} as const;

export const ISA =
  "ISA*00*          *00*          *ZZ*SHOP           *ZZ*MALL           *260310*0930*^*00501*000000007*0*T*:~";

/** An interchange around segments that are separated by spaces or line breaks. */
export function wrap(body: string): string {
  const segments = body.trim().split(/\s+/);
  const head = "GS*PO*SHOP*MALL*20260310*0930*7*X*005010X999A1~ST*850*0001*005010X999A1~";
  return `${ISA}${head}${segments.join("~")}~SE*${segments.length + 2}*0001~GE*1*7~IEA*1*000000007~`;
}

export const HEAD = "BHT*R1*20260310 HL*1**20*1 NM1*SE*2*ACME HL*2*1*22*0 NM1*BY*1*DOE";
export const LINE = "LX*1 ITM*HC:P1*5";

export function batch(order = {}, shop = {}): any {
  const orders = [{ number: "A1", lines: [{ product: { code: "P1" }, price: "5" }], ...order }];
  return { reference: "R1", shops: [{ organizationName: "ACME", customers: [{ lastName: "DOE", orders }], ...shop }] };
}

export async function collect(items: AsyncIterable<any>): Promise<any[]> {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
