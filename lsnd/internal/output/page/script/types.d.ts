// What package page hands to the scripts, and the shapes that several of them share.

/** scriptData in data.go. */
export interface PageData {
  unit: string;
  period: string;
  /** Gzipped JSON in base 64, by key. */
  packs: Record<string, string>;
  atlas: string;
  /** By the text of a leg's canals. */
  canalTitles: Record<string, string>;
  views: Record<number, View>;
  study: StudyData | null;
}

export interface View {
  tables: ViewTable[] | null;
  notes?: string[];
  comparison?: Comparison;
}

/** comparison in data.go. */
export interface Comparison {
  before: string;
  after: string;
  ownSide: "before" | "after";
}

export interface ViewTable {
  name: string;
  title: string;
  note: string;
  rows: number;
  pack: string;
}

/** studyData in study_views.go. */
export interface StudyData {
  networks: string[];
  responses: string[];
  levers: string[];
  scenarios: string;
  rows: string;
  leftOut: string;
}

/** Scenario in package answer. */
export interface Scenario {
  name: string;
  settings: string;
}

/** packedColumn in pack.go. */
export interface Column {
  name: string;
  title: string;
  unit: string;
  isNumeric: boolean;
  isFigure: boolean;
  isRowName: boolean;
  band: number;
  texts: string[];
  values?: (number | null)[];
}

/** atlas in atlas.go. Lines are steps, as in land.go. */
export interface AtlasData {
  ports: { name: string; about?: string[]; position: [number, number] | null }[];
  tracks: { from: number; to: number; canals: string; line: number[] }[];
  land: { coarse: number[][][]; fine: number[][][] };
}

/** On the map, x is the longitude, and y grows southwards. On the screen, both are pixels. */
export interface Point {
  x: number;
  y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Its longitudes run on past the date line. */
export interface Line {
  points: Point[];
  box: Box;
}

export interface Port {
  name: string;
  about: string[];
  place: Point | null;
}

/** Which of a port's cargo is meant. */
export type Flow = "exports" | "imports" | "transshipped";

/** What the reader has chosen. It goes by name, so that it lasts from one row of a study to the next. */
export type Choice =
  | { kind: "network" }
  | { kind: "service"; service: string }
  | { kind: "port"; port: string; flow: Flow }
  | { kind: "pair"; origin: string; destination: string };

export type Choose = (choice: Choice) => void;

/** A leg as it is drawn. Sizes are in pixels. */
export interface Stroke {
  line: Line;
  colour: string;
  width: number;
  opacity: number;
  /** How far to the right of its lane it runs. */
  offset: number;
  /** The width of a pale band under it, which stands for the ship's capacity. */
  band?: number;
  hasArrows?: boolean;
  isDashed?: boolean;
  service?: string;
}

/** A port as it is drawn. */
export interface Mark {
  port: Port;
  place: Point;
  style: "chosen" | "called" | "faint" | "skipped";
  radius: number;
  /** Higher ranks get their labels first. */
  rank: number;
  /** The numbers of its calls, if a service is chosen. */
  numbers?: string;
}

/** All that the map draws for a choice. */
export interface Scene {
  strokes: Stroke[];
  marks: Mark[];
  /** What the camera should frame. */
  focus: Box[];
  legend: string;
}
