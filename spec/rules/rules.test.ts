import { ownAnswers } from "./own-answers.js";
import { findPages } from "./pages.js";
import { testPages } from "./register.js";

testPages(findPages(), ownAnswers);
