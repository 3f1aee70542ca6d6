// What the server sends about a timetable. Each mirrors a Go type of the same name.

interface Subject {
  kind: string;
  name: string;
  hard?: boolean;
}

interface Subjects {
  kinds: string[];
  kind: string;
  subjects: Subject[];
  total: number;
}

interface Breach {
  rule: string;
  text: string;
  hard: boolean;
  cost: number;
  meeting?: Card;
}

interface Card {
  id: number;
  title: string;
  code: string;
  hours: string;
  place: string;
  room: string;
  lines: string[];
  colour: number;
  placed: boolean;
  flags: Breach[];
  shown: Subject[];
}

interface Box {
  day: number;
  first: number;
  end: number;
}

interface Tile extends Box, Card {
  lane: number;
  lanes: number;
}

interface Week {
  title: string;
  about: string;
  bands: { start: string; break: boolean; height: number }[];
  days: string[];
  slots: (Box & { when: string; run: number })[];
  tiles: Tile[];
  locked: number[];
  fixed: number[];
  closed: (Box & { label: string })[];
}

interface Aside {
  searched: { moves: Move[]; total: number } | null;
  tray: Card[];
  clashes: { classes: string[]; students: number; meeting: Card | null }[];
  breaches: Breach[];
  total: number;
}

interface Move {
  class: string;
  from: string;
  to: string;
  tell: string[];
}

interface Price {
  moves: Move[];
  delta: string;
  sign: number;
  breaks: boolean;
  restaffs: boolean;
  rules: Breach[];
  inTheWay: string[];
}

interface Prices {
  length: number;
  from: number;
  prices: Record<number, Price>;
}

interface ChangeList {
  moves: Move[];
  total: number;
  tell: string[];
  dated: boolean;
  formats: string[];
  titles: string[];
  issued: boolean;
}

interface Section {
  name: string;
  limit: number;
  students: string[];
}

interface ClassView {
  overlaps: boolean;
  elective: boolean;
  section: string;
  sections: Section[];
  lecturer: string;
  lecturers: { name: string; load: number; most: number }[];
}
