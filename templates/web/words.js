// The page's own words, in French and in English. Those of results, inputs and rules come from the server.

import { session } from "./session.js";

const fr = (n, one, many) => `${n} ${n > 1 ? many : one}`;
const en = (n, one, many) => `${n} ${n === 1 ? one : many}`;

const WORDS = {
  // Tabs and frame
  home: ["Accueil", "Home"],
  elements: ["Éléments", "Elements"],
  common: ["Données communes", "Common inputs"],
  code: ["Règlement", "Code"],
  rules: ["Règles", "Rules"],
  documents: ["Documents", "Documents"],
  openAnother: ["Autre projet", "Another design"],
  project: ["Projet :", "Design:"],
  untitled: ["Projet sans nom", "Untitled design"],
  edited: ["modifié", "edited"],
  editedHelp: [(name) => `${name} ne contient pas ces modifications.`, (name) => `${name} does not hold these changes.`],
  undo: ["Annuler", "Undo"],
  reservations: [
    (a, b) => `${fr(a, "avertissement", "avertissements")}, ${fr(b, "clause", "clauses")} à confirmer`,
    (a, b) => `${en(a, "warning", "warnings")}, ${en(b, "clause", "clauses")} to confirm`,
  ],
  pending: ["Calcul en cours", "Checking"],
  invalid: ["À CORRIGER", "TO CORRECT"],
  unchecked: ["Non vérifié", "Not checked"],
  notices: ["À savoir", "Notice"],
  lost: ["ferrule ne répond plus. Relancez « ferrule serve ».", "ferrule no longer answers. Start 'ferrule serve' again."],
  retry: ["Réessayer", "Try again"],
  unsaved: [
    "Le navigateur ne peut pas garder ce travail. Téléchargez le fichier de projet, dans Documents, avant de recharger ou de fermer la page.",
    "The browser cannot keep this work. Download the design file, under Documents, before you reload or close the page.",
  ],
  outdated: [
    (name) => `${name} a changé sur le disque : les verdicts affichés ne sont pas ceux de sa nouvelle version.`,
    (name) => `${name} has changed on the disk: the verdicts shown are not those of its new version.`,
  ],
  reopen: ["Ouvrir la nouvelle version", "Open the new version"],
  broken: ["La page n'a pas pu s'afficher. Rechargez-la.", "The page could not be drawn. Reload it."],

  // Home
  welcome: ["Vérifier un projet, article par article", "Check a design, clause by clause"],
  pitch: [
    "Tout se passe sur cette machine, et vos fichiers ne sont jamais modifiés.",
    "Everything runs on this machine, and your files are never changed.",
  ],
  drop: ["Déposez ici un tableur ou un fichier de projet", "Drop a spreadsheet or a design file here"],
  browse: ["Choisir un fichier", "Choose a file"],
  formats: ["Excel, OpenDocument, CSV, YAML ou JSON", "Excel, OpenDocument, CSV, YAML or JSON"],
  reading: [(name) => `Lecture de ${name}`, (name) => `Reading ${name}`],
  refused: [(name) => `${name} n'a pas été ouvert.`, (name) => `${name} was not opened.`],
  whichCode: [(name) => `Selon quel règlement vérifier ${name} ?`, (name) => `Under which code is ${name} to be checked?`],
  oneFile: ["Déposez un seul fichier à la fois.", "Drop one file at a time."],
  tooLarge: [(n) => `Plus de ${n} Mo : passez par « ferrule check ».`, (n) => `Larger than ${n} MB: use 'ferrule check'.`],
  unreadable: ["Le navigateur n'a pas pu le lire. Choisissez-le de nouveau.", "The browser could not read it. Choose it again."],
  open: ["Ouvrir", "Open"],
  openGiven: [(name) => `Ouvrir ${name}`, (name) => `Open ${name}`],
  recent: ["Travaux en cours", "Work in progress"],
  count: [(n) => fr(n, "élément", "éléments"), (n) => en(n, "element", "elements")],
  confirmForget: [
    (name) => `Retirer « ${name} » ? Ses modifications seront perdues.`,
    (name) => `Remove '${name}'? Its changes will be lost.`,
  ],
  examples: ["Partir d'un exemple", "Start from an example"],
  blank: ["Partir d'un projet vide", "Start from an empty design"],
  create: ["Créer", "Create"],
  choose: ["Choisir…", "Choose…"],

  // Elements
  openedAt: [(name, time) => `D'après ${name}, lu le ${time}`, (name, time) => `From ${name}, read on ${time}`],
  element: ["Élément", "Element"],
  verdict: ["Verdict", "Verdict"],
  highest: ["Taux le plus élevé", "Highest ratio"],
  check: ["Vérification", "Check"],
  filter: ["Filtrer", "Filter"],
  shown: [(n, all) => `${fr(n, "élément affiché", "éléments affichés")} sur ${all}.`, (n, all) => `${n} of ${all} shown.`],
  more: ["Afficher la suite", "Show more"],
  noElements: ["Ce projet n'a pas encore d'élément.", "This design has no element yet."],
  noId: ["(sans repère)", "(no id)"],
  addElement: ["Ajouter un élément", "Add an element"],
  type: ["Type", "Type"],
  add: ["Ajouter", "Add"],
  settings: ["Projet", "Design"],
  projectName: ["Nom du projet", "Name of the project"],
  stages: ["Étapes vérifiées", "Stages checked"],
  stage_design: ["calcul", "design"],
  stage_drawings: ["calcul et plans", "design and drawings"],
  stage_all: ["calcul, plans et chantier", "design, drawings and site"],

  // One element
  inputs: ["Données", "Inputs"],
  results: ["Résultats", "Results"],
  toResults: ["Aller aux résultats", "Go to the results"],
  id: ["Repère", "Id"],
  otherInputs: [(n) => `Autres données (${n})`, (n) => `Other inputs (${n})`],
  findInput: ["Chercher une donnée", "Find an input"],
  commonValue: ["donnée commune", "common input"],
  commonHelp: [
    "Elles valent pour chaque élément qui ne donne pas sa propre valeur.",
    "They hold for each element that does not give its own value.",
  ],
  toGive: ["À donner", "To give"],
  expand: ["Détailler", "Spell out"],
  fillIn: ["Renseigner", "Fill in"],
  remove: ["Retirer", "Remove"],
  none: ["aucun", "none"],
  declareNone: ["Il n'y en a pas", "There is none"],
  duplicate: ["Dupliquer", "Duplicate"],
  deleteElement: ["Supprimer l'élément", "Delete the element"],
  noVerdict: ["Pas de verdict tant qu'une donnée est à corriger.", "No verdict until the inputs are corrected."],
  missing: ["Données manquantes", "Missing inputs"],
  toSettle: ["Points à traiter", "Points to settle"],
  met: ["Vérifications satisfaites", "Checks that are met"],
  seeRule: ["Voir la règle, sa source et ses éditions", "See the rule, its source and its editions"],
  advice: ["Rendre l'élément conforme", "Make the element pass"],
  advise: ["Chercher des solutions", "Find options"],
  advising: ["Recherche en cours", "Searching"],
  apply: ["Appliquer", "Apply"],
  adviceLimits: [
    "Chaque solution vaut pour cet élément seul. Détails et bornes",
    "Each option holds for this element alone. Details and bounds",
  ],

  // Code
  codeHelp: [
    "Choisissez un autre règlement ou une autre édition pour voir ce qui changerait. Le projet garde le sien tant que vous n'adoptez pas le nouveau.",
    "Choose another code or edition to see what would change. The design keeps its own until you adopt the new one.",
  ],
  codeAndEdition: ["Règlement et édition", "Code and edition"],
  newest: ["Édition la plus récente", "Newest edition"],
  notApplied: ["Non appliqué", "Not applied"],
  adopt: ["Adopter ce règlement", "Adopt this code"],
  turned: [(n, all) => `Verdicts qui changent : ${n} sur ${all}`, (n, all) => `Verdicts that change: ${n} of ${all}`],
  detailed: [(n) => `Le détail ne porte que sur les ${n} éléments les plus touchés.`, (n) => `Only the ${n} elements most affected are detailed.`],
  packs: ["Paquets de règles comparés", "Packs of rules compared"],
  noComparison: ["La comparaison est impossible.", "No comparison can be made."],

  // Rules
  rulesOfProject: ["Celles que le règlement du projet applique.", "Those that the design's code applies."],
  allRules: ["Toutes les règles, à leur édition la plus récente.", "Every rule, at its newest edition."],
  search: ["Rechercher", "Search"],
  searchHint: ["Titre, article ou identifiant", "Title, clause or id"],
  found: [
    (n, listed) => fr(n, "règle", "règles") + (listed < n ? ` ; voici les ${listed} premières` : ""),
    (n, listed) => en(n, "rule", "rules") + (listed < n ? `; these are the first ${listed}` : ""),
  ],
  pickRule: ["Choisissez une règle pour voir sa formule, sa source et ses éditions.", "Choose a rule to see its formula, source and editions."],
  edition: ["Édition", "Edition"],
  asWritten: ["Telle qu'elle est écrite", "As it is written"],

  // Documents
  documentsHelp: ["Chacun reprend le projet tel qu'il est à l'écran.", "Each is made from the design as it is on screen."],
  noteTitle: ["Note de vérification", "Calculation note"],
  noteHelp: ["Données, coupes et calcul de chaque article, à signer.", "Inputs, sections and the calculation of each clause, to sign."],
  noteFile: ["note", "note"],
  summaryTitle: ["Synthèse", "Summary"],
  summaryHelp: ["Verdicts, points à traiter et hypothèses, sans les calculs.", "Verdicts, points to settle and assumptions, with no calculations."],
  summaryFile: ["synthese", "summary"],
  checklistTitle: ["Liste de contrôle", "Checklist"],
  checklistHelp: ["Les articles de toutes les étapes : calcul, plans et chantier.", "The clauses of every stage: design, drawings and site."],
  checklistFile: ["controle", "checklist"],
  resultsTitle: ["Tableau des résultats", "Table of results"],
  resultsHelp: ["Une ligne par résultat, à trier et à filtrer.", "One row a result, to sort and filter."],
  resultsFile: ["resultats", "results"],
  designTitle: ["Fichier de projet", "Design file"],
  designHelp: ["Vos données, à archiver ou à rouvrir ici.", "Your inputs, to keep or to open here again."],
  designFile: ["projet", "design"],
  preparing: [(name) => `Préparation de ${name}`, (name) => `Preparing ${name}`],
  downloaded: [(name) => `${name} est téléchargé.`, (name) => `${name} is downloaded.`],
  noDocument: ["Le document n'a pas été produit.", "The document was not made."],
};

export function say(key, ...values) {
  const words = WORDS[key][session.language === "en" ? 1 : 0];
  return typeof words === "function" ? words(...values) : words;
}
