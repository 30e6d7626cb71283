/** The types that stand for numbers. Each sorts in an order of its own. */

export interface ItemForm {
  readonly type: string;
  readonly definition: readonly string[];
  /** The item for the number `n`. */
  readonly pack: string;
  /** The number for the item `it`. */
  readonly unpack: string;
  readonly literal: (n: number) => string;
}

const derive = [
  "",
  "#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]",
  "#[derive(serde::Serialize, serde::Deserialize)]",
];

const forms = {
  struct: {
    type: "Reading",
    definition: [
      ...derive,
      "pub struct Reading {",
      "    pub odd: bool,",
      "    pub half: u32,",
      "}",
    ],
    pack: "Reading { odd: n % 2 == 1, half: n / 2 }",
    unpack: "(it.half * 2 + it.odd as u32)",
    literal: (n) => `Reading { odd: ${n % 2 === 1}, half: ${n >> 1} }`,
  },
  enum: {
    type: "Message",
    definition: [
      ...derive,
      "pub enum Message {",
      "    Put(u32),",
      "    Ping,",
      "    Move { to: u32 },",
      "}",
    ],
    pack: "if n == 3 { Message::Ping } else if n % 2 == 0 { Message::Put(n) } else { Message::Move { to: n } }",
    unpack: "(match it { Message::Ping => 3, Message::Put(n) => n, Message::Move { to: n } => n })",
    literal: (n) =>
      n === 3 ? "Message::Ping" : n % 2 === 0 ? `Message::Put(${n})` : `Message::Move { to: ${n} }`,
  },
  string: {
    type: "String",
    definition: [],
    pack: 'format!("é{}", n + 7)',
    unpack: "(it[2..].parse::<u32>().unwrap() - 7)",
    literal: (n) => `"é${n + 7}".to_string()`,
  },
} satisfies Record<string, ItemForm>;

const number: ItemForm = { type: "u32", definition: [], pack: "n", unpack: "it", literal: String };

export type ItemKind = keyof typeof forms;
export const itemKinds = Object.keys(forms) as ItemKind[];

export function formOf(kind: ItemKind | undefined): ItemForm {
  return kind ? forms[kind] : number;
}

/** Whether an operator's code only passes on, compares or hashes items, and so needs no numbers. */
export function carriesAnyItem(code: string): boolean {
  return !/q!|u32|\$(key|pair|append|add)|keys\(|default\(/.test(code);
}
