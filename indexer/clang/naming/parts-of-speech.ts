/**
 * The words after which Swift drops a type's name. The lists are what Swift 6.0.3 was seen to do with some 900 common
 * words: it takes `load` for a verb, but not `download`.
 */

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const PREPOSITIONS = words(`
  above after along alongside as at before below by following for from given in including inside into matching of on
  since to until using via when with within`);

const VERBS = words(`
  accept activate add adjust admit advise agree alert allow alter analyse analyze animate announce answer appear
  append apply appreciate approve argue arrange arrive ask assign attach attack attempt attend attract avoid awake
  back bake balance ban bat become beg begin behave belong bend blink boil borrow bounce bow box brake branch break
  breathe bring broadcast brush build bump burn bury buy buzz calculate call camp cancel capture care carry carve
  cast catch cause center challenge change charge chase check cheer choose chop claim clean clear click close coach
  coil collapse collect colour comb command commit communicate compare compete complain complete concern connect
  consider consist contain continue convert copy correct count cover crash crawl cross crush cure curl curve
  customize cut cycle damage dance decay decide decode decorate defer define delete deliver depend describe destroy
  detach detect develop dim disappear discover dislike dismiss display divide do double drag drain draw dress drip
  drive drop dry duplicate earn echo edit employ empty enable encode encourage end enjoy enqueue enter enumerate
  escape examine execute exercise exist expand expect explain explode export extend face fade fail fasten fax fetch
  fill film find finish fire fit fix flash flatten flip float flood flow fly focus fold follow force forget form
  found freeze gather generate get give glow glue go grab greet grip grow guard guess guide hand handle hang happen
  head heal heat help hide highlight hit hold hook hop hope hover hug hunt identify ignore imagine import improve
  include increase influence inform inject insert instruct intend interest interrupt intersect introduce invite join
  judge jump keep kick kill knock know label land last launch lay lead learn leave let level license lie like listen
  live load localize lock look lose love maintain make manage mark marry match mate matter measure meet melt merge
  mine minus miss mix move multiply nail nest nod normalize note notice notify number obey observe obtain occur
  offer open order overflow owe own pack paint park part pass paste pat pause pay peel perform permit phone pick
  pinch place plan plant play please plug poke polish pop possess post pour practice precede prefer preload prepare
  prepend present preserve press prevent print produce program promise protect provide pull pump punch push put
  question queue race raise reach read receive record reduce reflect refuse register reject relax release rely
  remain remember remind repair repeat reply report request require rescue resize resolve retain retire reverse
  review ride ring rise risk roll rub rule run rush sail satisfy save say scale scatter scrape scratch screw
  scribble scroll scrub seal search see select sell send separate serve settle shade share shop show shut sign
  signal sip sit skip sleep slip slow smash smell smile sound spare spark speak spell spend spot spray squash
  squeeze stain stamp stand standardize stare start stay steer step stir stitch stop store stretch strip stroke
  stuff subtract succeed suffer suggest suit supply support suppose suppress surround suspect suspend switch take
  talk tap teach tear tell test thank thaw think throw tick tie time tip toggle touch tour tow trace trade train
  transform translate transport trap travel traverse treat trick trip truncate trust try turn twist union unite up
  update use validate vanish visit wait wake walk want warm warn wash waste watch water wave weigh welcome win wipe
  wish wonder work wrap write zip zoom`);

export function isPreposition(word: string): boolean {
  return PREPOSITIONS.has(word.toLowerCase());
}

export function isVerb(word: string): boolean {
  const lower = word.toLowerCase();
  return VERBS.has(lower) || VERBS.has(lower.replace(/^(auto|re|de)+/, ""));
}

/** `adding`, `moving`, `dropping`. */
export function isGerund(word: string): boolean {
  const stem = /^(.+)ing$/.exec(word)?.[1];
  return stem !== undefined && [stem, `${stem}e`, stem.replace(/(.)\1$/, "$1")].some(isVerb);
}
