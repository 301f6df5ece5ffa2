export {
  type Collection,
  collectionOf,
  type CollectionQuery,
  type Filter,
  type Filters,
  type RangeFilter,
  type RangeReply,
  type RangeRequest,
  type SetFilter,
  type SortKey,
  type TextFilter,
} from './collection.js'
