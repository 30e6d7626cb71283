import type { Library } from "../../../rust/library.js";
import { arrayLibrary } from "./array.js";
import { iteratorLibrary } from "../iter/iterator.js";
import { rangeLibrary } from "../iter/range.js";
import { iterFunctions } from "../iter/sources.js";
import { sumLibrary } from "../iter/sum.js";
import { tryLibrary } from "../iter/try.js";
import { binaryHeapLibrary } from "./binary-heap.js";
import { byteSliceLibrary } from "./byte-slice.js";
import { joiningLibrary } from "./joining.js";
import { linkedListLibrary } from "./linked-list.js";
import { mapLibrary } from "./map.js";
import { setLibrary } from "./set.js";
import { sliceLibrary } from "./slice.js";
import { sliceArraysLibrary } from "./slice-arrays.js";
import { sliceIndexLibrary } from "./slice-index.js";
import { vecLibrary } from "./vec.js";
import { vecDequeLibrary } from "./vec-deque.js";

export const collectionsLibrary: Library = [
  ...iteratorLibrary,
  ...sumLibrary,
  ...tryLibrary,
  iterFunctions,
  ...rangeLibrary,
  ...sliceLibrary,
  ...arrayLibrary,
  ...sliceIndexLibrary,
  ...sliceArraysLibrary,
  ...byteSliceLibrary,
  ...joiningLibrary,
  ...vecLibrary,
  ...vecDequeLibrary,
  ...linkedListLibrary,
  ...binaryHeapLibrary,
  ...mapLibrary,
  ...setLibrary,
];
