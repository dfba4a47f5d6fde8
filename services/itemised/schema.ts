export { writeXsd as itemisedSchema } from '@/formats/itemised/xsd';
