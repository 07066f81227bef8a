// The tests are mostly short runs, of which the compiler would take a fifth.
import { compileLess } from '../threads/compiler';

compileLess();
