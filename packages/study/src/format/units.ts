export { convert, readTimeUnit, TIME_UNITS, type TimeUnit } from '@fpolicy/logs/text';
