import { describe, expect, test } from "vitest";
import {
  CLM,
  field,
  fixed,
  guideOf,
  loop,
  LX,
  must,
  party,
  problemsOf,
  ref,
  repeating,
  REQUIRED,
  segment,
} from "./spec-fixtures.js";

/** The guide's lines from line 2 on, the start of its one problem after `guide.xml:`, and attributes of `<guide>`. */
type Case = [given: string | string[], want: string, attributes?: Record<string, string>];

function refuses(title: string, cases: Case[]) {
  describe(title, () => {
    test.each(cases.map(([given, want, attributes]) => ({ given, want, attributes })))(
      "$want",
      ({ given, want, attributes }) => {
        const problems = problemsOf(() => guideOf([given].flat(), attributes));
        expect(problems).toEqual([expect.stringContaining(`guide.xml:${want}`)]);
      },
    );
  });
}

const within = (id: string, ...bindings: string[]) => segment(id, REQUIRED, bindings.join("\n"));
const list = (attributes: string, ...items: string[]) =>
  `<list ${attributes}>${items.map((item) => `<item>${item}</item>`).join("\n")}</list>`;
const streamed = (id: string, item: string, opener = CLM) => loop(id, `${repeating(item)} stream="true"`, opener);
const bracket = (id: string, loopId: string) => segment(id, `brackets="${loopId}"`, fixed("01", "2120"));

refuses("tags and attributes", [
  ['<segmnet id="LX"/>', '2: <guide> cannot hold <segmnet>. Did you mean "segment"?'],
  [within("LX", field("01", "a", 'useage="required"')), '2: <field> has no attribute "useage". Did you mean "usage"?'],
  [within("LX", '<field name="a"/>'), '2: <field> needs the attribute "at".'],
  [within("LX", field("1", "a")), '2: at="1" must be a place'],
  [within("LX", field("01", "a", 'usage="optional"')), '2: usage="optional" must be required or situational.'],
  [segment("LX", 'max="0"', field("01", "a")), '2: max="0" must be a whole number from 1, or unbounded.'],
  [within("LX", field("01", "line-number")), '2: name="line-number" must be an identifier'],
  [
    segment("LX", 'name="a" type="string"', field("01", "a")),
    '2: type="string" must be an identifier that starts with a capital',
  ],
  [within("LX", "words"), "2: <segment> cannot hold text."],
  [LX, '1: package="../up" must be lower-case', { package: "../up" }],
  [LX, '1: subpath="a/b" must be lower-case', { subpath: "a/b" }],
  [LX, '1: The package name "runtime" is taken.', { package: "runtime" }],
  [LX, '1: The subpath "payers" is taken.', { subpath: "payers" }],
  [LX, "1: There is no dictionary for release 6020.", { release: "6020" }],
  [LX, "1: 005010X999 is listed twice", { errata: "005010X999" }],
]);

refuses("places", [
  [within("NM2", field("01", "a", 'codes="A"')), '2: The dictionary has no segment NM2. Did you mean "NM1"?'],
  [within("N3", field("03", "a")), "2: There is no N303: N3 ends at N302."],
  [within("CLM", field("05", "a")), "2: CLM05 is a composite."],
  [within("CLM", field("05-4", "a")), "2: There is no CLM05-4"],
  [within("CLM", field("01-1", "a")), "2: CLM01 has no components."],
  [within("N3", field("01", "a"), field("01", "b")), "3: N301 is already bound at guide.xml:2."],
  [within("NM1", fixed("08", "XX"), field("09", "a", 'qualifier="08=XX"')), "3: NM108 is already bound"],
  [
    within("MOA", `<list name="a"><item times="2" step="1">${must("03", "")}</item></list>`, field("04", "b")),
    "3: MOA04 is already bound",
  ],
  [
    within("CAS", `<list name="a"><item times="2" step="2">${must("02", "")}</item></list>`),
    '2: "times" and "step" lead from CAS02 to CAS04',
  ],
  [
    within("CAS", `<list name="a"><item times="2">${must("02", "")}</item></list>`),
    '2: With "times", an item needs "step".',
  ],
  [within("N3", field("01", "a", 'repeats="2"')), "2: N301 does not repeat."],
  [within("EB", field("03", "a", 'repeats="100"')), "2: EB03 repeats at most 99 times."],
  [within("EB", field("03 04", "a", 'repeats="2"')), '2: With "repeats", a list has one item'],
  [
    ['<dictionary release="5010"><segment id="ZZ" label="z" elements="Z9"/></dictionary>', LX],
    "2: The dictionary has no element Z9.",
  ],
  [
    ['<dictionary release="5010"><segment id="ZZ" label="z" elements="127" syntax="P0102"/></dictionary>', LX],
    "2: The rule P0102 names",
  ],
  [within("SE", field("01", "a")), "2: The runtime reads and writes SE."],
  [within("LX"), "2: This LX binds no element."],
]);

refuses("values", [
  [within("N3", field("01", "a", 'maxLength="56"')), "2: A length of 1 to 56 does not narrow the 1 to 55 of N301."],
  [within("N4", field("01", "a", 'minLength="1"')), "2: A length of 1 to 30 does not narrow"],
  [within("BHT", field("04", "a", 'as="digits"')), "2: BHT04 is a date"],
  [within("DMG", field("03", "a", 'codes="F Q"')), "2: Gender has no label for Q."],
  [within("DMG", field("03", "a", 'codes="F F"')), "2: The code F is listed twice."],
  [
    within("DMG", field("03", "a", 'codes="F" list="Gendre"')),
    '2: There is no code list Gendre. Did you mean "Gender"?',
  ],
  [within("N3", field("01", "a", 'codes="F"')), "2: Element 166 has no usual code list."],
  [
    ['<codes name="Gender"><code value="X" name="Female" label="x"/></codes>', LX],
    "2: Gender.Female names both F and X.",
  ],
  [within("REF", fixed("01", "E")), "2: The code E cannot be in REF01, whose length is 2 to 3."],
  [within("NM1", field("09", "a", 'qualifier="08=XXX"')), "2: The code XXX cannot be in NM108"],
  [within("DMG", must("03", "a", 'codes="F M" default="U"')), "2: The default U is not one of the codes F, M."],
  [within("DMG", field("03", "a", 'codes="F M" default="F"')), '2: Only a required field takes "default"'],
  [within("CLM", must("02", "a", 'default="none"')), "2: The default none is not a valid decimal value."],
  [within("N4", must("02", "a", 'default="USA"')), "2: The default USA cannot be in N402"],
  [within("NM1", '<choice at="03" qualifier="02"/>'), "2: A choice needs at least one <when>."],
  [
    within("NM1", `<choice at="03" qualifier="02" otherwise="b" ${REQUIRED}><when code="1" name="a"/></choice>`),
    "2: A required choice",
  ],
]);

refuses("computations", [
  [within("CLM", must("02", "a", 'compute="total(b)"')), '2: compute="total(b)" must be'],
  [
    [within("CLM", must("02", "a", 'compute="sum(lines.numbr)"')), loop("A", repeating("line"), LX)],
    '2: The path lines.numbr leads nowhere: lines has no "numbr". Did you mean "number"?',
  ],
  [
    [LX, loop("A", 'name="claim"', within("CLM", must("02", "a", 'compute="sum(number)"')))],
    "3: The path number leads nowhere: Claim has",
  ],
  [within("CLM", must("02", "a", 'compute="sum(b)"'), must("01", "b")), "2: sum(b) does not lead to a number."],
  [within("CLM", must("02", "a", 'compute="count(a)"')), "2: count(a) passes no array."],
  [
    within("CLM", must("02", "a", 'compute="today"')),
    '2: "compute" gives a date, which this decimal field cannot hold.',
  ],
  [within("LX", must("01", "a", 'compute="position"')), '2: "position" needs a repeating loop'],
  [within("BHT", field("05", "a", 'compute="now"')), '2: Only a required field takes "compute"'],
]);

refuses("names", [
  [[ref("a", "EI"), ref("a", "SY")], '3: The name "a" is taken, at guide.xml:2.'],
  [[loop("A", "", party("85")), loop("B", "", party("87"))], '3: The name "lastName" is taken, at guide.xml:2.'],
  [
    [segment("N3", 'name="a"', field("01", "b")), segment("N4", 'name="a"', field("01", "b"))],
    '3: The name "b" is taken',
  ],
  ...["unplaced", "__proto__", "constructor", "toJSON"].map((name): Case => [
    ref(name, "EI"),
    `2: The name "${name}" is reserved.`,
  ]),
  [within("N3", must("01", "")), '2: This field needs a "name"'],
  [segment("N3", 'name="a"', must("01", "") + field("02", "b")), '2: This field needs a "name"'],
  [
    segment(
      "MOA",
      'name="a"',
      `<list name="b" regroup="true"><item times="2" step="1">${must("03", "c")}</item></list>`,
    ),
    '2: Only a list with no name takes "regroup".',
  ],
  [within("MOA", must("03 04", "")), '2: This list needs a "name".'],
  [segment("N3", 'max="2"', field("01", "a")), '2: This N3 repeats, so it needs a "name"'],
  [
    [loop("A", 'name="a" item="c" type="A" max="2"', LX), loop("B", 'name="b" item="c" type="B" max="2"', CLM)],
    '3: The item "c" is taken by loop A.',
  ],
]);

refuses("types", [
  [
    [segment("N3", 'name="a" type="T"', must("01", "x")), segment("N4", 'name="b" type="T"', field("01", "x"))],
    '3: The type T differs from its use at guide.xml:2: "x" is an optional text here, and a required text there.',
  ],
  [
    [
      '<use shape="identifiers" name="a" type="T" codes="EI" max="2"/>',
      '<use shape="identifiers" name="b" type="T" codes="SY" max="2"/>',
    ],
    '2: "qualifier" is a required ReferenceQualifier (SY) here',
  ],
  [
    [segment("N3", 'name="a" type="T"', must("01", "x")), segment("N4", 'name="b" type="T"', must("01", "y"))],
    "3: The type T differs",
  ],
  [segment("DMG", 'name="a" type="Gender"', field("03", "b", 'codes="F"')), "2: Gender already names a code list."],
  [loop("A", 'name="a" type="TestBatch"', LX), "2: TestBatch already names the whole data."],
  [loop("A", 'name="a" type="Promise"', LX), "2: Promise already names a built-in type."],
  [ref("a", "EI", 'type="T"'), '2: This REF makes no object, so it takes no "type".'],
  [
    within("PER", list('name="a"', must("04", "x"), must("06", "y"))),
    "3: The items of a list must have the same fields.",
  ],
  [within("PER", list('name="a"')), "2: A list needs at least one <item>"],
]);

refuses("what could be lost in reading", [
  [segment("INS", "", fixed("01", "Y") + field("17", "a")), "2: This INS could hold only fixed codes"],
  [loop("A", "", within("NM1", fixed("01", "87") + field("03", "a"))), "2: Loop A could hold only fixed codes"],
  [
    within("CR1", `<group>${fixed("01", "LB")}${field("02", "a")}</group>`),
    "2: This group could hold only fixed codes",
  ],
  [segment("REF", 'name="a"', fixed("01", "EI") + field("02", "")), "2: This stands for its whole REF"],
  [
    segment("CAS", `name="a" ${REQUIRED}`, must("01", "b") + list("", must("02", "c"))),
    "2: This stands for its whole CAS",
  ],
  [
    [segment("N3", 'name="a"', must("01", "b")), segment("INS", 'name="a"', fixed("01", "Y"))],
    "3: This INS could hold only fixed codes",
  ],
]);

const lifting = (max: number, ...parts: string[]) => segment("AMT", `name="a" max="${max}"`, parts.join("\n"));
const KIND = must("01", "kind", 'codes="B6 T"') + must("02", "amount");

refuses("lifts", [
  [lifting(2, KIND, '<lift code="AU" name="b"/>'), "3: AU is not one of this AMT's qualifiers."],
  [lifting(2, KIND, '<lift code="T" name="b"/>', '<lift code="T" name="c"/>'), "4: T is lifted twice."],
  [lifting(1, KIND, '<lift code="T" name="b"/>'), "3: A <lift> needs a repeating segment"],
  [
    lifting(2, must("02", "amount"), '<lift code="T" name="b"/>'),
    "3: With a <lift>, AMT must start with a required coded field",
  ],
  [lifting(2, KIND, '<lift code="T" name="a"/>'), '3: The name "a" is taken'],
]);

refuses("loops", [
  [loop("A", ""), "2: Loop A must start with a segment."],
  [loop("A", REQUIRED, ref("a", "EI")), "2: REF starts loop A, so it must be required and used once."],
  [loop("A", 'name="a" max="2"', LX), '2: Loop A repeats, so it needs "name" and "item".'],
  [loop("A", 'name="a" item="b"', LX), '2: Loop A does not repeat, so it takes no "item".'],
  [[loop("A", 'name="a"', LX), loop("A", 'name="b"', CLM)], "3: A different loop has the id A, at guide.xml:2."],
  [loop("A", "", within("HL", must("01", "a"))), "2: An HL needs a derived HL01 and a fixed HL03."],
  [within("LX", '<derived at="01" as="levelId"/>'), "2: Only HL01 can be derived as levelId."],
  [[LX, bracket("LS", "2120C")], "3: There is no loop 2120C next to this LS."],
  [
    [bracket("LS", "A"), loop("A", "", party("PR"))],
    '2: Loop A needs a segment with "brackets" on its other side too.',
  ],
]);

refuses("streams", [
  [[streamed("A", "claim"), streamed("B", "line", LX)], '3: Streamed loops share one "item", and loop A has "claim".'],
  [loop("A", 'name="a" stream="true"', LX), "2: Loop A does not repeat, so it cannot be streamed."],
  ...["valid", "issues", "envelope", "header", "type", "intact", "path"].map((name): Case => [
    streamed("A", name),
    `2: Loop A would be streamed as "${name}"`,
  ]),
  [loop("A", 'name="claim" type="Outer"', LX, "\n", streamed("B", "claim")), '3: Loop B would be streamed as "claim"'],
  [[ref("claim", "EI"), streamed("A", "claim")], '3: Loop A would be streamed as "claim"', { context: "claim" }],
  [[ref("header", "EI"), streamed("A", "claim")], '1: The context "header" is a name', { context: "header" }],
  [[ref("payer", "EI")], '1: The context "payr" is not a top-level field. Did you mean "payer"?', { context: "payr" }],
  [[streamed("A", "claim"), LX], '1: The context "number" is not complete before', { context: "number" }],
  [LX, '1: Every reader has a member "read".', { items: "read" }],
]);

test("a mistake in a shape names the <use>", () => {
  const lines = [
    '<shape name="s" params="at">',
    within("N3", field("{at}", "a")),
    "</shape>",
    '<use shape="s" at="09"/>',
  ];
  expect(problemsOf(() => guideOf(lines))).toEqual([
    "guide.xml:3: There is no N309: N3 ends at N302. (from the <use> at guide.xml:5)",
  ]);
});

test("mistakes of several kinds are reported together", () => {
  const lines = [within("N3", field("09", "a")), ref("a", "EI"), within("DMG", field("03", "b", 'codes="Q"'))];
  const places = problemsOf(() => guideOf(lines)).map((problem) => problem.split(": ")[0]);
  expect(places.sort()).toEqual(["guide.xml:2", "guide.xml:3", "guide.xml:4"]);
});

test.each([
  [
    "one type with other docs, places and lengths",
    [
      segment("N3", 'name="a" type="T"', must("01", "x", 'doc="A."')),
      segment("N4", 'name="b" type="T"', must("01", "x")),
    ],
  ],
  [
    "one loop in two places",
    [
      loop("A", 'name="a"', party("85"), streamed("C", "claim")),
      loop("B", 'name="b"', party("87"), streamed("C", "claim")),
    ],
  ],
  ["brackets", [bracket("LS", "A"), loop("A", "", party("PR")), bracket("LE", "A")]],
  ["a required segment of fixed codes", [within("INS", fixed("01", "Y"))]],
])("accepts %s", (_, given) => {
  expect(problemsOf(() => guideOf(given))).toEqual([]);
});
