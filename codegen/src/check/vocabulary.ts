/** The tags and attributes of the spec format, once includes and shapes have been expanded. */
import { ENVELOPE_TAGS } from "../envelope/tags.js";
import { CLAIM_FAULT_TAGS } from "../tables/claim-fault-tags.js";
import { CODE_TABLE_TAGS } from "../tables/code-table-tags.js";
import { GLOSSARY_TAGS } from "../tables/glossary-tags.js";
import {
  COUNT,
  count,
  format,
  ID,
  id,
  NAME,
  name,
  oneOf,
  several,
  tag,
  text,
  value,
  type TagRule,
} from "./tag-rules.js";

const PLACE = String.raw`(?!00)\d\d(?:-[1-9]\d?)?`;

const place = value(PLACE, "a place such as 03 or 05-2");
const typeName = value("[A-Z][A-Za-z0-9]*", "an identifier that starts with a capital letter");
const max = value(`${COUNT}|unbounded`, "a whole number from 1, or unbounded");
const usage = oneOf("required", "situational");
const privacy = oneOf("public", "unsure", "private");
const ids = several(ID, "words of letters and digits");
const segmentId = value("[A-Z][A-Z0-9]{1,2}", "a segment id such as NM1");
const loopId = value("[A-Za-z0-9][A-Za-z0-9_-]*", "a loop id such as 2010AA");
const code = value("[A-Za-z0-9_ ./+-]+", "a code");
const codes = several("[A-Za-z0-9_./+-]+", "codes with spaces between them");
const folder = value("[a-z0-9]+(?:-[a-z0-9]+)*", "lower-case letters and digits, with single hyphens between them");
const syntax = several(String.raw`[PRECL](?:\d\d){2,}`, "syntax rules such as P0304");

const described = { doc: text };
const lengths = { minLength: count, maxLength: count };
const nested = { ...described, name, type: typeName, usage };
const BINDINGS = ["field", "fixed", "choice", "group", "list"];

export const VOCABULARY: Readonly<Record<string, TagRule>> = {
  dictionary: {
    ...tag({ release: id }, { format }),
    children: { element: "element", composite: "composite", segment: "layout" },
  },
  element: tag({
    id,
    type: value(String.raw`AN|ID|R|N\d|DT|TM`, "AN, ID, R, N0 to N9, DT or TM"),
    min: count,
    max: count,
  }),
  composite: tag({ id, elements: ids }, { syntax }),
  layout: tag(
    { id: segmentId, label: text, elements: several(`${ID}(?:\\*${COUNT})?`, "element ids such as 1390 1365*99") },
    { syntax },
  ),
  labels: tag({ format }, {}, ["codes"]),
  codes: tag({ name: typeName }, { element: id }, ["code"]),
  code: tag({ value: code, name, label: text }, { privacy }),
  guide: tag(
    {
      format,
      type: value(`${ID}(?:-${ID})*`, "letters and digits, with any hyphens between them"),
      version: id,
      release: id,
      transactionSet: value(String.raw`\d{3}`, "three digits"),
      functionalGroup: value("[A-Z0-9]{2}", "two capital letters"),
      versionInHeader: oneOf("required", "situational", "unused"),
      package: folder,
      name: typeName,
      rootType: typeName,
      label: text,
      items: name,
    },
    {
      ...described,
      errata: ids,
      aliases: ids,
      subpath: folder,
      context: several(NAME, "field names"),
      except: value(
        String.raw`[A-Z][A-Z0-9]{1,2}\d\d=[A-Z0-9]+(?: [A-Z0-9]+)*`,
        "an element and its codes, such as BHT02=01 13",
      ),
      evidence: text,
    },
    ["segment", "loop", "codes", "dictionary"],
  ),
  loop: tag(
    { id: loopId, label: text },
    { ...nested, privacy, item: name, max, entity: id, stream: oneOf("true", "false") },
    ["segment", "loop"],
  ),
  segment: tag(
    { id: segmentId },
    { ...nested, privacy, label: text, max, brackets: loopId, ifMissing: oneOf("error", "strict") },
    [...BINDINGS, "derived", "lift"],
  ),
  lift: tag({ code, name }, described),
  field: tag(
    { at: several(PLACE, "a place such as 03 or 05-2, or several") },
    {
      ...described,
      ...lengths,
      name,
      usage,
      codes,
      list: typeName,
      codeSet: name,
      privacy,
      default: text,
      compute: text,
      qualifier: value(`${PLACE}=[A-Za-z0-9_]+`, "a place and a code, such as 08=XX"),
      format: value(`${PLACE}=(?:D8|RD8|DT|TM)(?: +(?:D8|RD8|DT|TM))*`, "a place and formats, such as 02=D8 RD8 DT TM"),
      as: oneOf("digits", "integer"),
      repeats: count,
    },
  ),
  fixed: tag({ at: place, value: code }, described),
  choice: tag({ at: place, qualifier: place }, { ...described, ...lengths, usage, otherwise: name, list: typeName }, [
    "when",
  ]),
  when: tag({ code, name }, { ...described, codeSet: name }),
  group: tag({}, nested, BINDINGS),
  list: tag({}, { ...nested, repeats: count, regroup: oneOf("true", "false") }, ["item"]),
  item: tag({}, { times: value(String.raw`[1-9]\d?`, "a number from 1 to 99"), step: count }, BINDINGS),
  derived: tag({ at: place, as: oneOf("levelId", "parentId", "hasChildren") }, { ...described, usage, codes }),
  ...GLOSSARY_TAGS,
  ...CLAIM_FAULT_TAGS,
  ...CODE_TABLE_TAGS,
  ...ENVELOPE_TAGS,
};
