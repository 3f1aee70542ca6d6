// What the server sends. Each mirrors a Go type of the same name.

type Child = Node | string | number | false | null | undefined | Child[];
type Params = Record<string, string | number | undefined>;
type Level = "error" | "warning" | "note";
type Mark = "free" | "soft" | "hard";

interface Settings {
  name: string;
  private?: boolean;
  language?: string;
  first?: string;
  last?: string;
  holidays?: string;
  timezone?: string;
  skip_unsupported?: boolean;
}

interface Score {
  hard: number;
  soft: number[] | null;
}

type Counts = Record<
  "classes" | "meetings" | "rooms" | "lecturers" | "groups" | "students" | "periods" | "rules" | "wishes",
  number
>;

interface State {
  id: string;
  revision: number;
  folder: string;
  settings: Settings;
  undo: string;
  redo: string;
  errors: number;
  warnings: number;
  doubts: Message[];
  moreDoubts: number;
  searching: boolean;
  published: boolean;
  current: boolean;
  counts: Counts | null;
  score: (Score & { unplaced: number; locked: number; lost: number; lostNames: string[] | null }) | null;
  unusable: string;
  others: { meetings: number; shared: string[]; unknown: string[] } | null;
  adoptable: boolean;
}

interface Shelf {
  folder: string;
  terms: { id: string; name: string; changed: string }[];
  examples: string[];
}

interface Phrasebook {
  language: string;
  phrases: Record<string, string>;
  sentences: Record<string, string>;
}

interface Fix {
  week?: string[];
  sheet?: string;
  table?: string;
  header?: string;
  means?: string;
  default?: string;
  only?: string;
  names?: Record<string, string>;
}

interface Message {
  file?: string;
  sheet?: string;
  row?: number;
  rows?: number[];
  column?: number;
  header?: string;
  level: Level;
  text: string;
  english: string;
  fixes?: Fix[];
}

interface SheetTab {
  file: string;
  name: string;
  table: string;
  errors: number;
}

interface DataOverview {
  sheets: SheetTab[];
  whole: string;
  messages: Message[];
  more: number;
  week: string[];
  hours: string[] | null;
  newer: Record<"added" | "removed" | "changed", string[] | null> | null;
  defaults: Record<string, string> | null;
  tables: string[];
}

interface SheetRow {
  number: number;
  cells: string[];
  header?: boolean;
  marks?: { column: number; level: Level; text: string }[];
}

interface SheetPage {
  guess: {
    table: string;
    shape?: string;
    header_row?: number;
    groups?: string;
    repeats?: string;
    lines?: string[];
    columns?: { number: number; header: string; means?: string; heads?: string }[];
  };
  meanings: { name: string; help: string }[];
  width: number;
  rows: SheetRow[];
  page: number;
  pages: number;
  total: number;
  next: number;
}

interface Target {
  Kind: string;
  Name: string;
  Section?: string;
  Part?: string;
}

interface Choice {
  target: Target;
  about: string;
  seats?: number;
}

interface Choices {
  choices: Choice[];
  total: number;
}

interface Marks {
  kind: string;
  name: string;
  marks: Mark[];
  painted: boolean;
}

interface ListedRule {
  kind: string;
  for?: Target[];
  when?: { day?: string; start: string; end: string }[];
  value: number;
  rooms?: string[];
  weight: number;
  priority?: number;
  label?: string;
  added: number | null;
  fault: string;
}

/** Scope and the needs are problem.Scope and problem.Need. */
interface Catalogued {
  kind: string;
  scope: number;
  when: number;
  value: number;
  rooms: number;
}

interface RuleList {
  rules: ListedRule[];
  total: number;
  catalogue: Catalogued[];
}

interface Point extends Score {
  seconds: number;
}

interface Progress {
  running: boolean;
  done: number;
  points: Point[];
  stop: string;
  moved: number;
  mended: boolean;
  error: string;
}

interface ClassKey {
  course: string;
  section?: string;
  part?: string;
}

interface Reason {
  kind: string;
  proved: boolean;
  message: string;
  remedies: string[] | null;
  classes: ClassKey[] | null;
  lecturers?: string[];
  groups?: string[];
  rooms?: string[];
  rules?: string[];
}

interface Explanation {
  verdict: string;
  locked: ClassKey[];
  reasons: Reason[] | null;
}
