// Test files share a process, and what one has built must not shorten the runs of the next.
import { clearCache } from '../search/cache';

clearCache();
