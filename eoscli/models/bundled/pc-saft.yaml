name: pc-saft
description: PC-SAFT with association, fitted for each fluid; it predicts its own critical point
source: Gross and Sadowski (2001, 2002); parameters fitted by eoscli to the bundled data
theory: pc-saft
fluids:
  1-butene: {m: 2.28328638268, sigma_angstrom: 3.64667972267, epsilon_k: 222.138915516, sites: none}
  acetone: {m: 2.74941571894, sigma_angstrom: 3.26913385587, epsilon_k: 254.76585908, sites: none}
  ammonia: {m: 2.44509052813, sigma_angstrom: 2.37260825412, epsilon_k: 213.683525359, sites: none}
  argon: {m: 0.897888916572, sigma_angstrom: 3.52551359003, epsilon_k: 124.20406843, sites: none}
  benzene: {m: 2.4804406827, sigma_angstrom: 3.63517356795, epsilon_k: 286.359624855, sites: none}
  butane: {m: 2.31329041516, sigma_angstrom: 3.71615138012, epsilon_k: 223.988599754, sites: none}
  carbon-dioxide: {m: 2.55483868728, sigma_angstrom: 2.5683546083, epsilon_k: 152.608148049, sites: none}
  carbon-monoxide: {m: 1.34889060167, sigma_angstrom: 3.21894759425, epsilon_k: 90.1366040244, sites: none}
  carbonyl-sulfide: {m: 1.62988404694, sigma_angstrom: 3.43360661968, epsilon_k: 235.829511237, sites: none}
  chlorine: {m: 1.56704340108, sigma_angstrom: 3.35871003398, epsilon_k: 264.074231126, sites: none}
  cis-2-butene: {m: 2.389287679, sigma_angstrom: 3.5631543572, epsilon_k: 225.905461054, sites: none}
  cyclohexane: {m: 2.50179577326, sigma_angstrom: 3.85296969219, epsilon_k: 280.134243529, sites: none}
  cyclopentane: {m: 2.3416851083, sigma_angstrom: 3.72376779442, epsilon_k: 267.240554684, sites: none}
  cyclopropane: {m: 1.82325569118, sigma_angstrom: 3.4865586115, epsilon_k: 235.308036723, sites: none}
  D4: {m: 5.93473488914, sigma_angstrom: 4.08491697509, epsilon_k: 210.794199713, sites: none}
  D5: {m: 6.98147549565, sigma_angstrom: 4.16508648038, epsilon_k: 209.353982399, sites: none}
  D6: {m: 7.33202958057, sigma_angstrom: 4.37240436217, epsilon_k: 216.353540279, sites: none}
  decane: {m: 4.62454444621, sigma_angstrom: 3.84519530594, epsilon_k: 245.036767597, sites: none}
  dichloroethane: {m: 2.68082619067, sigma_angstrom: 3.40769997423, epsilon_k: 279.666537501, sites: none}
  diethyl-ether: {m: 2.97628395118, sigma_angstrom: 3.50460435804, epsilon_k: 219.838590122, sites: none}
  dimethyl-carbonate: {m: 3.32196127602, sigma_angstrom: 3.22978971821, epsilon_k: 251.528936216, sites: none}
  dimethyl-ether: {m: 2.29732049315, sigma_angstrom: 3.24374693028, epsilon_k: 211.960593372, sites: none}
  dodecane: {m: 5.45081432991, sigma_angstrom: 3.84834255342, epsilon_k: 246.015099099, sites: none}
  ethane: {m: 1.60722049368, sigma_angstrom: 3.52585523115, epsilon_k: 191.335072678, sites: none}
  ethanol: {m: 2.5549999429, sigma_angstrom: 3.09114400201, epsilon_k: 193.014896705, kappa_ab: 0.0373274768694, epsilon_k_ab: 2619.06142289, sites: 2B}
  ethylbenzene: {m: 3.06833467943, sigma_angstrom: 3.7928448464, epsilon_k: 288.155275953, sites: none}
  ethylene: {m: 1.58205335029, sigma_angstrom: 3.41744703548, epsilon_k: 177.889742905, sites: none}
  ethylene-oxide: {m: 2.19643808393, sigma_angstrom: 3.0753235252, epsilon_k: 257.001527441, sites: none}
  fluorine: {m: 1.3653002802, sigma_angstrom: 2.88436676241, epsilon_k: 97.2574763466, sites: none}
  heavy-water: {m: 4.11732888041, sigma_angstrom: 1.77415722444, epsilon_k: 161.536221004, kappa_ab: 0.945566049827, epsilon_k_ab: 1131.54037968, sites: 4C}
  heptane: {m: 3.45592552984, sigma_angstrom: 3.80558360174, epsilon_k: 239.602495541, sites: none}
  hexane: {m: 3.06656317138, sigma_angstrom: 3.78860168039, epsilon_k: 236.440284178, sites: none}
  HFE143m: {m: 2.89104163877, sigma_angstrom: 3.24758061229, epsilon_k: 182.160802309, sites: none}
  hydrogen-chloride: {m: 1.61596669621, sigma_angstrom: 2.93011731476, epsilon_k: 206.6517221, sites: none}
  hydrogen-sulfide: {m: 1.67492341577, sigma_angstrom: 3.03740342915, epsilon_k: 228.174144528, sites: none}
  isobutane: {m: 2.24200638258, sigma_angstrom: 3.76967274719, epsilon_k: 217.534787892, sites: none}
  isobutene: {m: 2.29663232759, sigma_angstrom: 3.63586134957, epsilon_k: 220.800915392, sites: none}
  isohexane: {m: 2.92816076294, sigma_angstrom: 3.84705173898, epsilon_k: 235.918640497, sites: none}
  isopentane: {m: 2.53222587889, sigma_angstrom: 3.83440564844, epsilon_k: 232.513351144, sites: none}
  krypton: {m: 0.896606510271, sigma_angstrom: 3.76847832213, epsilon_k: 172.942788755, sites: none}
  m-xylene: {m: 3.15383993517, sigma_angstrom: 3.76284472736, epsilon_k: 285.685127714, sites: none}
  MD2M: {m: 6.59346572825, sigma_angstrom: 4.15954665222, epsilon_k: 207.354788597, sites: none}
  MD3M: {m: 7.51683992096, sigma_angstrom: 4.25539914929, epsilon_k: 208.7214969, sites: none}
  MD4M: {m: 8.6996008366, sigma_angstrom: 4.28184081755, epsilon_k: 207.394005721, sites: none}
  MDM: {m: 5.4662459089, sigma_angstrom: 4.08195138123, epsilon_k: 207.864383687, sites: none}
  methane: {m: 0.996091251472, sigma_angstrom: 3.7108882687, epsilon_k: 150.328405327, sites: none}
  methanol: {m: 2.40719742788, sigma_angstrom: 2.76760670488, epsilon_k: 179.275072166, kappa_ab: 0.102825787016, epsilon_k_ab: 2419.9168932, sites: 2B}
  methyl-linoleate: {m: 7.55729031547, sigma_angstrom: 3.95813290892, epsilon_k: 270.427814503, sites: none}
  methyl-linolenate: {m: 9.27128121249, sigma_angstrom: 3.64604767643, epsilon_k: 250.232256939, sites: none}
  methyl-oleate: {m: 7.99256285359, sigma_angstrom: 3.91318451836, epsilon_k: 262.640360334, sites: none}
  methyl-palmitate: {m: 7.56379648293, sigma_angstrom: 3.8665187572, epsilon_k: 258.99682986, sites: none}
  methyl-stearate: {m: 8.33698339534, sigma_angstrom: 3.88238469986, epsilon_k: 258.84646674, sites: none}
  MM: {m: 4.23724396109, sigma_angstrom: 3.98400931247, epsilon_k: 209.823476335, sites: none}
  neon: {m: 0.741096616348, sigma_angstrom: 3.15846752999, epsilon_k: 38.8351438786, sites: none}
  neopentane: {m: 2.35870277952, sigma_angstrom: 3.95158035139, epsilon_k: 225.507772728, sites: none}
  nitrogen: {m: 1.23613027271, sigma_angstrom: 3.30378589298, epsilon_k: 89.4421826772, sites: none}
  nitrous-oxide: {m: 2.0978861342, sigma_angstrom: 2.79638492403, epsilon_k: 170.389363862, sites: none}
  nonane: {m: 4.23303186052, sigma_angstrom: 3.83267573983, epsilon_k: 243.77925361, sites: none}
  novec649: {m: 4.82530639002, sigma_angstrom: 3.61098845293, epsilon_k: 170.209984513, sites: none}
  o-xylene: {m: 3.07927521381, sigma_angstrom: 3.77439122731, epsilon_k: 294.128758518, sites: none}
  octane: {m: 3.83524501995, sigma_angstrom: 3.82687097499, epsilon_k: 242.224020048, sites: none}
  oxygen: {m: 1.12974214356, sigma_angstrom: 3.19947478412, epsilon_k: 114.595313616, sites: none}
  p-xylene: {m: 3.10765112002, sigma_angstrom: 3.78905524087, epsilon_k: 287.378693225, sites: none}
  pentane: {m: 2.68435971637, sigma_angstrom: 3.76055159531, epsilon_k: 231.674712271, sites: none}
  perfluorobutane: {m: 3.98298977379, sigma_angstrom: 3.48183008957, epsilon_k: 159.53410485, sites: none}
  perfluorohexane: {m: 4.88320772307, sigma_angstrom: 3.6366450828, epsilon_k: 173.271488398, sites: none}
  perfluoropentane: {m: 4.34108746415, sigma_angstrom: 3.59825225259, epsilon_k: 169.020907353, sites: none}
  propane: {m: 1.98849580573, sigma_angstrom: 3.62402471533, epsilon_k: 208.987204985, sites: none}
  propylene: {m: 1.96305627685, sigma_angstrom: 3.5328535064, epsilon_k: 207.100318846, sites: none}
  propylene-glycol: {m: 3.7966858037, sigma_angstrom: 3.00700977147, epsilon_k: 199.84573855, kappa_ab: 0.112344489973, epsilon_k_ab: 1980.20833804, sites: 4C}
  propyne: {m: 2.40070188099, sigma_angstrom: 3.14582191168, epsilon_k: 208.526150239, sites: none}
  R11: {m: 2.30197508912, sigma_angstrom: 3.68150349144, epsilon_k: 247.740913037, sites: none}
  R1123: {m: 2.65619877668, sigma_angstrom: 3.04551930196, epsilon_k: 164.196004842, sites: none}
  R113: {m: 2.80670201394, sigma_angstrom: 3.75869614614, epsilon_k: 234.305989499, sites: none}
  R1130(E): {m: 2.34247281032, sigma_angstrom: 3.50304218957, epsilon_k: 270.510801191, sites: none}
  R1132a: {m: 2.13776091652, sigma_angstrom: 3.23016378998, epsilon_k: 165.63430079, sites: none}
  R1132(E): {m: 2.65993041202, sigma_angstrom: 2.95902585158, epsilon_k: 172.676534437, sites: none}
  R114: {m: 2.76453020463, sigma_angstrom: 3.65411207424, epsilon_k: 202.758876661, sites: none}
  R115: {m: 2.73888056845, sigma_angstrom: 3.51822557404, epsilon_k: 171.580756575, sites: none}
  R116: {m: 2.82520053395, sigma_angstrom: 3.30859568248, epsilon_k: 140.127500809, sites: none}
  R12: {m: 2.21296891517, sigma_angstrom: 3.56756262182, epsilon_k: 206.476249307, sites: none}
  R1224yd(Z): {m: 3.43245834759, sigma_angstrom: 3.32423479172, epsilon_k: 189.50412831, sites: none}
  R123: {m: 3.02806175386, sigma_angstrom: 3.46422107017, epsilon_k: 212.968664909, sites: none}
  R1233zd(E): {m: 3.09186675668, sigma_angstrom: 3.4047289749, epsilon_k: 203.645643865, sites: none}
  R1234yf: {m: 2.85120064235, sigma_angstrom: 3.36500363114, epsilon_k: 177.12566641, sites: none}
  R1234ze(E): {m: 3.21519405586, sigma_angstrom: 3.19689029397, epsilon_k: 174.167746857, sites: none}
  R1234ze(Z): {m: 3.11701563704, sigma_angstrom: 3.28207438712, epsilon_k: 198.400766338, sites: none}
  R124: {m: 3.06217376014, sigma_angstrom: 3.30733159439, epsilon_k: 183.408073069, sites: none}
  R1243zf: {m: 2.64094762974, sigma_angstrom: 3.41545016733, epsilon_k: 188.950452217, sites: none}
  R125: {m: 3.19628173191, sigma_angstrom: 3.09165807036, epsilon_k: 154.493739536, sites: none}
  R13: {m: 2.19265183697, sigma_angstrom: 3.37848620472, epsilon_k: 162.35960988, sites: none}
  R1336mzz(E): {m: 4.11763575901, sigma_angstrom: 3.21562191494, epsilon_k: 166.318870834, sites: none}
  R1336mzz(Z): {m: 3.7618227551, sigma_angstrom: 3.35678448327, epsilon_k: 190.893762809, sites: none}
  R134a: {m: 3.24655091933, sigma_angstrom: 3.01608033704, epsilon_k: 170.662515695, sites: none}
  R13I1: {m: 2.09877041523, sigma_angstrom: 3.71925086977, epsilon_k: 218.699806419, sites: none}
  R14: {m: 2.24505474172, sigma_angstrom: 3.10467129694, epsilon_k: 120.54385019, sites: none}
  R141b: {m: 2.57160178918, sigma_angstrom: 3.57292383647, epsilon_k: 239.034154824, sites: none}
  R142b: {m: 2.56301436249, sigma_angstrom: 3.42760395328, epsilon_k: 206.773113155, sites: none}
  R143a: {m: 2.60609249274, sigma_angstrom: 3.2384896041, epsilon_k: 175.087777004, sites: none}
  R152a: {m: 2.64871397022, sigma_angstrom: 3.12353558385, epsilon_k: 194.927221239, sites: none}
  R161: {m: 2.31091407365, sigma_angstrom: 3.16875605961, epsilon_k: 200.520461772, sites: none}
  R21: {m: 2.45584317647, sigma_angstrom: 3.33224133389, epsilon_k: 230.933909426, sites: none}
  R218: {m: 3.3217806718, sigma_angstrom: 3.44436941247, epsilon_k: 153.951181334, sites: none}
  R22: {m: 2.47224114179, sigma_angstrom: 3.13441792983, epsilon_k: 189.136955429, sites: none}
  R227ea: {m: 3.65279762479, sigma_angstrom: 3.2713640902, epsilon_k: 161.329760417, sites: none}
  R23: {m: 2.61429269929, sigma_angstrom: 2.84177844239, epsilon_k: 151.182651331, sites: none}
  R236ea: {m: 3.68426736023, sigma_angstrom: 3.19134234831, epsilon_k: 177.175131789, sites: none}
  R236fa: {m: 3.80660592811, sigma_angstrom: 3.17738980108, epsilon_k: 168.708737213, sites: none}
  R245ca: {m: 3.72154660892, sigma_angstrom: 3.12633919208, epsilon_k: 190.744498115, sites: none}
  R245fa: {m: 3.7829410508, sigma_angstrom: 3.12039295205, epsilon_k: 181.585948165, sites: none}
  R32: {m: 2.47443360852, sigma_angstrom: 2.79973424974, epsilon_k: 185.263458126, sites: none}
  R365mfc: {m: 3.68899858337, sigma_angstrom: 3.36906960835, epsilon_k: 197.672728452, sites: none}
  R40: {m: 1.97438541664, sigma_angstrom: 3.20377814129, epsilon_k: 237.435563861, sites: none}
  R41: {m: 1.89943231897, sigma_angstrom: 2.97571959834, epsilon_k: 190.121970272, sites: none}
  RC318: {m: 3.63665361303, sigma_angstrom: 3.4006225369, epsilon_k: 166.944401313, sites: none}
  sulfur-dioxide: {m: 2.75253854894, sigma_angstrom: 2.71596266712, epsilon_k: 210.136421583, sites: none}
  sulfur-hexafluoride: {m: 2.5247655454, sigma_angstrom: 3.30906686613, epsilon_k: 160.310243349, sites: none}
  tetrahydrofuran: {m: 2.54407068382, sigma_angstrom: 3.47236622234, epsilon_k: 272.722896269, sites: none}
  toluene: {m: 2.76937763153, sigma_angstrom: 3.73214832489, epsilon_k: 288.65740295, sites: none}
  trans-2-butene: {m: 2.30670736912, sigma_angstrom: 3.63296593442, epsilon_k: 227.310794163, sites: none}
  undecane: {m: 5.01785394008, sigma_angstrom: 3.85137448139, epsilon_k: 246.018530604, sites: none}
  vinyl-chloride: {m: 2.11028128208, sigma_angstrom: 3.37923110669, epsilon_k: 233.127298654, sites: none}
  water: {m: 3.45978173161, sigma_angstrom: 1.88388607629, epsilon_k: 155.356980746, kappa_ab: 0.609964455853, epsilon_k_ab: 1355.39295154, sites: 4C}
  xenon: {m: 0.924866283881, sigma_angstrom: 4.05243111841, epsilon_k: 236.583531544, sites: none}
  1,1,1-trichloroethane: {m: 2.47959815771, sigma_angstrom: 3.76188872396, epsilon_k: 278.122109477, sites: none}
  1,1,2,2-tetrachlorodifluoroethane: {m: 3.14082225908, sigma_angstrom: 3.72031219035, epsilon_k: 252.59004881, sites: none}
  1,1,2,2-tetrachloroethane: {m: 3.11956701683, sigma_angstrom: 3.60515958546, epsilon_k: 296.624864013, sites: none}
  1,1,2-trichloroethane: {m: 2.74861207407, sigma_angstrom: 3.60405371392, epsilon_k: 296.187409139, sites: none}
  1,1-dibromoethane: {m: 3.03647418344, sigma_angstrom: 3.42166326714, epsilon_k: 277.775058189, sites: none}
  1,1-dichloroethane: {m: 2.68704558284, sigma_angstrom: 3.43411500448, epsilon_k: 255.684179373, sites: none}
  1,1-dichloroethene: {m: 2.41136677648, sigma_angstrom: 3.47296511042, epsilon_k: 252.160613403, sites: none}
  1,1-dichloropropane: {m: 2.76668703731, sigma_angstrom: 3.61184175051, epsilon_k: 273.160642738, sites: none}
  1,1-dimethoxyethane: {m: 3.16956001369, sigma_angstrom: 3.49270053807, epsilon_k: 233.414325991, sites: none}
  1,1-dimethylcyclohexane: {m: 2.7753129325, sigma_angstrom: 4.12736451249, epsilon_k: 286.815938218, sites: none}
  1,2,3,4-tetramethylbenzene: {m: 3.72701765313, sigma_angstrom: 3.83107296192, epsilon_k: 301.019529692, sites: none}
  1,2,3,5-tetramethylbenzene: {m: 3.87623599646, sigma_angstrom: 3.79283558226, epsilon_k: 289.696544973, sites: none}
  1,2,3-trimethylbenzene: {m: 3.41929990916, sigma_angstrom: 3.77996684072, epsilon_k: 297.3308806, sites: none}
  1,2,4,5-tetramethylbenzene: {m: 3.95528358132, sigma_angstrom: 3.76027119136, epsilon_k: 285.800508294, sites: none}
  1,2,4-trimethylbenzene: {m: 3.49282236344, sigma_angstrom: 3.79040281505, epsilon_k: 288.459490449, sites: none}
  1,2-butadiene: {m: 2.22294821175, sigma_angstrom: 3.5847232545, epsilon_k: 243.485478083, sites: none}
  1,2-butanediol: {m: 4.58366744537, sigma_angstrom: 3.03929121303, epsilon_k: 241.684915857, kappa_ab: 0.100722261379, epsilon_k_ab: 1302.96659019, sites: 4C}
  1,2-dibromoethane: {m: 2.45386140341, sigma_angstrom: 3.66567613007, epsilon_k: 334.434869236, sites: none}
  1,2-dichloropropane: {m: 2.65916493716, sigma_angstrom: 3.67494857954, epsilon_k: 285.238272256, sites: none}
  1,2-dimethoxypropane: {m: 3.57109750189, sigma_angstrom: 3.53654758154, epsilon_k: 236.02782779, sites: none}
  1,2-pentadiene: {m: 2.59206314354, sigma_angstrom: 3.63702835029, epsilon_k: 247.930824843, sites: none}
  1,3-butadiene: {m: 2.24173966241, sigma_angstrom: 3.5848591876, epsilon_k: 227.949497175, sites: none}
  1,3-butanediol: {m: 4.84326040991, sigma_angstrom: 2.97568662824, epsilon_k: 232.100426187, kappa_ab: 0.153461905302, epsilon_k_ab: 1375.10675331, sites: 4C}
  1,4-dioxane: {m: 2.98589712131, sigma_angstrom: 3.37304025966, epsilon_k: 275.210529236, sites: none}
  1,4-pentadiene: {m: 2.43655509445, sigma_angstrom: 3.75110191579, epsilon_k: 239.619690714, sites: none}
  1-butanol: {m: 2.76001182267, sigma_angstrom: 3.59676255769, epsilon_k: 257.97814151, kappa_ab: 0.00726525876908, epsilon_k_ab: 2549.09757302, sites: 2B}
  1-butyne: {m: 2.76234630707, sigma_angstrom: 3.29486084821, epsilon_k: 213.279398516, sites: none}
  1-chlorobutane: {m: 2.75471036658, sigma_angstrom: 3.68839658048, epsilon_k: 264.7402101, sites: none}
  1-chloropentane: {m: 2.8374181583, sigma_angstrom: 3.85823049318, epsilon_k: 279.35288793, sites: none}
  1-chloropropane: {m: 2.56394607295, sigma_angstrom: 3.53064623317, epsilon_k: 252.977664503, sites: none}
  1-decanol: {m: 4.09959083152, sigma_angstrom: 4.07348051916, epsilon_k: 284.204627107, kappa_ab: 0.00223444661674, epsilon_k_ab: 3065.42878202, sites: 2B}
  1-decene: {m: 4.35368143227, sigma_angstrom: 3.8925482308, epsilon_k: 250.582059791, sites: none}
  1-decyne: {m: 4.77110454879, sigma_angstrom: 3.70997939711, epsilon_k: 242.798892259, sites: none}
  1-ethylnaphthalene: {m: 3.86501824464, sigma_angstrom: 3.85471334561, epsilon_k: 329.857882187, sites: none}
  1-heptanol: {m: 4.017874942, sigma_angstrom: 3.69597920111, epsilon_k: 259.362716675, kappa_ab: 0.0023256540359, epsilon_k_ab: 2813.67901355, sites: 2B}
  1-heptene: {m: 3.30301196952, sigma_angstrom: 3.81532532176, epsilon_k: 243.021632204, sites: none}
  1-heptyne: {m: 3.42419402455, sigma_angstrom: 3.69180616853, epsilon_k: 243.940037147, sites: none}
  1-hexanol: {m: 3.1513912134, sigma_angstrom: 3.82534838756, epsilon_k: 272.411948339, kappa_ab: 0.00599549506085, epsilon_k_ab: 2614.03021115, sites: 2B}
  1-hexene: {m: 2.93595149657, sigma_angstrom: 3.79065999227, epsilon_k: 239.224564309, sites: none}
  1-hexyne: {m: 3.1481170094, sigma_angstrom: 3.60093538788, epsilon_k: 237.714354809, sites: none}
  1-methylcyclopentene: {m: 2.65884805777, sigma_angstrom: 3.72786904721, epsilon_k: 266.948895485, sites: none}
  1-methylnaphthalene: {m: 3.37464297186, sigma_angstrom: 3.90921173206, epsilon_k: 346.752038591, sites: none}
  1-nonanol: {m: 3.90493251222, sigma_angstrom: 3.99397078969, epsilon_k: 283.290492973, kappa_ab: 0.00126008279431, epsilon_k_ab: 3180.4375732, sites: 2B}
  1-nonene: {m: 3.98442619322, sigma_angstrom: 3.87762448833, epsilon_k: 249.128600033, sites: none}
  1-nonyne: {m: 4.58635967869, sigma_angstrom: 3.62223392303, epsilon_k: 236.000897444, sites: none}
  1-octanol: {m: 4.28200524318, sigma_angstrom: 3.73083566304, epsilon_k: 264.031931033, kappa_ab: 0.00215951183353, epsilon_k_ab: 2804.76646398, sites: 2B}
  1-octene: {m: 3.74534377211, sigma_angstrom: 3.80742409689, epsilon_k: 243.06969539, sites: none}
  1-octyne: {m: 3.85196388058, sigma_angstrom: 3.70550681108, epsilon_k: 243.916148318, sites: none}
  1-pentanol: {m: 3.99861929425, sigma_angstrom: 3.33055429638, epsilon_k: 238.582829445, kappa_ab: 0.0117884533308, epsilon_k_ab: 2130.02257111, sites: 2B}
  1-pentene: {m: 2.56874576704, sigma_angstrom: 3.75071087739, epsilon_k: 233.69360336, sites: none}
  1-pentyne: {m: 2.83135654895, sigma_angstrom: 3.54434201864, epsilon_k: 230.771832178, sites: none}
  1-propanol: {m: 3.15062006094, sigma_angstrom: 3.16079836402, epsilon_k: 208.865281115, kappa_ab: 0.036737065637, epsilon_k_ab: 2363.60874079, sites: 2B}
  1-undecanol: {m: 4.49895058279, sigma_angstrom: 4.05468560285, epsilon_k: 284.77793654, kappa_ab: 0.000866169895323, epsilon_k_ab: 3270.99144744, sites: 2B}
  2,2,3,3-tetramethylbutane: {m: 2.69433808589, sigma_angstrom: 4.26766596975, epsilon_k: 277.88938578, sites: none}
  2,2-dimethylbutane: {m: 2.63636847517, sigma_angstrom: 3.98414852359, epsilon_k: 241.516452552, sites: none}
  2,3,3-trimethylpentane: {m: 3.00852659574, sigma_angstrom: 4.10562848153, epsilon_k: 268.365639106, sites: none}
  2,3-dimethylbutane: {m: 2.70261222001, sigma_angstrom: 3.93872123113, epsilon_k: 244.987555227, sites: none}
  2,3-dimethylpentane: {m: 3.03739496235, sigma_angstrom: 3.94246219577, epsilon_k: 250.967805056, sites: none}
  2,3-pentadiene: {m: 2.79203416467, sigma_angstrom: 3.54715605875, epsilon_k: 240.064072657, sites: none}
  2,4,6-trinitrotoluene: {m: 5.91299881417, sigma_angstrom: 3.37559018434, epsilon_k: 315.146820288, sites: none}
  2-butyne: {m: 2.65156004053, sigma_angstrom: 3.32836068036, epsilon_k: 234.716262029, sites: none}
  2-chloropropane: {m: 2.4439865896, sigma_angstrom: 3.60514662524, epsilon_k: 249.88408418, sites: none}
  2-ethylbutanoic-acid: {m: 5.47336617186, sigma_angstrom: 3.14438803925, epsilon_k: 221.447549005, kappa_ab: 0.448528817622, epsilon_k_ab: 2193.280278, sites: 1A}
  2-ethylhexanoic-acid: {m: 5.64190584121, sigma_angstrom: 3.38921749561, epsilon_k: 243.384640319, kappa_ab: 0.0175203966933, epsilon_k_ab: 3146.81597818, sites: 1A}
  2-ethylnaphthalene: {m: 3.665495002, sigma_angstrom: 3.95242402388, epsilon_k: 337.759498593, sites: none}
  2-heptanol: {m: 3.51743076595, sigma_angstrom: 3.84638635505, epsilon_k: 259.857197167, kappa_ab: 0.00518754397352, epsilon_k_ab: 2586.33016659, sites: 2B}
  2-heptanone: {m: 3.97336374672, sigma_angstrom: 3.63954414432, epsilon_k: 257.560379443, sites: none}
  2-hexanone: {m: 3.68796922965, sigma_angstrom: 3.55815804527, epsilon_k: 254.947453922, sites: none}
  2-hexyne: {m: 2.95979947527, sigma_angstrom: 3.69919436501, epsilon_k: 256.723632449, sites: none}
  2-methyl-1-butene: {m: 2.65172269794, sigma_angstrom: 3.69068745178, epsilon_k: 230.895875, sites: none}
  2-methyl-1-butene-3-yne: {m: 2.0002773299, sigma_angstrom: 3.9141996745, epsilon_k: 276.549583361, sites: none}
  2-methyl-2-butene: {m: 2.6650405555, sigma_angstrom: 3.68136556819, epsilon_k: 236.341158773, sites: none}
  2-methylbutanoic-acid: {m: 4.98965092073, sigma_angstrom: 3.08832001302, epsilon_k: 223.809116648, kappa_ab: 0.380062674397, epsilon_k_ab: 2206.49891406, sites: 1A}
  2-methylnaphthalene: {m: 3.38071349576, sigma_angstrom: 3.927436929, epsilon_k: 345.062223042, sites: none}
  2-methyloctanoic-acid: {m: 5.84548147315, sigma_angstrom: 3.46557456375, epsilon_k: 238.270407495, kappa_ab: 0.0871047708877, epsilon_k_ab: 2988.83998134, sites: 1A}
  2-octanone: {m: 4.30573095714, sigma_angstrom: 3.68781893578, epsilon_k: 257.889343884, sites: none}
  2-pentanone: {m: 3.36013250101, sigma_angstrom: 3.48438757249, epsilon_k: 252.962015796, sites: none}
  2-pentyl-mercaptan: {m: 3.04561127614, sigma_angstrom: 3.80928952219, epsilon_k: 270.575218048, sites: none}
  2-pentyne: {m: 2.58447140647, sigma_angstrom: 3.64875115868, epsilon_k: 258.180238721, sites: none}
  2-propyl-mercaptan: {m: 2.49126850439, sigma_angstrom: 3.64209088362, epsilon_k: 261.337896585, sites: none}
  3-heptanone: {m: 4.22533940536, sigma_angstrom: 3.53815478199, epsilon_k: 247.689968786, sites: none}
  3-hexanone: {m: 3.61281794363, sigma_angstrom: 3.57382519216, epsilon_k: 255.260638311, sites: none}
  3-hexyne: {m: 2.84463917414, sigma_angstrom: 3.74290529274, epsilon_k: 259.463531102, sites: none}
  3-methyl-1,2-butadiene: {m: 2.66668944068, sigma_angstrom: 3.61344879885, epsilon_k: 239.93657923, sites: none}
  3-methyl-1-butyne: {m: 2.82796299392, sigma_angstrom: 3.549196079, epsilon_k: 222.181661, sites: none}
  3-methylcyclopentene: {m: 2.67282936477, sigma_angstrom: 3.7237029501, epsilon_k: 257.226894948, sites: none}
  3-methylpentane: {m: 2.82580526685, sigma_angstrom: 3.88077581078, epsilon_k: 243.375557714, sites: none}
  3-octanone: {m: 4.19919750737, sigma_angstrom: 3.69260533023, epsilon_k: 258.456895119, sites: none}
  acetaldehyde: {m: 2.21807363687, sigma_angstrom: 3.19413927086, epsilon_k: 261.869506262, sites: none}
  acetamide: {m: 3.20818228256, sigma_angstrom: 3.00190139757, epsilon_k: 359.362658643, kappa_ab: 0.0105358489019, epsilon_k_ab: 1466.78586952, sites: 3B}
  acetic-acid: {m: 1.42845048149, sigma_angstrom: 3.766429923, epsilon_k: 290.077211928, kappa_ab: 0.00245121682034, epsilon_k_ab: 5799.12973926, sites: 1A}
  acetic-anhydride: {m: 4.16280797816, sigma_angstrom: 3.1492110757, epsilon_k: 252.633599644, sites: none}
  acetonitrile: {m: 1.96320616517, sigma_angstrom: 3.37977297028, epsilon_k: 344.567559574, sites: none}
  acetophenone: {m: 3.5702559893, sigma_angstrom: 3.60247807914, epsilon_k: 312.453404466, sites: none}
  acetylene: {m: 2.24099627359, sigma_angstrom: 2.87016152764, epsilon_k: 165.085095215, sites: none}
  acrolein: {m: 2.24425117181, sigma_angstrom: 3.39937017076, epsilon_k: 285.646613104, sites: none}
  acrylic-acid: {m: 1.81183575059, sigma_angstrom: 3.70227180429, epsilon_k: 273.148006093, kappa_ab: 0.000824058305404, epsilon_k_ab: 6405.08056372, sites: 1A}
  acrylonitrile: {m: 2.08604853923, sigma_angstrom: 3.54238121681, epsilon_k: 322.010757899, sites: none}
  alpha-methylstyrene: {m: 3.23862666039, sigma_angstrom: 3.84420141018, epsilon_k: 299.050777035, sites: none}
  aniline: {m: 3.71281616104, sigma_angstrom: 3.24605820986, epsilon_k: 300.61886674, sites: none}
  anisole: {m: 3.45609471462, sigma_angstrom: 3.51180492412, epsilon_k: 285.517420409, sites: none}
  benzaldehyde: {m: 3.10451510329, sigma_angstrom: 3.59515209826, epsilon_k: 323.874984289, sites: none}
  benzenethiol: {m: 3.3675758184, sigma_angstrom: 3.48951196525, epsilon_k: 304.04829424, sites: none}
  benzoic-acid: {m: 4.92568852976, sigma_angstrom: 3.11725600331, epsilon_k: 285.703980031, kappa_ab: 0.00659761700554, epsilon_k_ab: 3310.26851723, sites: 1A}
  benzonitrile: {m: 3.17088746702, sigma_angstrom: 3.60187751573, epsilon_k: 328.758169774, sites: none}
  benzophenone: {m: 4.5914319151, sigma_angstrom: 3.73227260637, epsilon_k: 329.104948004, sites: none}
  benzyl-alcohol: {m: 2.29163279332, sigma_angstrom: 4.08365465669, epsilon_k: 375.487388705, kappa_ab: 0.00455721208315, epsilon_k_ab: 2683.34639491, sites: 2B}
  benzyl-ethyl-ether: {m: 3.97520552708, sigma_angstrom: 3.66503284267, epsilon_k: 278.85197975, sites: none}
  benzyl-mercaptan: {m: 3.38796419875, sigma_angstrom: 3.68923573216, epsilon_k: 319.438922115, sites: none}
  biphenyl: {m: 3.79770408083, sigma_angstrom: 3.83829930509, epsilon_k: 331.483383163, sites: none}
  bromine: {m: 1.86747614883, sigma_angstrom: 3.33177326107, epsilon_k: 334.847677389, sites: none}
  bromobenzene: {m: 2.63843150482, sigma_angstrom: 3.82705976012, epsilon_k: 335.144676414, sites: none}
  bromomethane: {m: 1.97550540316, sigma_angstrom: 3.29404783023, epsilon_k: 263.788084416, sites: none}
  butyl-acetate: {m: 4.22685258921, sigma_angstrom: 3.45650145285, epsilon_k: 235.384980515, sites: none}
  butyl-mercaptan: {m: 2.7993916691, sigma_angstrom: 3.71415890712, epsilon_k: 277.204052866, sites: none}
  butylamine: {m: 3.54069360515, sigma_angstrom: 3.30214412033, epsilon_k: 230.983395515, sites: none}
  butylbenzene: {m: 3.79277583935, sigma_angstrom: 3.85796041656, epsilon_k: 282.221137825, sites: none}
  butylcyclohexane: {m: 3.61384724501, sigma_angstrom: 4.05913461455, epsilon_k: 285.755447228, sites: none}
  butylcyclopentane: {m: 3.59745103956, sigma_angstrom: 3.93588902771, epsilon_k: 271.480475561, sites: none}
  butyraldehyde: {m: 2.86240772234, sigma_angstrom: 3.45702619086, epsilon_k: 259.835218129, sites: none}
  butyric-acid: {m: 3.03983746577, sigma_angstrom: 3.38508592052, epsilon_k: 225.597495604, kappa_ab: 0.0038772589316, epsilon_k_ab: 5913.43435564, sites: 1A}
  butyronitrile: {m: 2.85310740143, sigma_angstrom: 3.50168083609, epsilon_k: 293.93120539, sites: none}
  carbon-disulfide: {m: 1.56890378273, sigma_angstrom: 3.73062083024, epsilon_k: 350.707959536, sites: none}
  carbon-tetrachloride: {m: 2.32274726233, sigma_angstrom: 3.81256519215, epsilon_k: 292.203322763, sites: none}
  chloroacetic-acid: {m: 4.16848148316, sigma_angstrom: 2.85356883174, epsilon_k: 288.489604383, epsilon_k_ab: 2163.22309655, sites: 1A, kappa_ab: 0.01}
  chlorobenzene: {m: 2.65879700481, sigma_angstrom: 3.75325364151, epsilon_k: 314.260804879, sites: none}
  chloroform: {m: 2.56164590002, sigma_angstrom: 3.44407417691, epsilon_k: 268.206120084, sites: none}
  cis-1,2-dimethylcyclohexane: {m: 2.85866775226, sigma_angstrom: 4.06903973962, epsilon_k: 290.579635771, sites: none}
  cumene: {m: 3.37529722632, sigma_angstrom: 3.84103463919, epsilon_k: 281.668435265, sites: none}
  cyanogen: {m: 2.8876385699, sigma_angstrom: 2.85517366873, epsilon_k: 191.40732782, sites: none}
  cyanogen-chloride: {m: 2.98980003439, sigma_angstrom: 2.78348303324, epsilon_k: 216.504523871, sites: none}
  cyclobutane: {m: 2.04325263035, sigma_angstrom: 3.65357832123, epsilon_k: 258.531501803, sites: none}
  cyclohexanol: {m: 2.57675268293, sigma_angstrom: 3.90404674301, epsilon_k: 322.520566517, kappa_ab: 0.00125387840311, epsilon_k_ab: 2875.5365359, sites: 2B}
  cyclohexanone: {m: 2.83742760005, sigma_angstrom: 3.7261272976, epsilon_k: 320.847186434, sites: none}
  cyclohexene: {m: 2.49809541284, sigma_angstrom: 3.778728705, epsilon_k: 284.161392925, sites: none}
  cyclohexyl-mercaptan: {m: 2.75528563915, sigma_angstrom: 3.96585900466, epsilon_k: 323.775016804, sites: none}
  cyclopentene: {m: 2.29960749148, sigma_angstrom: 3.66624604577, epsilon_k: 267.225919797, sites: none}
  decanal: {m: 5.4679299878, sigma_angstrom: 3.59344484758, epsilon_k: 250.086792363, sites: none}
  decanoic-acid: {m: 5.71001823483, sigma_angstrom: 3.63073124591, epsilon_k: 261.288863561, kappa_ab: 0.00291903505929, epsilon_k_ab: 4217.27922956, sites: 1A}
  decyl-mercaptan: {m: 4.98921101172, sigma_angstrom: 3.84877399534, epsilon_k: 271.995832998, sites: none}
  di-isopropyl-ketone: {m: 3.81806825821, sigma_angstrom: 3.6578955861, epsilon_k: 244.396513866, sites: none}
  dibromomethane: {m: 2.46917306285, sigma_angstrom: 3.37966890307, epsilon_k: 309.10688019, sites: none}
  dibutyl-ether: {m: 4.30726735905, sigma_angstrom: 3.73555666244, epsilon_k: 236.935187482, sites: none}
  dichloroacetic-acid: {m: 4.64443300708, sigma_angstrom: 2.95286687573, epsilon_k: 274.100669935, kappa_ab: 0.000490572256208, epsilon_k_ab: 2919.18137812, sites: 1A}
  dichloromethane: {m: 2.35885020227, sigma_angstrom: 3.28415167253, epsilon_k: 267.873656516, sites: none}
  diethanolamine: {m: 4.9779293234, sigma_angstrom: 3.00137281049, epsilon_k: 209.474245169, kappa_ab: 0.144729876751, epsilon_k_ab: 2360.77840013, sites: 4C}
  diethyl-ketone: {m: 3.44654365743, sigma_angstrom: 3.44837876881, epsilon_k: 249.560697691, sites: none}
  diethyl-sulfide: {m: 2.92902497524, sigma_angstrom: 3.65046751221, epsilon_k: 263.965356819, sites: none}
  diethylamine: {m: 3.00647443816, sigma_angstrom: 3.49602817117, epsilon_k: 172.675800584, kappa_ab: 0.581198762326, epsilon_k_ab: 1303.86287052, sites: 2B}
  diisopropyl-ether: {m: 3.35694288458, sigma_angstrom: 3.7504204871, epsilon_k: 222.640801476, sites: none}
  diisopropylamine: {m: 2.93096320498, sigma_angstrom: 3.98892153848, epsilon_k: 250.4712577, kappa_ab: 2.47282903416e-05, epsilon_k_ab: 2701.27992549, sites: 2B}
  dimethyl-disulfide: {m: 2.52867657579, sigma_angstrom: 3.63398497329, epsilon_k: 309.00097972, sites: none}
  dimethyl-phthalate: {m: 5.50141284383, sigma_angstrom: 3.49060647908, epsilon_k: 288.302617321, sites: none}
  dimethyl-sulfide: {m: 2.24283272515, sigma_angstrom: 3.47443827409, epsilon_k: 270.244599386, sites: none}
  dimethyl-sulfoxide: {m: 3.03073593095, sigma_angstrom: 3.27020560851, epsilon_k: 347.520904298, sites: none}
  dimethyl-terephthalate: {m: 5.00292507362, sigma_angstrom: 3.60042148334, epsilon_k: 303.865108077, sites: none}
  dimethylamine: {m: 2.08650050838, sigma_angstrom: 3.46876119763, epsilon_k: 237.326988834, kappa_ab: 0.016559091092, epsilon_k_ab: 1097.01455065, sites: 2B}
  dimethylformamide: {m: 2.80717627621, sigma_angstrom: 3.41905704781, epsilon_k: 328.380357719, sites: none}
  dimethylsilane: {m: 1.92695199307, sigma_angstrom: 3.94698042701, epsilon_k: 231.536276439, sites: none}
  diphenyl-ether: {m: 3.5125759816, sigma_angstrom: 4.05416619966, epsilon_k: 344.186476581, sites: none}
  diphenylamine: {m: 4.12650616988, sigma_angstrom: 3.77034317313, epsilon_k: 258.485589928, kappa_ab: 0.609319823454, epsilon_k_ab: 2545.28523385, sites: 2B}
  diphenylmethane: {m: 4.29232970491, sigma_angstrom: 3.82710594241, epsilon_k: 313.797488992, sites: none}
  dipropyl-ether: {m: 3.4824894495, sigma_angstrom: 3.69676511426, epsilon_k: 234.522295338, sites: none}
  dipropyl-ketone: {m: 3.84563701098, sigma_angstrom: 3.67449842148, epsilon_k: 257.065255016, sites: none}
  dipropylamine: {m: 2.56192747941, sigma_angstrom: 4.10819446734, epsilon_k: 195.578616757, kappa_ab: 0.169330996138, epsilon_k_ab: 2108.04274887, sites: 2B}
  eicosane: {m: 8.40273048043, sigma_angstrom: 3.91729279085, epsilon_k: 252.067131368, sites: none}
  ethyl-acetate: {m: 3.59280368195, sigma_angstrom: 3.27542984512, epsilon_k: 229.033620561, sites: none}
  ethyl-benzoate: {m: 4.1164074473, sigma_angstrom: 3.67238776076, epsilon_k: 290.435736478, sites: none}
  ethyl-bromide: {m: 2.22628376303, sigma_angstrom: 3.51747163209, epsilon_k: 270.787720264, sites: none}
  ethyl-butyrate: {m: 3.54177114871, sigma_angstrom: 3.68458006904, epsilon_k: 253.955062254, sites: none}
  ethyl-chloride: {m: 2.1872737824, sigma_angstrom: 3.44550645094, epsilon_k: 250.984083778, sites: none}
  ethyl-formate: {m: 3.18586468409, sigma_angstrom: 3.17883929515, epsilon_k: 231.85931877, sites: none}
  ethyl-isopropyl-ether: {m: 3.2443299511, sigma_angstrom: 3.60586912661, epsilon_k: 219.800905211, sites: none}
  ethyl-isopropyl-ketone: {m: 3.83359529945, sigma_angstrom: 3.50826755975, epsilon_k: 240.078308161, sites: none}
  ethyl-mercaptan: {m: 2.25677789187, sigma_angstrom: 3.47778831869, epsilon_k: 266.379135828, sites: none}
  ethyl-propionate: {m: 3.90196705203, sigma_angstrom: 3.37452363868, epsilon_k: 230.569106965, sites: none}
  ethyl-propyl-ether: {m: 3.30668836938, sigma_angstrom: 3.59338324048, epsilon_k: 225.689319914, sites: none}
  ethylamine: {m: 3.18902968761, sigma_angstrom: 2.93070482312, epsilon_k: 207.177085776, kappa_ab: 0.0027765150809, epsilon_k_ab: 468.393161734, sites: 3B}
  ethylcyclohexane: {m: 2.98342462438, sigma_angstrom: 4.01485429113, epsilon_k: 285.350619375, sites: none}
  ethylcyclopentane: {m: 2.89146091731, sigma_angstrom: 3.88995280019, epsilon_k: 271.264283452, sites: none}
  ethylene-glycol: {m: 3.7453040791, sigma_angstrom: 2.78649382741, epsilon_k: 262.800404979, kappa_ab: 0.133505130819, epsilon_k_ab: 1324.34538263, sites: 4C}
  ethylenediamine: {m: 4.04887931799, sigma_angstrom: 2.80051351143, epsilon_k: 249.457799793, sites: none}
  ethyleneimine: {m: 1.97000361911, sigma_angstrom: 3.30332873562, epsilon_k: 307.283421379, kappa_ab: 0.0118942446976, epsilon_k_ab: 1161.72906009, sites: 2B}
  ethylhexyl-ether: {m: 4.71124777464, sigma_angstrom: 3.6105227967, epsilon_k: 228.641722919, sites: none}
  ethyltrichlorosilane: {m: 3.20547877697, sigma_angstrom: 3.80084926841, epsilon_k: 251.592903962, sites: none}
  fluorobenzene: {m: 2.66252009598, sigma_angstrom: 3.60591124994, epsilon_k: 277.644933836, sites: none}
  formaldehyde: {m: 2.05867585127, sigma_angstrom: 2.87671612975, epsilon_k: 242.702291802, sites: none}
  formamide: {m: 2.97103350333, sigma_angstrom: 2.74870793458, epsilon_k: 391.880336447, kappa_ab: 0.0132571814735, epsilon_k_ab: 675.824663318, sites: 3B}
  formic-acid: {m: 0.949181211054, sigma_angstrom: 3.83960421783, epsilon_k: 342.065309967, kappa_ab: 0.0141297333838, epsilon_k_ab: 5194.30015986, sites: 1A}
  furan: {m: 2.37330264351, sigma_angstrom: 3.38847103686, epsilon_k: 255.806446874, sites: none}
  furfural: {m: 3.53158333681, sigma_angstrom: 3.20024593718, epsilon_k: 293.90928265, sites: none}
  glycerol: {m: 3.18522032108, sigma_angstrom: 3.27556149179, epsilon_k: 328.472168737, kappa_ab: 0.0400214833676, epsilon_k_ab: 2196.26825192, sites: 4C}
  heptadecane: {m: 7.11337186721, sigma_angstrom: 3.93375719009, epsilon_k: 253.57328591, sites: none}
  heptanal: {m: 3.9457746265, sigma_angstrom: 3.63455796808, epsilon_k: 259.291025988, sites: none}
  heptanoic-acid: {m: 5.50896793279, sigma_angstrom: 3.30925804433, epsilon_k: 248.5190183, kappa_ab: 0.0108795114063, epsilon_k_ab: 3102.40303476, sites: 1A}
  heptyl-mercaptan: {m: 3.89757012315, sigma_angstrom: 3.81373178813, epsilon_k: 274.356313117, sites: none}
  hexachloroethane: {m: 2.44565131831, sigma_angstrom: 4.20928399855, epsilon_k: 366.361844409, sites: none}
  hexadecane: {m: 6.91968777063, sigma_angstrom: 3.88900048816, epsilon_k: 250.118769431, sites: none}
  hexamethylbenzene: {m: 4.65194969184, sigma_angstrom: 3.74356797064, epsilon_k: 300.439193412, sites: none}
  hexanal: {m: 3.72834914713, sigma_angstrom: 3.53381054221, epsilon_k: 254.55871943, sites: none}
  hexanoic-acid: {m: 4.1092331545, sigma_angstrom: 3.51455473105, epsilon_k: 271.822851598, kappa_ab: 0.00116665103117, epsilon_k_ab: 4230.53029146, sites: 1A}
  hexyl-mercaptan: {m: 3.44154922289, sigma_angstrom: 3.82179016079, epsilon_k: 278.738900668, sites: none}
  hexylbenzene: {m: 4.47445433195, sigma_angstrom: 3.89862578369, epsilon_k: 280.865860158, sites: none}
  hexylcyclohexane: {m: 4.46298767262, sigma_angstrom: 4.03497491312, epsilon_k: 277.807333704, sites: none}
  hexylcyclopentane: {m: 4.49999300419, sigma_angstrom: 3.90756301757, epsilon_k: 265.506224945, sites: none}
  hydrazine: {m: 3.23253735194, sigma_angstrom: 2.36783739898, epsilon_k: 159.399087591, kappa_ab: 0.406759458982, epsilon_k_ab: 1438.71904356, sites: 4C}
  hydrogen-bromide: {m: 1.62014181261, sigma_angstrom: 3.09858358781, epsilon_k: 224.580685363, sites: none}
  hydrogen-cyanide: {m: 2.30566051235, sigma_angstrom: 2.88335421744, epsilon_k: 268.141388523, sites: none}
  hydrogen-iodide: {m: 1.33034367001, sigma_angstrom: 3.56547433378, epsilon_k: 288.925769194, sites: none}
  iodine: {m: 1.7787664344, sigma_angstrom: 3.65269195326, epsilon_k: 480.060998716, sites: none}
  iodobenzene: {m: 2.72257188122, sigma_angstrom: 3.88376277723, epsilon_k: 353.609780251, sites: none}
  isoamyl-alcohol: {m: 3.31839424163, sigma_angstrom: 3.56271339766, epsilon_k: 251.372764358, kappa_ab: 0.00525977734662, epsilon_k_ab: 2537.4567179, sites: 2B}
  isobutanol: {m: 4.02948586287, sigma_angstrom: 3.1246242384, epsilon_k: 224.298951193, kappa_ab: 0.00357422983576, epsilon_k_ab: 2347.88955335, sites: 2B}
  isobutyric-acid: {m: 4.69305816251, sigma_angstrom: 3.00330341376, epsilon_k: 243.714851352, kappa_ab: 0.0147298308837, epsilon_k_ab: 1840.01797933, sites: 1A}
  isooctane: {m: 3.13936995608, sigma_angstrom: 4.08775928612, epsilon_k: 249.848974559, sites: none}
  isopropanol: {m: 3.18547201307, sigma_angstrom: 3.16873575293, epsilon_k: 207.539208767, kappa_ab: 0.0204468379774, epsilon_k_ab: 2296.92274087, sites: 2B}
  isopropylamine: {m: 2.56174375818, sigma_angstrom: 3.50040992868, epsilon_k: 230.917967411, kappa_ab: 0.020967568859, epsilon_k_ab: 801.379448618, sites: 3B}
  ketene: {m: 2.05295109174, sigma_angstrom: 3.19390807821, epsilon_k: 204.918214341, sites: none}
  m-chlorotoluene: {m: 2.98525580973, sigma_angstrom: 3.81269781338, epsilon_k: 312.782211904, sites: none}
  m-cresol: {m: 3.10984792282, sigma_angstrom: 3.65489662943, epsilon_k: 318.896615901, kappa_ab: 0.0272234658154, epsilon_k_ab: 1914.50273614, sites: 2B}
  m-dichlorobenzene: {m: 2.87149067474, sigma_angstrom: 3.8502334031, epsilon_k: 329.120745464, sites: none}
  m-nitrotoluene: {m: 3.60817136716, sigma_angstrom: 3.63387791662, epsilon_k: 330.913186704, sites: none}
  malonic-acid: {m: 8.20058985053, sigma_angstrom: 2.28761794432, epsilon_k: 270.063033558, sites: none}
  mesitylene: {m: 3.64304828347, sigma_angstrom: 3.74256237564, epsilon_k: 278.406423651, sites: none}
  methacrylic-acid: {m: 2.51360075247, sigma_angstrom: 3.68228781215, epsilon_k: 336.825944888, kappa_ab: 0.000702696710798, epsilon_k_ab: 3531.55087607, sites: 1A}
  methyl-acetate: {m: 3.15391527609, sigma_angstrom: 3.18353623874, epsilon_k: 235.363054266, sites: none}
  methyl-acrylate: {m: 3.09591726126, sigma_angstrom: 3.36423062437, epsilon_k: 252.185520257, sites: none}
  methyl-benzoate: {m: 3.86167694236, sigma_angstrom: 3.57843441639, epsilon_k: 296.673948616, sites: none}
  methyl-butyrate: {m: 3.70612734324, sigma_angstrom: 3.42617709174, epsilon_k: 239.686049671, sites: none}
  methyl-ethyl-ketone: {m: 2.99459278155, sigma_angstrom: 3.41726549591, epsilon_k: 256.03162853, sites: none}
  methyl-formate: {m: 2.72314174564, sigma_angstrom: 3.06130265813, epsilon_k: 240.454818694, sites: none}
  methyl-isobutyl-ketone: {m: 3.51922009303, sigma_angstrom: 3.62035227113, epsilon_k: 253.53280624, sites: none}
  methyl-isocyanate: {m: 2.96433693433, sigma_angstrom: 2.99643993325, epsilon_k: 234.380840806, sites: none}
  methyl-mercaptan: {m: 1.94555250723, sigma_angstrom: 3.29650128638, epsilon_k: 270.071898601, sites: none}
  methyl-methacrylate: {m: 3.49193596322, sigma_angstrom: 3.4326911682, epsilon_k: 247.181415512, sites: none}
  methyl-pentyl-ether: {m: 3.47192806349, sigma_angstrom: 3.70064809358, epsilon_k: 241.21255362, sites: none}
  methyl-propionate: {m: 3.50097327965, sigma_angstrom: 3.29282052483, epsilon_k: 234.411443179, sites: none}
  methyl-propyl-ether: {m: 2.92383067957, sigma_angstrom: 3.51906866576, epsilon_k: 226.031650901, sites: none}
  methyl-propyl-sulfide: {m: 2.92431006405, sigma_angstrom: 3.65862919683, epsilon_k: 268.00076279, sites: none}
  methyl-tert-butyl-ether: {m: 2.90633555789, sigma_angstrom: 3.72153978502, epsilon_k: 235.975759845, sites: none}
  methyl-vinyl-ether: {m: 2.65996084592, sigma_angstrom: 3.26638817574, epsilon_k: 217.188192627, sites: none}
  methylamine: {m: 3.14907952017, sigma_angstrom: 2.59934650018, epsilon_k: 197.447329031, sites: none}
  methylbutyl-ether: {m: 3.19410344511, sigma_angstrom: 3.61497292916, epsilon_k: 234.629589, sites: none}
  methylbutyl-sulfide: {m: 3.2681687001, sigma_angstrom: 3.7090558133, epsilon_k: 268.992966261, sites: none}
  methylchlorosilane: {m: 2.17735743898, sigma_angstrom: 3.70004887037, epsilon_k: 242.847902686, sites: none}
  methylcyclohexane: {m: 2.67529673297, sigma_angstrom: 3.99687103767, epsilon_k: 281.381610569, sites: none}
  methylcyclopentane: {m: 2.62308916691, sigma_angstrom: 3.82249298835, epsilon_k: 264.326603446, sites: none}
  methyldichlorosilane: {m: 2.32398272832, sigma_angstrom: 3.82847626689, epsilon_k: 258.696847362, sites: none}
  methylethyl-ether: {m: 2.96428147599, sigma_angstrom: 3.24642082581, epsilon_k: 204.043065705, sites: none}
  methylethyl-sulfide: {m: 2.60293578149, sigma_angstrom: 3.57374443679, epsilon_k: 267.032971319, sites: none}
  methylisobutyl-ether: {m: 3.21647168078, sigma_angstrom: 3.60576954908, epsilon_k: 225.185621839, sites: none}
  methylisopropyl-ether: {m: 2.86914092698, sigma_angstrom: 3.54013329043, epsilon_k: 221.59494134, sites: none}
  methylisopropyl-ketone: {m: 3.20241559934, sigma_angstrom: 3.53301597124, epsilon_k: 253.23157083, sites: none}
  methylisopropyl-sulfide: {m: 2.7337885115, sigma_angstrom: 3.74100480444, epsilon_k: 269.383911431, sites: none}
  methylsilane: {m: 1.76451740711, sigma_angstrom: 3.76506999788, epsilon_k: 207.866844409, sites: none}
  n-methylacetamide: {m: 3.74288244703, sigma_angstrom: 3.10357667668, epsilon_k: 317.394949857, epsilon_k_ab: 962.975944781, sites: 2B, kappa_ab: 0.01}
  n-methylaniline: {m: 2.8978765448, sigma_angstrom: 3.73959958239, epsilon_k: 249.744933634, kappa_ab: 0.224676659364, epsilon_k_ab: 2384.19954335, sites: 2B}
  n,n-diethylaniline: {m: 4.53578224935, sigma_angstrom: 3.65449261854, epsilon_k: 277.786107147, sites: none}
  n,n-dimethylaniline: {m: 3.71835543, sigma_angstrom: 3.61989189195, epsilon_k: 296.703731222, sites: none}
  naphthalene: {m: 3.00922209128, sigma_angstrom: 3.91806792237, epsilon_k: 353.214096914, sites: none}
  nitric-oxide: {m: 5.54426693579, sigma_angstrom: 1.67346347994, epsilon_k: 66.3805680026, sites: none}
  nitrobenzene: {m: 3.30470679714, sigma_angstrom: 3.56541263856, epsilon_k: 335.646363766, sites: none}
  nitroethane: {m: 2.84318295024, sigma_angstrom: 3.28328756778, epsilon_k: 297.420432281, sites: none}
  nitrogen-trifluoride: {m: 1.84048866876, sigma_angstrom: 3.14680501443, epsilon_k: 136.841909142, sites: none}
  nitromethane: {m: 2.49401655873, sigma_angstrom: 3.1362817119, epsilon_k: 316.854923283, sites: none}
  nonadecane: {m: 8.17664303833, sigma_angstrom: 3.87875699122, epsilon_k: 249.780438188, sites: none}
  nonanal: {m: 5.20135280891, sigma_angstrom: 3.55661886403, epsilon_k: 247.385583429, sites: none}
  nonanoic-acid: {m: 5.98639278518, sigma_angstrom: 3.46994094874, epsilon_k: 256.240262239, kappa_ab: 0.00454417888849, epsilon_k_ab: 3318.83119568, sites: 1A}
  nonyl-mercaptan: {m: 4.84849389974, sigma_angstrom: 3.78513886966, epsilon_k: 266.629204546, sites: none}
  o-cresol: {m: 3.22113715266, sigma_angstrom: 3.58864777539, epsilon_k: 307.124810271, kappa_ab: 0.0519191128317, epsilon_k_ab: 1529.0429784, sites: 2B}
  o-dichlorobenzene: {m: 2.93383620463, sigma_angstrom: 3.80207182396, epsilon_k: 332.334397436, sites: none}
  o-nitrotoluene: {m: 3.87372870954, sigma_angstrom: 3.53720448241, epsilon_k: 311.037928457, sites: none}
  o-terphenyl: {m: 5.3885094853, sigma_angstrom: 3.85106856614, epsilon_k: 315.7752785, sites: none}
  octadecane: {m: 7.44095730476, sigma_angstrom: 3.94699094887, epsilon_k: 254.218894658, sites: none}
  octanal: {m: 4.4426349544, sigma_angstrom: 3.61181119985, epsilon_k: 255.804354314, sites: none}
  octanoic-acid: {m: 5.65226630109, sigma_angstrom: 3.40151175336, epsilon_k: 255.839457298, kappa_ab: 0.00210319167028, epsilon_k_ab: 3687.75888482, sites: 1A}
  octyl-mercaptan: {m: 4.12273233814, sigma_angstrom: 3.88240445012, epsilon_k: 277.939032413, sites: none}
  oxalic-acid: {m: 7.78507396481, sigma_angstrom: 2.16278845699, epsilon_k: 274.188591889, kappa_ab: 0.00874926277819, epsilon_k_ab: 2104.64630796, sites: 1A}
  ozone: {m: 2.04058521017, sigma_angstrom: 2.80807285777, epsilon_k: 149.827525761, sites: none}
  p-cresol: {m: 3.51351486333, sigma_angstrom: 3.48251589066, epsilon_k: 309.041515334, kappa_ab: 0.00990754240248, epsilon_k_ab: 1992.49981103, sites: 2B}
  p-dichlorobenzene: {m: 3.01332973266, sigma_angstrom: 3.78281231541, epsilon_k: 321.797731896, sites: none}
  p-nitrotoluene: {m: 3.37939243482, sigma_angstrom: 3.74008236655, epsilon_k: 347.387145565, sites: none}
  paraldehyde: {m: 4.50374531372, sigma_angstrom: 3.37754664231, epsilon_k: 227.08036775, sites: none}
  pentachloroethane: {m: 3.15269591289, sigma_angstrom: 3.74735442591, epsilon_k: 302.374226855, sites: none}
  pentadecane: {m: 6.62752095854, sigma_angstrom: 3.86570847965, epsilon_k: 248.084548141, sites: none}
  pentamethylbenzene: {m: 4.25446646592, sigma_angstrom: 3.78686089879, epsilon_k: 294.594662434, sites: none}
  pentanal: {m: 3.38910463828, sigma_angstrom: 3.47052669436, epsilon_k: 252.678873463, sites: none}
  pentyl-mercaptan: {m: 3.19539040527, sigma_angstrom: 3.75200409445, epsilon_k: 274.486724106, sites: none}
  pentylbenzene: {m: 4.08004042923, sigma_angstrom: 3.89196189757, epsilon_k: 283.789366133, sites: none}
  pentylcyclohexane: {m: 4.00631741299, sigma_angstrom: 4.08390736703, epsilon_k: 281.864862563, sites: none}
  pentylcyclopentane: {m: 3.76815882211, sigma_angstrom: 4.03625299742, epsilon_k: 278.380888167, sites: none}
  phenanthrene: {m: 3.68229803269, sigma_angstrom: 3.99962759173, epsilon_k: 390.769774253, sites: none}
  phenol: {m: 3.07102303504, sigma_angstrom: 3.45383696731, epsilon_k: 313.112543362, kappa_ab: 0.0388599568584, epsilon_k_ab: 1622.78494248, sites: 2B}
  phenyl-isocyanate: {m: 3.18107118966, sigma_angstrom: 3.65604797869, epsilon_k: 306.059187773, sites: none}
  phenylhydrazine: {m: 3.83057946482, sigma_angstrom: 3.36048945358, epsilon_k: 331.865749462, epsilon_k_ab: 840.367790281, sites: 3B, kappa_ab: 0.01}
  phosgene: {m: 2.36798110463, sigma_angstrom: 3.33299030744, epsilon_k: 235.724718409, sites: none}
  phosphorus-trichloride: {m: 2.25207361371, sigma_angstrom: 3.73931999447, epsilon_k: 298.538420612, sites: none}
  phthalic-anhydride: {m: 4.90942689634, sigma_angstrom: 3.2100144095, epsilon_k: 313.562534455, sites: none}
  piperidine: {m: 2.87613370683, sigma_angstrom: 3.58440560455, epsilon_k: 281.265538883, sites: none}
  propadiene: {m: 1.80525721783, sigma_angstrom: 3.51095351512, epsilon_k: 236.483812894, sites: none}
  propenylcyclohexene: {m: 3.5163438159, sigma_angstrom: 3.83304083249, epsilon_k: 279.002851871, sites: none}
  propionaldehyde: {m: 2.60288031458, sigma_angstrom: 3.31470240742, epsilon_k: 256.491077634, sites: none}
  propionic-acid: {m: 1.93223114779, sigma_angstrom: 3.72131989543, epsilon_k: 266.502455901, kappa_ab: 0.00194593408236, epsilon_k_ab: 5851.98120193, sites: 1A}
  propionitrile: {m: 2.30297393133, sigma_angstrom: 3.51179714838, epsilon_k: 320.710002335, sites: none}
  propyl-acetate: {m: 3.91248428307, sigma_angstrom: 3.3746661463, epsilon_k: 231.864070807, sites: none}
  propyl-formate: {m: 3.40181692486, sigma_angstrom: 3.33791528182, epsilon_k: 238.963478198, sites: none}
  propyl-mercaptan: {m: 2.56077777956, sigma_angstrom: 3.59817768615, epsilon_k: 270.512492138, sites: none}
  propyl-propionate: {m: 4.08477180469, sigma_angstrom: 3.49251119906, epsilon_k: 236.43883506, sites: none}
  propylamine: {m: 1.3621963544, sigma_angstrom: 4.42947345639, epsilon_k: 310.267014022, epsilon_k_ab: 1395.50638885, sites: 3B, kappa_ab: 0.01}
  propylbenzene: {m: 3.32542359915, sigma_angstrom: 3.85682768242, epsilon_k: 288.962258652, sites: none}
  propylcyclohexane: {m: 3.291170952, sigma_angstrom: 4.0437358668, epsilon_k: 285.483653653, sites: none}
  propylcyclopentane: {m: 3.27900642299, sigma_angstrom: 3.90025109695, epsilon_k: 269.845013163, sites: none}
  pyridine: {m: 2.76147257637, sigma_angstrom: 3.43370303596, epsilon_k: 300.507435961, sites: none}
  quinone: {m: 4.7920134454, sigma_angstrom: 2.93043614687, epsilon_k: 262.191758682, sites: none}
  sec-butyl-mercaptan: {m: 2.6999696743, sigma_angstrom: 3.76512984086, epsilon_k: 271.59213897, sites: none}
  silicon-tetrachloride: {m: 2.69151999549, sigma_angstrom: 3.7889916938, epsilon_k: 248.155201961, sites: none}
  styrene: {m: 3.07040670096, sigma_angstrom: 3.73968316514, epsilon_k: 296.708686743, sites: none}
  sulfur-trioxide: {m: 5.42214149508, sigma_angstrom: 2.16424474969, epsilon_k: 178.776374292, sites: none}
  sulfuryl-chloride: {m: 2.56035098174, sigma_angstrom: 3.47604615757, epsilon_k: 274.835832146, sites: none}
  tert-butanol: {m: 3.92446687777, sigma_angstrom: 3.16231636762, epsilon_k: 207.75910416, kappa_ab: 0.00428353127666, epsilon_k_ab: 2243.20503023, sites: 2B}
  tetrachloroethylene: {m: 2.63702169348, sigma_angstrom: 3.75378173715, epsilon_k: 306.722594614, sites: none}
  tetradecane: {m: 6.07951525251, sigma_angstrom: 3.90225214907, epsilon_k: 250.267867106, sites: none}
  tetrahydrothiophene: {m: 2.42529014459, sigma_angstrom: 3.6846253105, epsilon_k: 327.076068972, sites: none}
  tetralin: {m: 3.29848966201, sigma_angstrom: 3.87785567268, epsilon_k: 325.913882601, sites: none}
  thiophene: {m: 2.42013357155, sigma_angstrom: 3.52969267894, epsilon_k: 297.952068778, sites: none}
  trans-1,2-dimethylcyclohexane: {m: 2.78669425817, sigma_angstrom: 4.12781071504, epsilon_k: 289.107507924, sites: none}
  trans-1,3-pentadiene: {m: 2.4493496488, sigma_angstrom: 3.73659072414, epsilon_k: 253.194406156, sites: none}
  trans-2-methylcyclohexanol: {m: 2.14557521356, sigma_angstrom: 4.27490583508, epsilon_k: 230.205654133, kappa_ab: 0.0273436470203, epsilon_k_ab: 3402.43948594, sites: 2B}
  tribromomethane: {m: 2.40826884829, sigma_angstrom: 3.7275851187, epsilon_k: 353.736872404, sites: none}
  trichloroacetic-acid: {m: 4.88314817751, sigma_angstrom: 3.04307492359, epsilon_k: 261.316122954, kappa_ab: 0.0656928447242, epsilon_k_ab: 1639.65206525, sites: 1A}
  trichloroethylene: {m: 2.54855388286, sigma_angstrom: 3.61320480622, epsilon_k: 286.462322597, sites: none}
  tridecane: {m: 5.98912258382, sigma_angstrom: 3.82829274284, epsilon_k: 243.92202214, sites: none}
  triethylamine: {m: 3.23560145051, sigma_angstrom: 3.81623018965, epsilon_k: 242.423827199, sites: none}
  trimethylamine: {m: 2.38805480227, sigma_angstrom: 3.59887833194, epsilon_k: 225.029147848, sites: none}
  triphenylmethane: {m: 5.43301974689, sigma_angstrom: 3.94101655529, epsilon_k: 324.367808133, sites: none}
  valeric-acid: {m: 4.95889121442, sigma_angstrom: 3.11470357289, epsilon_k: 241.063771513, kappa_ab: 0.0507830851857, epsilon_k_ab: 2469.13604409, sites: 1A}
  vinyl-acetate: {m: 3.39161912374, sigma_angstrom: 3.27595255675, epsilon_k: 234.095257652, sites: none}
  vinyl-acetylene: {m: 2.43951830917, sigma_angstrom: 3.35340004935, epsilon_k: 229.290509149, sites: none}
  vinyltrichlorosilane: {m: 2.82716064421, sigma_angstrom: 3.90096832876, epsilon_k: 264.829641064, sites: none}
excluded:
  deuterium: it is a quantum fluid, whose saturation curve no chain of classical segments follows
  helium: it is a quantum fluid, whose saturation curve no chain of classical segments follows
  hydrogen: it is a quantum fluid, whose saturation curve no chain of classical segments follows
  orthodeuterium: it is a quantum fluid, whose saturation curve no chain of classical segments follows
  orthohydrogen: it is a quantum fluid, whose saturation curve no chain of classical segments follows
  paradeuterium: it is a quantum fluid, whose saturation curve no chain of classical segments follows
  parahydrogen: it is a quantum fluid, whose saturation curve no chain of classical segments follows
  hydrogen-fluoride: every fit that comes near its data has unphysical parameters or misses points
  propionic-anhydride: the best fit is 13 % from its data
fit:
  varied: [m, sigma_angstrom, epsilon_k, kappa_ab, epsilon_k_ab]
  to: {P_sat: 1, rho_l: 1}
  data: bundled data
  fluids:
    1-butene: {T_min: 167.7161 K, T_max: 410.9044 K, n: 30, missed: 0, AAD_P_sat_pct: 0.169, AAD_rho_l_pct: 0.429}
    acetone: {T_min: 203.24 K, T_max: 497.938 K, n: 30, missed: 0, AAD_P_sat_pct: 0.76, AAD_rho_l_pct: 2.44}
    ammonia: {T_min: 195.495 K, T_max: 397.4488 K, n: 30, missed: 0, AAD_P_sat_pct: 0.786, AAD_rho_l_pct: 2.86}
    argon: {T_min: 83.806 K, T_max: 147.6733 K, n: 30, missed: 0, AAD_P_sat_pct: 0.366, AAD_rho_l_pct: 0.689}
    benzene: {T_min: 278.674 K, T_max: 550.7793 K, n: 30, missed: 0, AAD_P_sat_pct: 0.591, AAD_rho_l_pct: 0.472}
    butane: {T_min: 170.05 K, T_max: 416.6225 K, n: 30, missed: 0, AAD_P_sat_pct: 0.343, AAD_rho_l_pct: 0.28}
    carbon-dioxide: {T_min: 216.592 K, T_max: 298.0456 K, n: 30, missed: 0, AAD_P_sat_pct: 0.193, AAD_rho_l_pct: 0.324}
    carbon-monoxide: {T_min: 68.16 K, T_max: 130.2027 K, n: 30, missed: 0, AAD_P_sat_pct: 0.319, AAD_rho_l_pct: 0.901}
    carbonyl-sulfide: {T_min: 151.5081 K, T_max: 371.1949 K, n: 30, missed: 0, AAD_P_sat_pct: 0.437, AAD_rho_l_pct: 0.308}
    chlorine: {T_min: 172.1712 K, T_max: 408.5281 K, n: 30, missed: 0, AAD_P_sat_pct: 0.956, AAD_rho_l_pct: 0.848}
    cis-2-butene: {T_min: 174.3 K, T_max: 427.0351 K, n: 30, missed: 0, AAD_P_sat_pct: 0.247, AAD_rho_l_pct: 0.449}
    cyclohexane: {T_min: 279.47 K, T_max: 542.528 K, n: 30, missed: 0, AAD_P_sat_pct: 0.51, AAD_rho_l_pct: 0.252}
    cyclopentane: {T_min: 204.688 K, T_max: 501.4857 K, n: 30, missed: 0, AAD_P_sat_pct: 0.117, AAD_rho_l_pct: 0.2}
    cyclopropane: {T_min: 273 K, T_max: 390.7183 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0853, AAD_rho_l_pct: 0.244}
    D4: {T_min: 290.25 K, T_max: 574.77 K, n: 30, missed: 0, AAD_P_sat_pct: 3.16, AAD_rho_l_pct: 1.02}
    D5: {T_min: 247.32 K, T_max: 605.934 K, n: 30, missed: 0, AAD_P_sat_pct: 8.84, AAD_rho_l_pct: 2.27}
    D6: {T_min: 270.2 K, T_max: 632.8431 K, n: 30, missed: 0, AAD_P_sat_pct: 3.99, AAD_rho_l_pct: 0.805}
    decane: {T_min: 247.0795 K, T_max: 605.3448 K, n: 30, missed: 0, AAD_P_sat_pct: 0.721, AAD_rho_l_pct: 0.509}
    dichloroethane: {T_min: 237.52 K, T_max: 550.3484 K, n: 30, missed: 0, AAD_P_sat_pct: 0.326, AAD_rho_l_pct: 1.22}
    diethyl-ether: {T_min: 270 K, T_max: 458.5416 K, n: 30, missed: 0, AAD_P_sat_pct: 0.35, AAD_rho_l_pct: 0.468}
    dimethyl-carbonate: {T_min: 277.06 K, T_max: 545.86 K, n: 30, missed: 0, AAD_P_sat_pct: 0.15, AAD_rho_l_pct: 0.663}
    dimethyl-ether: {T_min: 160.1512 K, T_max: 392.3704 K, n: 30, missed: 0, AAD_P_sat_pct: 0.114, AAD_rho_l_pct: 0.697}
    dodecane: {T_min: 263.6 K, T_max: 644.938 K, n: 30, missed: 0, AAD_P_sat_pct: 1.58, AAD_rho_l_pct: 0.424}
    ethane: {T_min: 122.1288 K, T_max: 299.2156 K, n: 30, missed: 0, AAD_P_sat_pct: 0.127, AAD_rho_l_pct: 0.308}
    ethanol: {T_min: 205.8837 K, T_max: 504.4151 K, n: 30, missed: 0, AAD_P_sat_pct: 0.287, AAD_rho_l_pct: 0.374, AAD_dH_vap_pct: 2.22}
    ethylbenzene: {T_min: 246.848 K, T_max: 604.7776 K, n: 30, missed: 0, AAD_P_sat_pct: 0.17, AAD_rho_l_pct: 0.554}
    ethylene: {T_min: 112.94 K, T_max: 276.703 K, n: 30, missed: 0, AAD_P_sat_pct: 0.463, AAD_rho_l_pct: 0.461}
    ethylene-oxide: {T_min: 187.568 K, T_max: 459.5416 K, n: 30, missed: 0, AAD_P_sat_pct: 0.685, AAD_rho_l_pct: 2.02}
    fluorine: {T_min: 57.76576 K, T_max: 141.5261 K, n: 30, missed: 0, AAD_P_sat_pct: 0.339, AAD_rho_l_pct: 0.882}
    heavy-water: {T_min: 276.969 K, T_max: 630.9701 K, n: 30, missed: 0, AAD_P_sat_pct: 0.397, AAD_rho_l_pct: 2.06, AAD_dH_vap_pct: 6.4}
    heptane: {T_min: 216.4904 K, T_max: 530.4014 K, n: 30, missed: 0, AAD_P_sat_pct: 0.246, AAD_rho_l_pct: 0.531}
    hexane: {T_min: 203.128 K, T_max: 497.6636 K, n: 30, missed: 0, AAD_P_sat_pct: 0.17, AAD_rho_l_pct: 0.517}
    HFE143m: {T_min: 240 K, T_max: 370.3592 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0715, AAD_rho_l_pct: 1.53}
    hydrogen-chloride: {T_min: 159.07 K, T_max: 318.1864 K, n: 30, missed: 0, AAD_P_sat_pct: 0.618, AAD_rho_l_pct: 1.46}
    hydrogen-sulfide: {T_min: 187.7 K, T_max: 365.6389 K, n: 30, missed: 0, AAD_P_sat_pct: 0.164, AAD_rho_l_pct: 0.408}
    isobutane: {T_min: 163.124 K, T_max: 399.6538 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0907, AAD_rho_l_pct: 0.192}
    isobutene: {T_min: 167.2359 K, T_max: 409.728 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0787, AAD_rho_l_pct: 0.336}
    isohexane: {T_min: 199.0804 K, T_max: 487.7469 K, n: 30, missed: 0, AAD_P_sat_pct: 0.235, AAD_rho_l_pct: 0.234}
    isopentane: {T_min: 184.1399 K, T_max: 451.1428 K, n: 30, missed: 0, AAD_P_sat_pct: 0.26, AAD_rho_l_pct: 0.14}
    krypton: {T_min: 115.77 K, T_max: 205.29 K, n: 30, missed: 0, AAD_P_sat_pct: 0.339, AAD_rho_l_pct: 0.713}
    m-xylene: {T_min: 246.756 K, T_max: 604.5522 K, n: 30, missed: 0, AAD_P_sat_pct: 0.586, AAD_rho_l_pct: 0.956}
    MD2M: {T_min: 239.7597 K, T_max: 587.4112 K, n: 30, missed: 0, AAD_P_sat_pct: 5.41, AAD_rho_l_pct: 1.54}
    MD3M: {T_min: 251.2 K, T_max: 615.44 K, n: 30, missed: 0, AAD_P_sat_pct: 5.39, AAD_rho_l_pct: 1.75}
    MD4M: {T_min: 261.28 K, T_max: 640.136 K, n: 30, missed: 0, AAD_P_sat_pct: 9.7, AAD_rho_l_pct: 2.17}
    MDM: {T_min: 226.1444 K, T_max: 554.0537 K, n: 30, missed: 0, AAD_P_sat_pct: 3.35, AAD_rho_l_pct: 0.761}
    methane: {T_min: 90.6941 K, T_max: 186.7527 K, n: 30, missed: 0, AAD_P_sat_pct: 0.294, AAD_rho_l_pct: 0.663}
    methanol: {T_min: 205.3518 K, T_max: 503.1119 K, n: 30, missed: 0, AAD_P_sat_pct: 0.423, AAD_rho_l_pct: 0.635, AAD_dH_vap_pct: 3.54}
    methyl-linoleate: {T_min: 319.6001 K, T_max: 783.0202 K, n: 30, missed: 0, AAD_P_sat_pct: 6.53, AAD_rho_l_pct: 0.768}
    methyl-linolenate: {T_min: 308.8 K, T_max: 756.56 K, n: 30, missed: 0, AAD_P_sat_pct: 1.83, AAD_rho_l_pct: 1.2}
    methyl-oleate: {T_min: 312.8 K, T_max: 766.3601 K, n: 30, missed: 0, AAD_P_sat_pct: 5.34, AAD_rho_l_pct: 0.228}
    methyl-palmitate: {T_min: 302.71 K, T_max: 739.9001 K, n: 30, missed: 0, AAD_P_sat_pct: 1.38, AAD_rho_l_pct: 0.612}
    methyl-stearate: {T_min: 311.84 K, T_max: 759.5 K, n: 30, missed: 0, AAD_P_sat_pct: 1.28, AAD_rho_l_pct: 0.382}
    MM: {T_min: 207.48 K, T_max: 508.3261 K, n: 30, missed: 0, AAD_P_sat_pct: 1.14, AAD_rho_l_pct: 0.504}
    neon: {T_min: 24.56 K, T_max: 43.512 K, n: 30, missed: 0, AAD_P_sat_pct: 1.49, AAD_rho_l_pct: 0.584}
    neopentane: {T_min: 256.6 K, T_max: 425.0648 K, n: 30, missed: 0, AAD_P_sat_pct: 0.213, AAD_rho_l_pct: 0.117}
    nitrogen: {T_min: 63.151 K, T_max: 123.6682 K, n: 30, missed: 0, AAD_P_sat_pct: 0.255, AAD_rho_l_pct: 0.968}
    nitrous-oxide: {T_min: 182.33 K, T_max: 303.3303 K, n: 30, missed: 0, AAD_P_sat_pct: 0.196, AAD_rho_l_pct: 0.401}
    nonane: {T_min: 237.8191 K, T_max: 582.6568 K, n: 30, missed: 0, AAD_P_sat_pct: 0.609, AAD_rho_l_pct: 0.286}
    novec649: {T_min: 176.724 K, T_max: 432.9738 K, n: 30, missed: 0, AAD_P_sat_pct: 2.45, AAD_rho_l_pct: 0.922}
    o-xylene: {T_min: 252.1036 K, T_max: 617.6538 K, n: 30, missed: 0, AAD_P_sat_pct: 0.394, AAD_rho_l_pct: 0.944}
    octane: {T_min: 227.496 K, T_max: 557.3652 K, n: 30, missed: 0, AAD_P_sat_pct: 0.33, AAD_rho_l_pct: 0.608}
    oxygen: {T_min: 61.83976 K, T_max: 151.5074 K, n: 30, missed: 0, AAD_P_sat_pct: 0.545, AAD_rho_l_pct: 0.836}
    p-xylene: {T_min: 286.4 K, T_max: 603.8446 K, n: 30, missed: 0, AAD_P_sat_pct: 0.352, AAD_rho_l_pct: 1.05}
    pentane: {T_min: 187.88 K, T_max: 460.306 K, n: 30, missed: 0, AAD_P_sat_pct: 0.334, AAD_rho_l_pct: 0.43}
    perfluorobutane: {T_min: 154.5304 K, T_max: 378.5995 K, n: 30, missed: 0, AAD_P_sat_pct: 2.24, AAD_rho_l_pct: 0.956}
    perfluorohexane: {T_min: 187.07 K, T_max: 439.04 K, n: 30, missed: 0, AAD_P_sat_pct: 2.03, AAD_rho_l_pct: 0.848}
    perfluoropentane: {T_min: 168.4 K, T_max: 412.58 K, n: 30, missed: 0, AAD_P_sat_pct: 0.903, AAD_rho_l_pct: 0.735}
    propane: {T_min: 147.956 K, T_max: 362.4922 K, n: 30, missed: 0, AAD_P_sat_pct: 0.164, AAD_rho_l_pct: 0.191}
    propylene: {T_min: 145.6844 K, T_max: 356.9268 K, n: 30, missed: 0, AAD_P_sat_pct: 0.138, AAD_rho_l_pct: 0.325}
    propylene-glycol: {T_min: 269.6 K, T_max: 660.52 K, n: 30, missed: 0, AAD_P_sat_pct: 1.36, AAD_rho_l_pct: 0.249, AAD_dH_vap_pct: 1.42}
    propyne: {T_min: 273 K, T_max: 394.6471 K, n: 30, missed: 0, AAD_P_sat_pct: 0.511, AAD_rho_l_pct: 0.957}
    R11: {T_min: 188.444 K, T_max: 461.6878 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0591, AAD_rho_l_pct: 0.301}
    R1123: {T_min: 195.15 K, T_max: 325.0954 K, n: 30, missed: 0, AAD_P_sat_pct: 0.146, AAD_rho_l_pct: 0.509}
    R113: {T_min: 236.93 K, T_max: 477.4658 K, n: 30, missed: 0, AAD_P_sat_pct: 0.351, AAD_rho_l_pct: 0.232}
    R1130(E): {T_min: 223.31 K, T_max: 505.3762 K, n: 30, missed: 0, AAD_P_sat_pct: 0.614, AAD_rho_l_pct: 0.773}
    R1132a: {T_min: 121.048 K, T_max: 296.5676 K, n: 30, missed: 0, AAD_P_sat_pct: 0.421, AAD_rho_l_pct: 0.989}
    R1132(E): {T_min: 240 K, T_max: 341.8436 K, n: 30, missed: 0, AAD_P_sat_pct: 0.117, AAD_rho_l_pct: 0.303}
    R114: {T_min: 273.15 K, T_max: 412.1955 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0882, AAD_rho_l_pct: 0.196}
    R115: {T_min: 173.57 K, T_max: 346.04 K, n: 30, missed: 0, AAD_P_sat_pct: 0.186, AAD_rho_l_pct: 0.278}
    R116: {T_min: 173.1 K, T_max: 287.1692 K, n: 30, missed: 0, AAD_P_sat_pct: 0.171, AAD_rho_l_pct: 0.2}
    R12: {T_min: 154.048 K, T_max: 377.4176 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0479, AAD_rho_l_pct: 0.242}
    R1224yd(Z): {T_min: 171.476 K, T_max: 420.1162 K, n: 30, missed: 0, AAD_P_sat_pct: 1.09, AAD_rho_l_pct: 0.148}
    R123: {T_min: 182.732 K, T_max: 447.6934 K, n: 30, missed: 0, AAD_P_sat_pct: 0.416, AAD_rho_l_pct: 0.299}
    R1233zd(E): {T_min: 175.544 K, T_max: 430.0828 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0605, AAD_rho_l_pct: 0.635}
    R1234yf: {T_min: 147.14 K, T_max: 360.493 K, n: 30, missed: 0, AAD_P_sat_pct: 0.139, AAD_rho_l_pct: 0.89}
    R1234ze(E): {T_min: 168.62 K, T_max: 374.8627 K, n: 30, missed: 0, AAD_P_sat_pct: 0.204, AAD_rho_l_pct: 0.326}
    R1234ze(Z): {T_min: 273 K, T_max: 414.805 K, n: 30, missed: 0, AAD_P_sat_pct: 0.127, AAD_rho_l_pct: 1.98}
    R124: {T_min: 158.1712 K, T_max: 387.5194 K, n: 30, missed: 0, AAD_P_sat_pct: 0.287, AAD_rho_l_pct: 0.231}
    R1243zf: {T_min: 150.772 K, T_max: 369.3914 K, n: 30, missed: 0, AAD_P_sat_pct: 0.226, AAD_rho_l_pct: 1.45}
    R125: {T_min: 172.52 K, T_max: 332.3938 K, n: 30, missed: 0, AAD_P_sat_pct: 0.274, AAD_rho_l_pct: 0.207}
    R13: {T_min: 121.22 K, T_max: 296.9889 K, n: 30, missed: 0, AAD_P_sat_pct: 0.236, AAD_rho_l_pct: 0.216}
    R1336mzz(E): {T_min: 200.15 K, T_max: 395.4594 K, n: 30, missed: 0, AAD_P_sat_pct: 1.28, AAD_rho_l_pct: 0.516}
    R1336mzz(Z): {T_min: 182.65 K, T_max: 435.61 K, n: 30, missed: 0, AAD_P_sat_pct: 0.504, AAD_rho_l_pct: 0.969}
    R134a: {T_min: 169.85 K, T_max: 366.7278 K, n: 30, missed: 0, AAD_P_sat_pct: 0.143, AAD_rho_l_pct: 0.948}
    R13I1: {T_min: 158.5759 K, T_max: 388.5109 K, n: 30, missed: 0, AAD_P_sat_pct: 1.19, AAD_rho_l_pct: 0.432}
    R14: {T_min: 120 K, T_max: 222.8483 K, n: 30, missed: 0, AAD_P_sat_pct: 0.147, AAD_rho_l_pct: 0.494}
    R141b: {T_min: 191 K, T_max: 467.95 K, n: 30, missed: 0, AAD_P_sat_pct: 0.626, AAD_rho_l_pct: 0.26}
    R142b: {T_min: 164.1041 K, T_max: 402.055 K, n: 30, missed: 0, AAD_P_sat_pct: 0.141, AAD_rho_l_pct: 0.663}
    R143a: {T_min: 161.34 K, T_max: 338.9399 K, n: 30, missed: 0, AAD_P_sat_pct: 0.42, AAD_rho_l_pct: 1.67}
    R152a: {T_min: 154.5644 K, T_max: 378.6828 K, n: 30, missed: 0, AAD_P_sat_pct: 0.706, AAD_rho_l_pct: 1.93}
    R161: {T_min: 150.1 K, T_max: 367.745 K, n: 30, missed: 0, AAD_P_sat_pct: 0.157, AAD_rho_l_pct: 0.996}
    R21: {T_min: 200 K, T_max: 443.6658 K, n: 30, missed: 0, AAD_P_sat_pct: 0.436, AAD_rho_l_pct: 0.341}
    R218: {T_min: 138.008 K, T_max: 338.1196 K, n: 30, missed: 0, AAD_P_sat_pct: 0.447, AAD_rho_l_pct: 0.215}
    R22: {T_min: 147.718 K, T_max: 361.9091 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0947, AAD_rho_l_pct: 0.791}
    R227ea: {T_min: 149.96 K, T_max: 367.4021 K, n: 30, missed: 0, AAD_P_sat_pct: 0.441, AAD_rho_l_pct: 0.276}
    R23: {T_min: 119.7172 K, T_max: 293.3071 K, n: 30, missed: 0, AAD_P_sat_pct: 0.685, AAD_rho_l_pct: 1.7}
    R236ea: {T_min: 243 K, T_max: 404.1608 K, n: 30, missed: 0, AAD_P_sat_pct: 0.432, AAD_rho_l_pct: 0.174}
    R236fa: {T_min: 179.6 K, T_max: 390.1087 K, n: 30, missed: 0, AAD_P_sat_pct: 1.02, AAD_rho_l_pct: 0.22}
    R245ca: {T_min: 196 K, T_max: 438.6186 K, n: 30, missed: 0, AAD_P_sat_pct: 1.76, AAD_rho_l_pct: 0.32}
    R245fa: {T_min: 171.05 K, T_max: 418.4698 K, n: 30, missed: 0, AAD_P_sat_pct: 0.539, AAD_rho_l_pct: 0.188}
    R32: {T_min: 140.502 K, T_max: 344.2299 K, n: 30, missed: 0, AAD_P_sat_pct: 1.21, AAD_rho_l_pct: 3.1}
    R365mfc: {T_min: 239 K, T_max: 450.8031 K, n: 30, missed: 0, AAD_P_sat_pct: 0.117, AAD_rho_l_pct: 0.145}
    R40: {T_min: 230 K, T_max: 410.2532 K, n: 30, missed: 0, AAD_P_sat_pct: 0.121, AAD_rho_l_pct: 1.03}
    R41: {T_min: 129.82 K, T_max: 310.9335 K, n: 30, missed: 0, AAD_P_sat_pct: 1.05, AAD_rho_l_pct: 3}
    RC318: {T_min: 233.35 K, T_max: 380.6036 K, n: 30, missed: 0, AAD_P_sat_pct: 0.652, AAD_rho_l_pct: 0.362}
    sulfur-dioxide: {T_min: 197.7 K, T_max: 422.0272 K, n: 30, missed: 0, AAD_P_sat_pct: 0.156, AAD_rho_l_pct: 1.37}
    sulfur-hexafluoride: {T_min: 223.555 K, T_max: 312.3487 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0389, AAD_rho_l_pct: 0.417}
    tetrahydrofuran: {T_min: 216.08 K, T_max: 529.396 K, n: 30, missed: 0, AAD_P_sat_pct: 0.294, AAD_rho_l_pct: 0.266}
    toluene: {T_min: 236.6996 K, T_max: 579.9141 K, n: 30, missed: 0, AAD_P_sat_pct: 0.121, AAD_rho_l_pct: 0.752}
    trans-2-butene: {T_min: 171.4442 K, T_max: 420.0383 K, n: 30, missed: 0, AAD_P_sat_pct: 0.439, AAD_rho_l_pct: 0.735}
    undecane: {T_min: 255.52 K, T_max: 626.024 K, n: 30, missed: 0, AAD_P_sat_pct: 1.09, AAD_rho_l_pct: 0.247}
    vinyl-chloride: {T_min: 170 K, T_max: 416.5 K, n: 30, missed: 0, AAD_P_sat_pct: 1.17, AAD_rho_l_pct: 0.75}
    water: {T_min: 273.16 K, T_max: 634.1541 K, n: 30, missed: 0, AAD_P_sat_pct: 0.404, AAD_rho_l_pct: 1.91, AAD_dH_vap_pct: 5.21}
    xenon: {T_min: 161.4 K, T_max: 283.9379 K, n: 30, missed: 0, AAD_P_sat_pct: 0.35, AAD_rho_l_pct: 0.652}
    1,1,1-trichloroethane: {T_min: 243.15 K, T_max: 534.149 K, n: 30, missed: 0, AAD_P_sat_pct: 0.439, AAD_rho_l_pct: 0.62}
    1,1,2,2-tetrachlorodifluoroethane: {T_min: 298.05 K, T_max: 540.029 K, n: 30, missed: 0, AAD_P_sat_pct: 0.875, AAD_rho_l_pct: 0.26}
    1,1,2,2-tetrachloroethane: {T_min: 258.02 K, T_max: 632.149 K, n: 30, missed: 0, AAD_P_sat_pct: 2.31, AAD_rho_l_pct: 0.966}
    1,1,2-trichloroethane: {T_min: 240.8 K, T_max: 589.96 K, n: 30, missed: 0, AAD_P_sat_pct: 0.984, AAD_rho_l_pct: 2.43}
    1,1-dibromoethane: {T_min: 251.2 K, T_max: 615.44 K, n: 29, missed: 1, AAD_P_sat_pct: 3.95, AAD_rho_l_pct: 2.66}
    1,1-dichloroethane: {T_min: 209.22 K, T_max: 512.589 K, n: 30, missed: 0, AAD_P_sat_pct: 0.99, AAD_rho_l_pct: 0.297}
    1,1-dichloroethene: {T_min: 192.82 K, T_max: 472.409 K, n: 30, missed: 0, AAD_P_sat_pct: 2.79, AAD_rho_l_pct: 0.972}
    1,1-dichloropropane: {T_min: 224 K, T_max: 548.8 K, n: 30, missed: 0, AAD_P_sat_pct: 0.651, AAD_rho_l_pct: 1.08}
    1,1-dimethoxyethane: {T_min: 203.12 K, T_max: 497.644 K, n: 30, missed: 0, AAD_P_sat_pct: 2.02, AAD_rho_l_pct: 0.695}
    1,1-dimethylcyclohexane: {T_min: 239.66 K, T_max: 579.327 K, n: 30, missed: 0, AAD_P_sat_pct: 1.29, AAD_rho_l_pct: 1.02}
    1,2,3,4-tetramethylbenzene: {T_min: 277.2 K, T_max: 679.14 K, n: 30, missed: 0, AAD_P_sat_pct: 0.722, AAD_rho_l_pct: 1.52}
    1,2,3,5-tetramethylbenzene: {T_min: 271.6 K, T_max: 665.42 K, n: 30, missed: 0, AAD_P_sat_pct: 0.748, AAD_rho_l_pct: 1.36}
    1,2,3-trimethylbenzene: {T_min: 265.8 K, T_max: 651.21 K, n: 30, missed: 0, AAD_P_sat_pct: 2.02, AAD_rho_l_pct: 0.416}
    1,2,4,5-tetramethylbenzene: {T_min: 352.45 K, T_max: 662.48 K, n: 30, missed: 0, AAD_P_sat_pct: 0.404, AAD_rho_l_pct: 0.583}
    1,2,4-trimethylbenzene: {T_min: 259.62 K, T_max: 636.069 K, n: 30, missed: 0, AAD_P_sat_pct: 1.08, AAD_rho_l_pct: 1.22}
    1,2-butadiene: {T_min: 180.8 K, T_max: 442.96 K, n: 30, missed: 0, AAD_P_sat_pct: 1.62, AAD_rho_l_pct: 1.76}
    1,2-butanediol: {T_min: 272 K, T_max: 666.4 K, n: 30, missed: 0, AAD_P_sat_pct: 1.33, AAD_rho_l_pct: 0.222, AAD_dH_vap_pct: 4.29}
    1,2-dibromoethane: {T_min: 282.95 K, T_max: 637.196 K, n: 30, missed: 0, AAD_P_sat_pct: 1.35, AAD_rho_l_pct: 0.812}
    1,2-dichloropropane: {T_min: 228.8 K, T_max: 560.56 K, n: 30, missed: 0, AAD_P_sat_pct: 1.26, AAD_rho_l_pct: 1.38}
    1,2-dimethoxypropane: {T_min: 226.1 K, T_max: 532.14 K, n: 30, missed: 0, AAD_P_sat_pct: 0.926, AAD_rho_l_pct: 0.166}
    1,2-pentadiene: {T_min: 200.02 K, T_max: 490.049 K, n: 30, missed: 0, AAD_P_sat_pct: 2.82, AAD_rho_l_pct: 0.283}
    1,3-butadiene: {T_min: 170.06 K, T_max: 416.647 K, n: 30, missed: 0, AAD_P_sat_pct: 0.421, AAD_rho_l_pct: 0.703}
    1,3-butanediol: {T_min: 270.4 K, T_max: 662.48 K, n: 30, missed: 0, AAD_P_sat_pct: 1.07, AAD_rho_l_pct: 0.739, AAD_dH_vap_pct: 6.25}
    1,4-dioxane: {T_min: 284.95 K, T_max: 575.309 K, n: 30, missed: 0, AAD_P_sat_pct: 0.974, AAD_rho_l_pct: 0.291}
    1,4-pentadiene: {T_min: 191.6 K, T_max: 469.42 K, n: 30, missed: 0, AAD_P_sat_pct: 4.07, AAD_rho_l_pct: 2.32}
    1-butanol: {T_min: 225.22 K, T_max: 551.789 K, n: 30, missed: 0, AAD_P_sat_pct: 0.429, AAD_rho_l_pct: 0.645, AAD_dH_vap_pct: 5.12}
    1-butyne: {T_min: 176 K, T_max: 431.2 K, n: 30, missed: 0, AAD_P_sat_pct: 0.265, AAD_rho_l_pct: 0.23}
    1-chlorobutane: {T_min: 216.8 K, T_max: 531.16 K, n: 30, missed: 0, AAD_P_sat_pct: 3.04, AAD_rho_l_pct: 1.57}
    1-chloropentane: {T_min: 227.22 K, T_max: 556.689 K, n: 30, missed: 0, AAD_P_sat_pct: 1.28, AAD_rho_l_pct: 1.53}
    1-chloropropane: {T_min: 201.26 K, T_max: 493.087 K, n: 30, missed: 0, AAD_P_sat_pct: 0.44, AAD_rho_l_pct: 0.456}
    1-decanol: {T_min: 280.05 K, T_max: 674.24 K, n: 30, missed: 0, AAD_P_sat_pct: 0.492, AAD_rho_l_pct: 0.385, AAD_dH_vap_pct: 0.611}
    1-decene: {T_min: 246.64 K, T_max: 604.268 K, n: 30, missed: 0, AAD_P_sat_pct: 2.09, AAD_rho_l_pct: 0.987}
    1-decyne: {T_min: 247.94 K, T_max: 607.453 K, n: 30, missed: 0, AAD_P_sat_pct: 1.83, AAD_rho_l_pct: 0.598}
    1-ethylnaphthalene: {T_min: 283.15 K, T_max: 760.48 K, n: 30, missed: 0, AAD_P_sat_pct: 0.962, AAD_rho_l_pct: 0.544}
    1-heptanol: {T_min: 252.92 K, T_max: 619.654 K, n: 30, missed: 0, AAD_P_sat_pct: 1.04, AAD_rho_l_pct: 1.22, AAD_dH_vap_pct: 0.663}
    1-heptene: {T_min: 214.96 K, T_max: 526.652 K, n: 30, missed: 0, AAD_P_sat_pct: 0.523, AAD_rho_l_pct: 0.689}
    1-heptyne: {T_min: 218.8 K, T_max: 536.06 K, n: 30, missed: 0, AAD_P_sat_pct: 2.23, AAD_rho_l_pct: 0.901}
    1-hexanol: {T_min: 244.54 K, T_max: 599.123 K, n: 30, missed: 0, AAD_P_sat_pct: 0.298, AAD_rho_l_pct: 0.287, AAD_dH_vap_pct: 4.55}
    1-hexene: {T_min: 201.62 K, T_max: 493.969 K, n: 30, missed: 0, AAD_P_sat_pct: 0.432, AAD_rho_l_pct: 1.07}
    1-hexyne: {T_min: 206.48 K, T_max: 505.876 K, n: 30, missed: 0, AAD_P_sat_pct: 1.06, AAD_rho_l_pct: 0.265}
    1-methylcyclopentene: {T_min: 216.8 K, T_max: 531.16 K, n: 30, missed: 0, AAD_P_sat_pct: 0.795, AAD_rho_l_pct: 0.176}
    1-methylnaphthalene: {T_min: 283.15 K, T_max: 756.56 K, n: 30, missed: 0, AAD_P_sat_pct: 1.79, AAD_rho_l_pct: 1.14}
    1-nonanol: {T_min: 268.36 K, T_max: 657.482 K, n: 30, missed: 0, AAD_P_sat_pct: 0.647, AAD_rho_l_pct: 0.735, AAD_dH_vap_pct: 0.611}
    1-nonene: {T_min: 237.24 K, T_max: 581.238 K, n: 30, missed: 0, AAD_P_sat_pct: 2.26, AAD_rho_l_pct: 0.905}
    1-nonyne: {T_min: 239.22 K, T_max: 586.089 K, n: 30, missed: 0, AAD_P_sat_pct: 0.479, AAD_rho_l_pct: 0.204}
    1-octanol: {T_min: 261.02 K, T_max: 639.499 K, n: 30, missed: 0, AAD_P_sat_pct: 0.691, AAD_rho_l_pct: 0.409, AAD_dH_vap_pct: 8.82}
    1-octene: {T_min: 226.82 K, T_max: 555.709 K, n: 30, missed: 0, AAD_P_sat_pct: 0.581, AAD_rho_l_pct: 0.227}
    1-octyne: {T_min: 229.6 K, T_max: 562.52 K, n: 30, missed: 0, AAD_P_sat_pct: 1.95, AAD_rho_l_pct: 0.708}
    1-pentanol: {T_min: 234.46 K, T_max: 574.427 K, n: 30, missed: 0, AAD_P_sat_pct: 0.75, AAD_rho_l_pct: 0.86, AAD_dH_vap_pct: 1.83}
    1-pentene: {T_min: 185.9 K, T_max: 455.455 K, n: 30, missed: 0, AAD_P_sat_pct: 0.194, AAD_rho_l_pct: 0.941}
    1-pentyne: {T_min: 192.48 K, T_max: 471.576 K, n: 30, missed: 0, AAD_P_sat_pct: 1.43, AAD_rho_l_pct: 3.88}
    1-propanol: {T_min: 214.7 K, T_max: 526.015 K, n: 30, missed: 0, AAD_P_sat_pct: 2.1, AAD_rho_l_pct: 0.248, AAD_dH_vap_pct: 4.96}
    1-undecanol: {T_min: 288.45 K, T_max: 689.822 K, n: 30, missed: 0, AAD_P_sat_pct: 1.04, AAD_rho_l_pct: 1.19, AAD_dH_vap_pct: 1.68}
    2,2,3,3-tetramethylbutane: {T_min: 373.96 K, T_max: 556.64 K, n: 30, missed: 0, AAD_P_sat_pct: 0.415, AAD_rho_l_pct: 0.287}
    2,2-dimethylbutane: {T_min: 195.6 K, T_max: 479.22 K, n: 30, missed: 0, AAD_P_sat_pct: 0.219, AAD_rho_l_pct: 0.182}
    2,3,3-trimethylpentane: {T_min: 229.4 K, T_max: 562.03 K, n: 30, missed: 0, AAD_P_sat_pct: 0.312, AAD_rho_l_pct: 0.292}
    2,3-dimethylbutane: {T_min: 200 K, T_max: 490 K, n: 30, missed: 0, AAD_P_sat_pct: 0.778, AAD_rho_l_pct: 0.359}
    2,3-dimethylpentane: {T_min: 214.92 K, T_max: 526.554 K, n: 30, missed: 0, AAD_P_sat_pct: 0.553, AAD_rho_l_pct: 0.665}
    2,3-pentadiene: {T_min: 198.8 K, T_max: 487.06 K, n: 30, missed: 0, AAD_P_sat_pct: 1.47, AAD_rho_l_pct: 0.884}
    2,4,6-trinitrotoluene: {T_min: 354 K, T_max: 811.44 K, n: 30, missed: 0, AAD_P_sat_pct: 7.68, AAD_rho_l_pct: 4.94}
    2-butyne: {T_min: 240.85 K, T_max: 463.736 K, n: 30, missed: 0, AAD_P_sat_pct: 0.265, AAD_rho_l_pct: 0.717}
    2-chloropropane: {T_min: 195.6 K, T_max: 479.22 K, n: 30, missed: 0, AAD_P_sat_pct: 1.17, AAD_rho_l_pct: 0.383}
    2-ethylbutanoic-acid: {T_min: 262 K, T_max: 641.9 K, n: 30, missed: 0, AAD_P_sat_pct: 1.07, AAD_rho_l_pct: 0.457, AAD_dH_vap_pct: 0.703}
    2-ethylhexanoic-acid: {T_min: 269.84 K, T_max: 661.108 K, n: 30, missed: 0, AAD_P_sat_pct: 0.111, AAD_rho_l_pct: 0.294, AAD_dH_vap_pct: 0.905}
    2-ethylnaphthalene: {T_min: 283.15 K, T_max: 755.58 K, n: 30, missed: 0, AAD_P_sat_pct: 1.55, AAD_rho_l_pct: 0.969}
    2-heptanol: {T_min: 243.32 K, T_max: 596.134 K, n: 30, missed: 0, AAD_P_sat_pct: 0.575, AAD_rho_l_pct: 0.294, AAD_dH_vap_pct: 4.09}
    2-heptanone: {T_min: 244.56 K, T_max: 599.172 K, n: 30, missed: 0, AAD_P_sat_pct: 0.809, AAD_rho_l_pct: 1.61}
    2-hexanone: {T_min: 235.044 K, T_max: 575.8578 K, n: 30, missed: 0, AAD_P_sat_pct: 0.777, AAD_rho_l_pct: 1.12}
    2-hexyne: {T_min: 219.6 K, T_max: 538.02 K, n: 30, missed: 0, AAD_P_sat_pct: 3.16, AAD_rho_l_pct: 1.55}
    2-methyl-1-butene: {T_min: 186 K, T_max: 455.7 K, n: 30, missed: 0, AAD_P_sat_pct: 0.417, AAD_rho_l_pct: 0.633}
    2-methyl-1-butene-3-yne: {T_min: 196.8 K, T_max: 482.16 K, n: 30, missed: 0, AAD_P_sat_pct: 0.454, AAD_rho_l_pct: 0.626}
    2-methyl-2-butene: {T_min: 188 K, T_max: 460.6 K, n: 30, missed: 0, AAD_P_sat_pct: 0.606, AAD_rho_l_pct: 0.676}
    2-methylbutanoic-acid: {T_min: 257.2 K, T_max: 630.14 K, n: 30, missed: 0, AAD_P_sat_pct: 0.936, AAD_rho_l_pct: 0.22, AAD_dH_vap_pct: 1.22}
    2-methylnaphthalene: {T_min: 307.75 K, T_max: 745.78 K, n: 30, missed: 0, AAD_P_sat_pct: 2.97, AAD_rho_l_pct: 1.17}
    2-methyloctanoic-acid: {T_min: 277.6 K, T_max: 680.12 K, n: 30, missed: 0, AAD_P_sat_pct: 0.495, AAD_rho_l_pct: 0.302, AAD_dH_vap_pct: 0.976}
    2-octanone: {T_min: 253.08 K, T_max: 620.046 K, n: 30, missed: 0, AAD_P_sat_pct: 2.46, AAD_rho_l_pct: 1.56}
    2-pentanone: {T_min: 224.432 K, T_max: 549.8584 K, n: 30, missed: 0, AAD_P_sat_pct: 0.625, AAD_rho_l_pct: 1.26}
    2-pentyl-mercaptan: {T_min: 233.72 K, T_max: 572.614 K, n: 30, missed: 0, AAD_P_sat_pct: 1.09, AAD_rho_l_pct: 0.699}
    2-pentyne: {T_min: 207.6 K, T_max: 508.62 K, n: 30, missed: 0, AAD_P_sat_pct: 4.35, AAD_rho_l_pct: 1.54}
    2-propyl-mercaptan: {T_min: 206.8 K, T_max: 506.66 K, n: 30, missed: 0, AAD_P_sat_pct: 1.3, AAD_rho_l_pct: 0.28}
    3-heptanone: {T_min: 242.64 K, T_max: 594.468 K, n: 30, missed: 0, AAD_P_sat_pct: 1.87, AAD_rho_l_pct: 0.28}
    3-hexanone: {T_min: 233.128 K, T_max: 571.1636 K, n: 30, missed: 0, AAD_P_sat_pct: 0.761, AAD_rho_l_pct: 1.04}
    3-hexyne: {T_min: 217.6 K, T_max: 533.12 K, n: 30, missed: 0, AAD_P_sat_pct: 2.33, AAD_rho_l_pct: 0.443}
    3-methyl-1,2-butadiene: {T_min: 196 K, T_max: 480.2 K, n: 30, missed: 0, AAD_P_sat_pct: 1.65, AAD_rho_l_pct: 1.15}
    3-methyl-1-butyne: {T_min: 185.28 K, T_max: 453.936 K, n: 30, missed: 0, AAD_P_sat_pct: 1.93, AAD_rho_l_pct: 1.36}
    3-methylcyclopentene: {T_min: 210.4 K, T_max: 515.48 K, n: 30, missed: 0, AAD_P_sat_pct: 0.826, AAD_rho_l_pct: 0.902}
    3-methylpentane: {T_min: 201.86 K, T_max: 494.557 K, n: 30, missed: 0, AAD_P_sat_pct: 0.429, AAD_rho_l_pct: 0.27}
    3-octanone: {T_min: 255.55 K, T_max: 615.146 K, n: 30, missed: 0, AAD_P_sat_pct: 1.09, AAD_rho_l_pct: 0.472}
    acetaldehyde: {T_min: 186.42 K, T_max: 456.729 K, n: 30, missed: 0, AAD_P_sat_pct: 0.964, AAD_rho_l_pct: 3.34}
    acetamide: {T_min: 353.33 K, T_max: 745.78 K, n: 30, missed: 0, AAD_P_sat_pct: 0.311, AAD_rho_l_pct: 4.03, AAD_dH_vap_pct: 8.26}
    acetic-acid: {T_min: 289.95 K, T_max: 580.111 K, n: 30, missed: 0, AAD_P_sat_pct: 0.927, AAD_rho_l_pct: 0.271, AAD_dH_vap_pct: 2.03}
    acetic-anhydride: {T_min: 242.42 K, T_max: 593.929 K, n: 30, missed: 0, AAD_P_sat_pct: 0.702, AAD_rho_l_pct: 2.42}
    acetonitrile: {T_min: 229.32 K, T_max: 534.59 K, n: 30, missed: 0, AAD_P_sat_pct: 3.84, AAD_rho_l_pct: 7.1}
    acetophenone: {T_min: 292.85 K, T_max: 695.31 K, n: 30, missed: 0, AAD_P_sat_pct: 0.718, AAD_rho_l_pct: 1.61}
    acetylene: {T_min: 192.25 K, T_max: 302.183 K, n: 30, missed: 0, AAD_P_sat_pct: 0.142, AAD_rho_l_pct: 0.272}
    acrolein: {T_min: 202.4 K, T_max: 495.88 K, n: 30, missed: 0, AAD_P_sat_pct: 2.53, AAD_rho_l_pct: 2.33}
    acrylic-acid: {T_min: 286.15 K, T_max: 602.7 K, n: 30, missed: 0, AAD_P_sat_pct: 1.05, AAD_rho_l_pct: 0.923, AAD_dH_vap_pct: 1.07}
    acrylonitrile: {T_min: 214 K, T_max: 524.3 K, n: 30, missed: 0, AAD_P_sat_pct: 2.8, AAD_rho_l_pct: 6.39}
    alpha-methylstyrene: {T_min: 261.6 K, T_max: 640.92 K, n: 30, missed: 0, AAD_P_sat_pct: 1.5, AAD_rho_l_pct: 2.07}
    aniline: {T_min: 279.62 K, T_max: 685.069 K, n: 30, missed: 0, AAD_P_sat_pct: 1.03, AAD_rho_l_pct: 0.203}
    anisole: {T_min: 258.24 K, T_max: 632.688 K, n: 30, missed: 0, AAD_P_sat_pct: 0.607, AAD_rho_l_pct: 0.553}
    benzaldehyde: {T_min: 278.02 K, T_max: 681.149 K, n: 30, missed: 0, AAD_P_sat_pct: 0.198, AAD_rho_l_pct: 1.39}
    benzenethiol: {T_min: 275.6 K, T_max: 675.22 K, n: 30, missed: 0, AAD_P_sat_pct: 4.12, AAD_rho_l_pct: 0.501}
    benzoic-acid: {T_min: 395.45 K, T_max: 735.98 K, n: 30, missed: 0, AAD_P_sat_pct: 1.81, AAD_rho_l_pct: 0.269, AAD_dH_vap_pct: 3.54}
    benzonitrile: {T_min: 279.74 K, T_max: 685.363 K, n: 30, missed: 0, AAD_P_sat_pct: 2.74, AAD_rho_l_pct: 2.4}
    benzophenone: {T_min: 321.45 K, T_max: 813.449 K, n: 30, missed: 0, AAD_P_sat_pct: 0.84, AAD_rho_l_pct: 0.42}
    benzyl-alcohol: {T_min: 283.15 K, T_max: 705.747 K, n: 30, missed: 0, AAD_P_sat_pct: 0.696, AAD_rho_l_pct: 0.93, AAD_dH_vap_pct: 8.14}
    benzyl-ethyl-ether: {T_min: 275.65 K, T_max: 648.76 K, n: 30, missed: 0, AAD_P_sat_pct: 2.94, AAD_rho_l_pct: 0.437}
    benzyl-mercaptan: {T_min: 283.15 K, T_max: 703.64 K, n: 30, missed: 0, AAD_P_sat_pct: 2.92, AAD_rho_l_pct: 1.66}
    biphenyl: {T_min: 342.35 K, T_max: 773.22 K, n: 30, missed: 0, AAD_P_sat_pct: 0.62, AAD_rho_l_pct: 0.83}
    bromine: {T_min: 265.85 K, T_max: 572.467 K, n: 30, missed: 0, AAD_P_sat_pct: 0.563, AAD_rho_l_pct: 1.08}
    bromobenzene: {T_min: 268.08 K, T_max: 656.796 K, n: 30, missed: 0, AAD_P_sat_pct: 1.13, AAD_rho_l_pct: 0.985}
    bromomethane: {T_min: 186.82 K, T_max: 457.709 K, n: 30, missed: 0, AAD_P_sat_pct: 1.91, AAD_rho_l_pct: 0.496}
    butyl-acetate: {T_min: 230.16 K, T_max: 563.892 K, n: 30, missed: 0, AAD_P_sat_pct: 1.52, AAD_rho_l_pct: 0.505}
    butyl-mercaptan: {T_min: 228.04 K, T_max: 558.698 K, n: 30, missed: 0, AAD_P_sat_pct: 1.22, AAD_rho_l_pct: 0.595}
    butylamine: {T_min: 224.05 K, T_max: 521.311 K, n: 30, missed: 0, AAD_P_sat_pct: 1, AAD_rho_l_pct: 0.419}
    butylbenzene: {T_min: 264.2 K, T_max: 647.29 K, n: 30, missed: 0, AAD_P_sat_pct: 0.792, AAD_rho_l_pct: 1.34}
    butylcyclohexane: {T_min: 266.8 K, T_max: 653.66 K, n: 30, missed: 0, AAD_P_sat_pct: 3.17, AAD_rho_l_pct: 0.394}
    butylcyclopentane: {T_min: 248.4 K, T_max: 608.58 K, n: 30, missed: 0, AAD_P_sat_pct: 1, AAD_rho_l_pct: 0.717}
    butyraldehyde: {T_min: 214.88 K, T_max: 526.456 K, n: 30, missed: 0, AAD_P_sat_pct: 1.53, AAD_rho_l_pct: 1.09}
    butyric-acid: {T_min: 267.85 K, T_max: 603.435 K, n: 30, missed: 0, AAD_P_sat_pct: 3.31, AAD_rho_l_pct: 2.84, AAD_dH_vap_pct: 3.18}
    butyronitrile: {T_min: 232.92 K, T_max: 570.654 K, n: 30, missed: 0, AAD_P_sat_pct: 0.721, AAD_rho_l_pct: 4.19}
    carbon-disulfide: {T_min: 220.82 K, T_max: 541.009 K, n: 30, missed: 0, AAD_P_sat_pct: 1.31, AAD_rho_l_pct: 0.822}
    carbon-tetrachloride: {T_min: 250.25 K, T_max: 545.223 K, n: 30, missed: 0, AAD_P_sat_pct: 0.649, AAD_rho_l_pct: 0.367}
    chloroacetic-acid: {T_min: 333.15 K, T_max: 672.329 K, n: 30, missed: 0, AAD_P_sat_pct: 1.62, AAD_rho_l_pct: 2.67, AAD_dH_vap_pct: 13.7}
    chlorobenzene: {T_min: 252.94 K, T_max: 619.703 K, n: 30, missed: 0, AAD_P_sat_pct: 0.502, AAD_rho_l_pct: 0.665}
    chloroform: {T_min: 214.58 K, T_max: 525.721 K, n: 30, missed: 0, AAD_P_sat_pct: 1.58, AAD_rho_l_pct: 0.294}
    cis-1,2-dimethylcyclohexane: {T_min: 242.46 K, T_max: 594.027 K, n: 30, missed: 0, AAD_P_sat_pct: 1.64, AAD_rho_l_pct: 1.09}
    cumene: {T_min: 252.42 K, T_max: 618.429 K, n: 30, missed: 0, AAD_P_sat_pct: 0.83, AAD_rho_l_pct: 0.707}
    cyanogen: {T_min: 245.25 K, T_max: 392.147 K, n: 30, missed: 0, AAD_P_sat_pct: 0.128, AAD_rho_l_pct: 0.631}
    cyanogen-chloride: {T_min: 266.65 K, T_max: 440.069 K, n: 30, missed: 0, AAD_P_sat_pct: 0.675, AAD_rho_l_pct: 2.24}
    cyclobutane: {T_min: 183.96 K, T_max: 450.702 K, n: 30, missed: 0, AAD_P_sat_pct: 0.986, AAD_rho_l_pct: 1.13}
    cyclohexanol: {T_min: 296.65 K, T_max: 637.049 K, n: 30, missed: 0, AAD_P_sat_pct: 0.642, AAD_rho_l_pct: 0.205, AAD_dH_vap_pct: 13.2}
    cyclohexanone: {T_min: 261.2 K, T_max: 639.94 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0869, AAD_rho_l_pct: 2.1}
    cyclohexene: {T_min: 224.18 K, T_max: 549.241 K, n: 30, missed: 0, AAD_P_sat_pct: 0.817, AAD_rho_l_pct: 0.349}
    cyclohexyl-mercaptan: {T_min: 265.6 K, T_max: 650.72 K, n: 30, missed: 0, AAD_P_sat_pct: 0.211, AAD_rho_l_pct: 0.889}
    cyclopentene: {T_min: 202.8 K, T_max: 496.86 K, n: 30, missed: 0, AAD_P_sat_pct: 0.348, AAD_rho_l_pct: 0.359}
    decanal: {T_min: 269.68 K, T_max: 660.716 K, n: 30, missed: 0, AAD_P_sat_pct: 5.79, AAD_rho_l_pct: 1.55}
    decanoic-acid: {T_min: 304.55 K, T_max: 707.658 K, n: 30, missed: 0, AAD_P_sat_pct: 0.961, AAD_rho_l_pct: 0.534, AAD_dH_vap_pct: 1.65}
    decyl-mercaptan: {T_min: 278.4 K, T_max: 682.08 K, n: 30, missed: 0, AAD_P_sat_pct: 0.618, AAD_rho_l_pct: 0.453}
    di-isopropyl-ketone: {T_min: 230.4 K, T_max: 564.48 K, n: 30, missed: 0, AAD_P_sat_pct: 4.5, AAD_rho_l_pct: 0.211}
    dibromomethane: {T_min: 244.42 K, T_max: 598.829 K, n: 30, missed: 0, AAD_P_sat_pct: 0.721, AAD_rho_l_pct: 0.46}
    dibutyl-ether: {T_min: 233.64 K, T_max: 572.418 K, n: 30, missed: 0, AAD_P_sat_pct: 1.22, AAD_rho_l_pct: 0.214}
    dichloroacetic-acid: {T_min: 286.65 K, T_max: 672.329 K, n: 30, missed: 0, AAD_P_sat_pct: 0.587, AAD_rho_l_pct: 2.44, AAD_dH_vap_pct: 11.2}
    dichloromethane: {T_min: 204.02 K, T_max: 499.849 K, n: 30, missed: 0, AAD_P_sat_pct: 1.84, AAD_rho_l_pct: 1.6}
    diethanolamine: {T_min: 301.15 K, T_max: 721.868 K, n: 30, missed: 0, AAD_P_sat_pct: 1.14, AAD_rho_l_pct: 0.537, AAD_dH_vap_pct: 2.14}
    diethyl-ketone: {T_min: 234.15 K, T_max: 549.78 K, n: 30, missed: 0, AAD_P_sat_pct: 0.311, AAD_rho_l_pct: 1.7}
    diethyl-sulfide: {T_min: 222.86 K, T_max: 546.007 K, n: 30, missed: 0, AAD_P_sat_pct: 3.92, AAD_rho_l_pct: 0.408}
    diethylamine: {T_min: 223.25 K, T_max: 486.717 K, n: 30, missed: 0, AAD_P_sat_pct: 0.898, AAD_rho_l_pct: 0.341, AAD_dH_vap_pct: 4.65}
    diisopropyl-ether: {T_min: 200.02 K, T_max: 490.049 K, n: 30, missed: 0, AAD_P_sat_pct: 4.44, AAD_rho_l_pct: 0.18}
    diisopropylamine: {T_min: 209.24 K, T_max: 512.638 K, n: 30, missed: 0, AAD_P_sat_pct: 2.56, AAD_rho_l_pct: 1.11, AAD_dH_vap_pct: 12.4}
    dimethyl-disulfide: {T_min: 246 K, T_max: 602.7 K, n: 30, missed: 0, AAD_P_sat_pct: 0.832, AAD_rho_l_pct: 0.437}
    dimethyl-phthalate: {T_min: 283.15 K, T_max: 750.68 K, n: 30, missed: 0, AAD_P_sat_pct: 8.31, AAD_rho_l_pct: 1.39}
    dimethyl-sulfide: {T_min: 201.2 K, T_max: 492.94 K, n: 30, missed: 0, AAD_P_sat_pct: 1.14, AAD_rho_l_pct: 0.236}
    dimethyl-sulfoxide: {T_min: 291.67 K, T_max: 714.42 K, n: 30, missed: 0, AAD_P_sat_pct: 2.04, AAD_rho_l_pct: 3.66}
    dimethyl-terephthalate: {T_min: 413.8 K, T_max: 756.56 K, n: 30, missed: 0, AAD_P_sat_pct: 4.39, AAD_rho_l_pct: 0.582}
    dimethylamine: {T_min: 180.85 K, T_max: 428.505 K, n: 30, missed: 0, AAD_P_sat_pct: 0.366, AAD_rho_l_pct: 0.398, AAD_dH_vap_pct: 4.39}
    dimethylformamide: {T_min: 259.84 K, T_max: 636.608 K, n: 30, missed: 0, AAD_P_sat_pct: 0.465, AAD_rho_l_pct: 4.27}
    dimethylsilane: {T_min: 160.8 K, T_max: 393.96 K, n: 30, missed: 0, AAD_P_sat_pct: 4.28, AAD_rho_l_pct: 0.935}
    diphenyl-ether: {T_min: 300.03 K, T_max: 751.464 K, n: 30, missed: 0, AAD_P_sat_pct: 4.01, AAD_rho_l_pct: 2.48}
    diphenylamine: {T_min: 326.15 K, T_max: 800.66 K, n: 30, missed: 0, AAD_P_sat_pct: 0.575, AAD_rho_l_pct: 0.31, AAD_dH_vap_pct: 1.74}
    diphenylmethane: {T_min: 298.45 K, T_max: 744.8 K, n: 30, missed: 0, AAD_P_sat_pct: 1.04, AAD_rho_l_pct: 1.6}
    dipropyl-ether: {T_min: 212.24 K, T_max: 519.988 K, n: 30, missed: 0, AAD_P_sat_pct: 0.28, AAD_rho_l_pct: 0.278}
    dipropyl-ketone: {T_min: 240.8 K, T_max: 589.96 K, n: 30, missed: 0, AAD_P_sat_pct: 0.231, AAD_rho_l_pct: 1.66}
    dipropylamine: {T_min: 220 K, T_max: 539 K, n: 30, missed: 0, AAD_P_sat_pct: 0.414, AAD_rho_l_pct: 0.423, AAD_dH_vap_pct: 4.94}
    eicosane: {T_min: 309.58 K, T_max: 752.64 K, n: 30, missed: 0, AAD_P_sat_pct: 2.99, AAD_rho_l_pct: 0.218}
    ethyl-acetate: {T_min: 209.28 K, T_max: 512.736 K, n: 30, missed: 0, AAD_P_sat_pct: 0.653, AAD_rho_l_pct: 0.837}
    ethyl-benzoate: {T_min: 279.2 K, T_max: 684.04 K, n: 30, missed: 0, AAD_P_sat_pct: 6.56, AAD_rho_l_pct: 1.84}
    ethyl-bromide: {T_min: 201.5 K, T_max: 493.675 K, n: 30, missed: 0, AAD_P_sat_pct: 3.13, AAD_rho_l_pct: 1.44}
    ethyl-butyrate: {T_min: 228.4 K, T_max: 559.58 K, n: 30, missed: 0, AAD_P_sat_pct: 2.12, AAD_rho_l_pct: 1.49}
    ethyl-chloride: {T_min: 184.14 K, T_max: 451.143 K, n: 30, missed: 0, AAD_P_sat_pct: 0.265, AAD_rho_l_pct: 0.935}
    ethyl-formate: {T_min: 203.38 K, T_max: 498.281 K, n: 30, missed: 0, AAD_P_sat_pct: 2.59, AAD_rho_l_pct: 0.313}
    ethyl-isopropyl-ether: {T_min: 195.6 K, T_max: 479.22 K, n: 30, missed: 0, AAD_P_sat_pct: 0.978, AAD_rho_l_pct: 0.374}
    ethyl-isopropyl-ketone: {T_min: 226.8 K, T_max: 555.66 K, n: 30, missed: 0, AAD_P_sat_pct: 2.34, AAD_rho_l_pct: 1.78}
    ethyl-mercaptan: {T_min: 199.66 K, T_max: 489.167 K, n: 30, missed: 0, AAD_P_sat_pct: 0.177, AAD_rho_l_pct: 0.484}
    ethyl-propionate: {T_min: 218.42 K, T_max: 535.129 K, n: 30, missed: 0, AAD_P_sat_pct: 1.67, AAD_rho_l_pct: 0.664}
    ethyl-propyl-ether: {T_min: 200.08 K, T_max: 490.196 K, n: 30, missed: 0, AAD_P_sat_pct: 3.85, AAD_rho_l_pct: 0.79}
    ethylamine: {T_min: 192.15 K, T_max: 447.027 K, n: 30, missed: 0, AAD_P_sat_pct: 0.858, AAD_rho_l_pct: 0.858, AAD_dH_vap_pct: 1.73}
    ethylcyclohexane: {T_min: 243.66 K, T_max: 596.967 K, n: 30, missed: 0, AAD_P_sat_pct: 1.78, AAD_rho_l_pct: 0.239}
    ethylcyclopentane: {T_min: 227.8 K, T_max: 558.11 K, n: 30, missed: 0, AAD_P_sat_pct: 0.458, AAD_rho_l_pct: 0.244}
    ethylene-glycol: {T_min: 283.15 K, T_max: 704.767 K, n: 30, missed: 0, AAD_P_sat_pct: 1.56, AAD_rho_l_pct: 0.501, AAD_dH_vap_pct: 6.19}
    ethylenediamine: {T_min: 284.29 K, T_max: 581.14 K, n: 30, missed: 0, AAD_P_sat_pct: 0.84, AAD_rho_l_pct: 0.775}
    ethyleneimine: {T_min: 214.8 K, T_max: 526.26 K, n: 30, missed: 0, AAD_P_sat_pct: 1.67, AAD_rho_l_pct: 1.44, AAD_dH_vap_pct: 9}
    ethylhexyl-ether: {T_min: 233.2 K, T_max: 571.34 K, n: 30, missed: 0, AAD_P_sat_pct: 1.25, AAD_rho_l_pct: 0.206}
    ethyltrichlorosilane: {T_min: 223.98 K, T_max: 548.751 K, n: 30, missed: 0, AAD_P_sat_pct: 1.48, AAD_rho_l_pct: 0.88}
    fluorobenzene: {T_min: 230.85 K, T_max: 548.849 K, n: 30, missed: 0, AAD_P_sat_pct: 0.651, AAD_rho_l_pct: 0.496}
    formaldehyde: {T_min: 181.15 K, T_max: 399.889 K, n: 30, missed: 0, AAD_P_sat_pct: 1.85, AAD_rho_l_pct: 6.02}
    formamide: {T_min: 283.15 K, T_max: 755.58 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0738, AAD_rho_l_pct: 5.85, AAD_dH_vap_pct: 8.15}
    formic-acid: {T_min: 281.65 K, T_max: 576.289 K, n: 30, missed: 0, AAD_P_sat_pct: 0.376, AAD_rho_l_pct: 3.23, AAD_dH_vap_pct: 11.5}
    furan: {T_min: 196.06 K, T_max: 480.347 K, n: 30, missed: 0, AAD_P_sat_pct: 1.87, AAD_rho_l_pct: 0.863}
    furfural: {T_min: 268.08 K, T_max: 656.796 K, n: 30, missed: 0, AAD_P_sat_pct: 2.82, AAD_rho_l_pct: 0.821}
    glycerol: {T_min: 291.45 K, T_max: 833.049 K, n: 30, missed: 0, AAD_P_sat_pct: 2.72, AAD_rho_l_pct: 0.354, AAD_dH_vap_pct: 6.12}
    heptadecane: {T_min: 295.15 K, T_max: 721.329 K, n: 30, missed: 0, AAD_P_sat_pct: 1.22, AAD_rho_l_pct: 0.367}
    heptanal: {T_min: 246.72 K, T_max: 604.464 K, n: 30, missed: 0, AAD_P_sat_pct: 1.78, AAD_rho_l_pct: 0.737}
    heptanoic-acid: {T_min: 270.92 K, T_max: 663.754 K, n: 30, missed: 0, AAD_P_sat_pct: 0.24, AAD_rho_l_pct: 0.775, AAD_dH_vap_pct: 1.2}
    heptyl-mercaptan: {T_min: 258 K, T_max: 632.1 K, n: 30, missed: 0, AAD_P_sat_pct: 0.965, AAD_rho_l_pct: 0.81}
    hexachloroethane: {T_min: 459.95 K, T_max: 681.149 K, n: 30, missed: 0, AAD_P_sat_pct: 0.777, AAD_rho_l_pct: 3.14}
    hexadecane: {T_min: 291.45 K, T_max: 708.589 K, n: 30, missed: 0, AAD_P_sat_pct: 3.24, AAD_rho_l_pct: 0.316}
    hexamethylbenzene: {T_min: 438.65 K, T_max: 742.84 K, n: 30, missed: 0, AAD_P_sat_pct: 0.973, AAD_rho_l_pct: 0.343}
    hexanal: {T_min: 236.4 K, T_max: 579.18 K, n: 30, missed: 0, AAD_P_sat_pct: 1.93, AAD_rho_l_pct: 0.404}
    hexanoic-acid: {T_min: 269.35 K, T_max: 646.996 K, n: 30, missed: 0, AAD_P_sat_pct: 0.362, AAD_rho_l_pct: 0.851, AAD_dH_vap_pct: 17.9}
    hexyl-mercaptan: {T_min: 249.2 K, T_max: 610.54 K, n: 30, missed: 0, AAD_P_sat_pct: 0.571, AAD_rho_l_pct: 0.865}
    hexylbenzene: {T_min: 279.2 K, T_max: 684.04 K, n: 30, missed: 0, AAD_P_sat_pct: 1.79, AAD_rho_l_pct: 0.88}
    hexylcyclohexane: {T_min: 277.44 K, T_max: 679.728 K, n: 30, missed: 0, AAD_P_sat_pct: 1.52, AAD_rho_l_pct: 0.876}
    hexylcyclopentane: {T_min: 264.04 K, T_max: 646.898 K, n: 30, missed: 0, AAD_P_sat_pct: 1.82, AAD_rho_l_pct: 0.847}
    hydrazine: {T_min: 274.69 K, T_max: 640.087 K, n: 30, missed: 0, AAD_P_sat_pct: 0.351, AAD_rho_l_pct: 0.425, AAD_dH_vap_pct: 2.47}
    hydrogen-bromide: {T_min: 186.25 K, T_max: 355.887 K, n: 30, missed: 0, AAD_P_sat_pct: 0.722, AAD_rho_l_pct: 1.01}
    hydrogen-cyanide: {T_min: 259.85 K, T_max: 447.517 K, n: 30, missed: 0, AAD_P_sat_pct: 3.17, AAD_rho_l_pct: 9.02}
    hydrogen-iodide: {T_min: 222.25 K, T_max: 415.373 K, n: 30, missed: 0, AAD_P_sat_pct: 0.631, AAD_rho_l_pct: 1.39}
    iodine: {T_min: 386.85 K, T_max: 802.767 K, n: 30, missed: 0, AAD_P_sat_pct: 0.728, AAD_rho_l_pct: 2.26}
    iodobenzene: {T_min: 283.15 K, T_max: 706.776 K, n: 30, missed: 0, AAD_P_sat_pct: 0.708, AAD_rho_l_pct: 0.849}
    isoamyl-alcohol: {T_min: 230.88 K, T_max: 565.656 K, n: 30, missed: 0, AAD_P_sat_pct: 0.466, AAD_rho_l_pct: 0.828, AAD_dH_vap_pct: 2.98}
    isobutanol: {T_min: 219.1 K, T_max: 536.795 K, n: 30, missed: 0, AAD_P_sat_pct: 1.56, AAD_rho_l_pct: 1.78, AAD_dH_vap_pct: 6.02}
    isobutyric-acid: {T_min: 242 K, T_max: 592.9 K, n: 30, missed: 0, AAD_P_sat_pct: 0.714, AAD_rho_l_pct: 1.13, AAD_dH_vap_pct: 39.4}
    isooctane: {T_min: 217.52 K, T_max: 532.924 K, n: 30, missed: 0, AAD_P_sat_pct: 0.229, AAD_rho_l_pct: 0.182}
    isopropanol: {T_min: 203.3 K, T_max: 498.085 K, n: 30, missed: 0, AAD_P_sat_pct: 0.987, AAD_rho_l_pct: 0.323, AAD_dH_vap_pct: 4.69}
    isopropylamine: {T_min: 188.74 K, T_max: 462.413 K, n: 30, missed: 0, AAD_P_sat_pct: 0.221, AAD_rho_l_pct: 0.167, AAD_dH_vap_pct: 3.87}
    ketene: {T_min: 148.02 K, T_max: 362.649 K, n: 30, missed: 0, AAD_P_sat_pct: 1.55, AAD_rho_l_pct: 0.303}
    m-chlorotoluene: {T_min: 264.3 K, T_max: 647.535 K, n: 30, missed: 0, AAD_P_sat_pct: 4.93, AAD_rho_l_pct: 0.958}
    m-cresol: {T_min: 285.45 K, T_max: 691.733 K, n: 30, missed: 0, AAD_P_sat_pct: 0.218, AAD_rho_l_pct: 0.364, AAD_dH_vap_pct: 4.99}
    m-dichlorobenzene: {T_min: 273.58 K, T_max: 670.271 K, n: 30, missed: 0, AAD_P_sat_pct: 1.24, AAD_rho_l_pct: 2.06}
    m-nitrotoluene: {T_min: 289.35 K, T_max: 719.369 K, n: 30, missed: 0, AAD_P_sat_pct: 2.44, AAD_rho_l_pct: 3.23}
    malonic-acid: {T_min: 407.95 K, T_max: 788.9 K, n: 30, missed: 0, AAD_P_sat_pct: 0.788, AAD_rho_l_pct: 1.9}
    mesitylene: {T_min: 254.92 K, T_max: 624.554 K, n: 30, missed: 0, AAD_P_sat_pct: 1.67, AAD_rho_l_pct: 0.988}
    methacrylic-acid: {T_min: 288.15 K, T_max: 648.76 K, n: 30, missed: 0, AAD_P_sat_pct: 0.86, AAD_rho_l_pct: 2.12, AAD_dH_vap_pct: 20.9}
    methyl-acetate: {T_min: 202.62 K, T_max: 496.419 K, n: 30, missed: 0, AAD_P_sat_pct: 0.556, AAD_rho_l_pct: 1.17}
    methyl-acrylate: {T_min: 214.4 K, T_max: 525.28 K, n: 30, missed: 0, AAD_P_sat_pct: 1.98, AAD_rho_l_pct: 0.71}
    methyl-benzoate: {T_min: 277.22 K, T_max: 679.189 K, n: 30, missed: 0, AAD_P_sat_pct: 2.9, AAD_rho_l_pct: 1.75}
    methyl-butyrate: {T_min: 221.8 K, T_max: 543.41 K, n: 30, missed: 0, AAD_P_sat_pct: 1.07, AAD_rho_l_pct: 0.445}
    methyl-ethyl-ketone: {T_min: 214.22 K, T_max: 524.839 K, n: 30, missed: 0, AAD_P_sat_pct: 1.79, AAD_rho_l_pct: 2.75}
    methyl-formate: {T_min: 194.9 K, T_max: 477.505 K, n: 30, missed: 0, AAD_P_sat_pct: 0.311, AAD_rho_l_pct: 1.11}
    methyl-isobutyl-ketone: {T_min: 229.84 K, T_max: 563.108 K, n: 30, missed: 0, AAD_P_sat_pct: 2.56, AAD_rho_l_pct: 0.877}
    methyl-isocyanate: {T_min: 256.15 K, T_max: 478.24 K, n: 30, missed: 0, AAD_P_sat_pct: 0.496, AAD_rho_l_pct: 4.46}
    methyl-mercaptan: {T_min: 187.98 K, T_max: 460.551 K, n: 30, missed: 0, AAD_P_sat_pct: 1.45, AAD_rho_l_pct: 0.462}
    methyl-methacrylate: {T_min: 226.4 K, T_max: 554.68 K, n: 30, missed: 0, AAD_P_sat_pct: 4.26, AAD_rho_l_pct: 0.959}
    methyl-pentyl-ether: {T_min: 218.596 K, T_max: 535.5602 K, n: 30, missed: 0, AAD_P_sat_pct: 1.06, AAD_rho_l_pct: 0.668}
    methyl-propionate: {T_min: 212.24 K, T_max: 519.988 K, n: 30, missed: 0, AAD_P_sat_pct: 1.04, AAD_rho_l_pct: 0.718}
    methyl-propyl-ether: {T_min: 190.52 K, T_max: 466.774 K, n: 30, missed: 0, AAD_P_sat_pct: 1.61, AAD_rho_l_pct: 1.1}
    methyl-propyl-sulfide: {T_min: 226 K, T_max: 553.7 K, n: 30, missed: 0, AAD_P_sat_pct: 0.17, AAD_rho_l_pct: 0.978}
    methyl-tert-butyl-ether: {T_min: 198.84 K, T_max: 487.158 K, n: 30, missed: 0, AAD_P_sat_pct: 1.42, AAD_rho_l_pct: 0.468}
    methyl-vinyl-ether: {T_min: 174.8 K, T_max: 428.26 K, n: 30, missed: 0, AAD_P_sat_pct: 1.08, AAD_rho_l_pct: 0.367}
    methylamine: {T_min: 179.65 K, T_max: 421.449 K, n: 30, missed: 0, AAD_P_sat_pct: 0.794, AAD_rho_l_pct: 0.723}
    methylbutyl-ether: {T_min: 205.096 K, T_max: 502.4852 K, n: 30, missed: 0, AAD_P_sat_pct: 0.772, AAD_rho_l_pct: 0.253}
    methylbutyl-sulfide: {T_min: 237.2 K, T_max: 581.14 K, n: 30, missed: 0, AAD_P_sat_pct: 0.584, AAD_rho_l_pct: 0.561}
    methylchlorosilane: {T_min: 176.8 K, T_max: 433.16 K, n: 30, missed: 0, AAD_P_sat_pct: 1.98, AAD_rho_l_pct: 1}
    methylcyclohexane: {T_min: 228.86 K, T_max: 560.707 K, n: 30, missed: 0, AAD_P_sat_pct: 0.915, AAD_rho_l_pct: 0.474}
    methylcyclopentane: {T_min: 213.1 K, T_max: 522.095 K, n: 30, missed: 0, AAD_P_sat_pct: 0.333, AAD_rho_l_pct: 0.261}
    methyldichlorosilane: {T_min: 193.2 K, T_max: 473.34 K, n: 30, missed: 0, AAD_P_sat_pct: 2.3, AAD_rho_l_pct: 1.12}
    methylethyl-ether: {T_min: 175.12 K, T_max: 429.044 K, n: 30, missed: 0, AAD_P_sat_pct: 1.62, AAD_rho_l_pct: 1.05}
    methylethyl-sulfide: {T_min: 213.2 K, T_max: 522.34 K, n: 30, missed: 0, AAD_P_sat_pct: 1.69, AAD_rho_l_pct: 0.892}
    methylisobutyl-ether: {T_min: 198.8 K, T_max: 487.06 K, n: 30, missed: 0, AAD_P_sat_pct: 0.953, AAD_rho_l_pct: 0.547}
    methylisopropyl-ether: {T_min: 185.792 K, T_max: 455.1904 K, n: 30, missed: 0, AAD_P_sat_pct: 0.853, AAD_rho_l_pct: 0.405}
    methylisopropyl-ketone: {T_min: 221.36 K, T_max: 542.332 K, n: 30, missed: 0, AAD_P_sat_pct: 3.19, AAD_rho_l_pct: 0.529}
    methylisopropyl-sulfide: {T_min: 221.24 K, T_max: 542.038 K, n: 30, missed: 0, AAD_P_sat_pct: 0.842, AAD_rho_l_pct: 0.204}
    methylsilane: {T_min: 141 K, T_max: 345.45 K, n: 30, missed: 0, AAD_P_sat_pct: 3.08, AAD_rho_l_pct: 0.819}
    n-methylacetamide: {T_min: 301.15 K, T_max: 703.64 K, n: 30, missed: 0, AAD_P_sat_pct: 0.818, AAD_rho_l_pct: 3.08, AAD_dH_vap_pct: 5.88}
    n-methylaniline: {T_min: 280.6 K, T_max: 687.47 K, n: 30, missed: 0, AAD_P_sat_pct: 1.86, AAD_rho_l_pct: 0.353, AAD_dH_vap_pct: 3.57}
    n,n-diethylaniline: {T_min: 280.8 K, T_max: 687.96 K, n: 30, missed: 0, AAD_P_sat_pct: 2.57, AAD_rho_l_pct: 0.187}
    n,n-dimethylaniline: {T_min: 275.65 K, T_max: 673.456 K, n: 30, missed: 0, AAD_P_sat_pct: 4.73, AAD_rho_l_pct: 0.729}
    naphthalene: {T_min: 353.45 K, T_max: 733.481 K, n: 30, missed: 0, AAD_P_sat_pct: 0.279, AAD_rho_l_pct: 1.25}
    nitric-oxide: {T_min: 112.15 K, T_max: 176.547 K, n: 30, missed: 0, AAD_P_sat_pct: 1.31, AAD_rho_l_pct: 3.19}
    nitrobenzene: {T_min: 283.15 K, T_max: 704.669 K, n: 30, missed: 0, AAD_P_sat_pct: 2.65, AAD_rho_l_pct: 3.28}
    nitroethane: {T_min: 237.2 K, T_max: 581.14 K, n: 30, missed: 0, AAD_P_sat_pct: 2.04, AAD_rho_l_pct: 3.94}
    nitrogen-trifluoride: {T_min: 93.6 K, T_max: 229.32 K, n: 30, missed: 0, AAD_P_sat_pct: 0.297, AAD_rho_l_pct: 0.377}
    nitromethane: {T_min: 244.55 K, T_max: 576.436 K, n: 30, missed: 0, AAD_P_sat_pct: 1.86, AAD_rho_l_pct: 4.99}
    nonadecane: {T_min: 305.15 K, T_max: 742.889 K, n: 30, missed: 0, AAD_P_sat_pct: 4.89, AAD_rho_l_pct: 0.458}
    nonanal: {T_min: 263.2 K, T_max: 644.84 K, n: 30, missed: 0, AAD_P_sat_pct: 9.36, AAD_rho_l_pct: 0.367}
    nonanoic-acid: {T_min: 285.55 K, T_max: 696.486 K, n: 30, missed: 0, AAD_P_sat_pct: 0.368, AAD_rho_l_pct: 0.98, AAD_dH_vap_pct: 1.33}
    nonyl-mercaptan: {T_min: 272.4 K, T_max: 667.38 K, n: 30, missed: 0, AAD_P_sat_pct: 3.63, AAD_rho_l_pct: 0.587}
    o-cresol: {T_min: 304.15 K, T_max: 683.599 K, n: 30, missed: 0, AAD_P_sat_pct: 0.872, AAD_rho_l_pct: 0.202, AAD_dH_vap_pct: 0.969}
    o-dichlorobenzene: {T_min: 282 K, T_max: 690.9 K, n: 30, missed: 0, AAD_P_sat_pct: 2.11, AAD_rho_l_pct: 1.19}
    o-nitrotoluene: {T_min: 283.15 K, T_max: 705.649 K, n: 30, missed: 0, AAD_P_sat_pct: 1.76, AAD_rho_l_pct: 3.37}
    o-terphenyl: {T_min: 329.35 K, T_max: 839.86 K, n: 30, missed: 0, AAD_P_sat_pct: 3.54, AAD_rho_l_pct: 0.78}
    octadecane: {T_min: 301.45 K, T_max: 732.109 K, n: 30, missed: 0, AAD_P_sat_pct: 1.61, AAD_rho_l_pct: 0.303}
    octanal: {T_min: 255.56 K, T_max: 626.122 K, n: 30, missed: 0, AAD_P_sat_pct: 1.13, AAD_rho_l_pct: 0.637}
    octanoic-acid: {T_min: 289.65 K, T_max: 680.3748 K, n: 30, missed: 0, AAD_P_sat_pct: 0.291, AAD_rho_l_pct: 0.27, AAD_dH_vap_pct: 1.47}
    octyl-mercaptan: {T_min: 266.92 K, T_max: 653.954 K, n: 30, missed: 0, AAD_P_sat_pct: 0.646, AAD_rho_l_pct: 0.882}
    oxalic-acid: {T_min: 462.65 K, T_max: 787.92 K, n: 30, missed: 0, AAD_P_sat_pct: 0.529, AAD_rho_l_pct: 2.21, AAD_dH_vap_pct: 1.86}
    ozone: {T_min: 104.4 K, T_max: 255.78 K, n: 30, missed: 0, AAD_P_sat_pct: 1.88, AAD_rho_l_pct: 0.827}
    p-cresol: {T_min: 307.95 K, T_max: 690.557 K, n: 30, missed: 0, AAD_P_sat_pct: 1.09, AAD_rho_l_pct: 0.997, AAD_dH_vap_pct: 7.44}
    p-dichlorobenzene: {T_min: 326.14 K, T_max: 671.055 K, n: 30, missed: 0, AAD_P_sat_pct: 0.492, AAD_rho_l_pct: 1.56}
    p-nitrotoluene: {T_min: 324.85 K, T_max: 728.189 K, n: 30, missed: 0, AAD_P_sat_pct: 0.427, AAD_rho_l_pct: 3.92}
    paraldehyde: {T_min: 285.85 K, T_max: 567.469 K, n: 30, missed: 0, AAD_P_sat_pct: 1.13, AAD_rho_l_pct: 1.25}
    pentachloroethane: {T_min: 258.4 K, T_max: 633.08 K, n: 30, missed: 0, AAD_P_sat_pct: 0.8, AAD_rho_l_pct: 0.274}
    pentadecane: {T_min: 283.15 K, T_max: 693.889 K, n: 30, missed: 0, AAD_P_sat_pct: 3.52, AAD_rho_l_pct: 0.318}
    pentamethylbenzene: {T_min: 327.55 K, T_max: 704.816 K, n: 30, missed: 0, AAD_P_sat_pct: 1.71, AAD_rho_l_pct: 1.53}
    pentanal: {T_min: 226.44 K, T_max: 554.778 K, n: 30, missed: 0, AAD_P_sat_pct: 0.752, AAD_rho_l_pct: 0.95}
    pentyl-mercaptan: {T_min: 239.2 K, T_max: 586.04 K, n: 30, missed: 0, AAD_P_sat_pct: 0.717, AAD_rho_l_pct: 1.19}
    pentylbenzene: {T_min: 271.96 K, T_max: 666.302 K, n: 30, missed: 0, AAD_P_sat_pct: 1.87, AAD_rho_l_pct: 0.874}
    pentylcyclohexane: {T_min: 267.14 K, T_max: 654.493 K, n: 30, missed: 0, AAD_P_sat_pct: 1.26, AAD_rho_l_pct: 1.99}
    pentylcyclopentane: {T_min: 262.48 K, T_max: 643.076 K, n: 30, missed: 0, AAD_P_sat_pct: 3.05, AAD_rho_l_pct: 1.94}
    phenanthrene: {T_min: 372.38 K, T_max: 851.62 K, n: 30, missed: 0, AAD_P_sat_pct: 1.19, AAD_rho_l_pct: 1.89}
    phenol: {T_min: 314.15 K, T_max: 680.365 K, n: 30, missed: 0, AAD_P_sat_pct: 0.752, AAD_rho_l_pct: 0.154, AAD_dH_vap_pct: 1.92}
    phenyl-isocyanate: {T_min: 261.2 K, T_max: 639.94 K, n: 30, missed: 0, AAD_P_sat_pct: 4.12, AAD_rho_l_pct: 3.35}
    phenylhydrazine: {T_min: 292.45 K, T_max: 745.78 K, n: 30, missed: 0, AAD_P_sat_pct: 3.57, AAD_rho_l_pct: 3.43, AAD_dH_vap_pct: 6.89}
    phosgene: {T_min: 182.02 K, T_max: 445.949 K, n: 30, missed: 0, AAD_P_sat_pct: 0.617, AAD_rho_l_pct: 0.353}
    phosphorus-trichloride: {T_min: 225.26 K, T_max: 551.887 K, n: 30, missed: 0, AAD_P_sat_pct: 0.984, AAD_rho_l_pct: 1.07}
    phthalic-anhydride: {T_min: 404.15 K, T_max: 775.18 K, n: 30, missed: 0, AAD_P_sat_pct: 7.42, AAD_rho_l_pct: 1.85}
    piperidine: {T_min: 262.55 K, T_max: 582.12 K, n: 30, missed: 0, AAD_P_sat_pct: 1.12, AAD_rho_l_pct: 0.183}
    propadiene: {T_min: 157.26 K, T_max: 385.287 K, n: 30, missed: 0, AAD_P_sat_pct: 5.34, AAD_rho_l_pct: 1.94}
    propenylcyclohexene: {T_min: 254.4 K, T_max: 623.28 K, n: 30, missed: 0, AAD_P_sat_pct: 1.07, AAD_rho_l_pct: 0.312}
    propionaldehyde: {T_min: 201.76 K, T_max: 494.312 K, n: 30, missed: 0, AAD_P_sat_pct: 0.321, AAD_rho_l_pct: 2.03}
    propionic-acid: {T_min: 252.35 K, T_max: 588.833 K, n: 30, missed: 0, AAD_P_sat_pct: 0.935, AAD_rho_l_pct: 0.361, AAD_dH_vap_pct: 3.64}
    propionitrile: {T_min: 225.76 K, T_max: 553.112 K, n: 30, missed: 0, AAD_P_sat_pct: 1.34, AAD_rho_l_pct: 5.38}
    propyl-acetate: {T_min: 219.9 K, T_max: 538.755 K, n: 30, missed: 0, AAD_P_sat_pct: 1.93, AAD_rho_l_pct: 0.599}
    propyl-formate: {T_min: 215.2 K, T_max: 527.24 K, n: 30, missed: 0, AAD_P_sat_pct: 2.13, AAD_rho_l_pct: 0.394}
    propyl-mercaptan: {T_min: 214.64 K, T_max: 525.868 K, n: 30, missed: 0, AAD_P_sat_pct: 1.42, AAD_rho_l_pct: 0.818}
    propyl-propionate: {T_min: 227.44 K, T_max: 557.228 K, n: 30, missed: 0, AAD_P_sat_pct: 3.25, AAD_rho_l_pct: 0.665}
    propylamine: {T_min: 198.78 K, T_max: 487.011 K, n: 30, missed: 0, AAD_P_sat_pct: 0.674, AAD_rho_l_pct: 3.22, AAD_dH_vap_pct: 6.32}
    propylbenzene: {T_min: 255.34 K, T_max: 625.583 K, n: 30, missed: 0, AAD_P_sat_pct: 0.163, AAD_rho_l_pct: 0.524}
    propylcyclohexane: {T_min: 255.68 K, T_max: 626.416 K, n: 30, missed: 0, AAD_P_sat_pct: 2.14, AAD_rho_l_pct: 0.295}
    propylcyclopentane: {T_min: 238.4 K, T_max: 584.08 K, n: 30, missed: 0, AAD_P_sat_pct: 0.467, AAD_rho_l_pct: 0.411}
    pyridine: {T_min: 248 K, T_max: 607.6 K, n: 30, missed: 0, AAD_P_sat_pct: 0.742, AAD_rho_l_pct: 1.45}
    quinone: {T_min: 388.85 K, T_max: 669.34 K, n: 30, missed: 0, AAD_P_sat_pct: 0.998, AAD_rho_l_pct: 2.23}
    sec-butyl-mercaptan: {T_min: 221.6 K, T_max: 542.92 K, n: 30, missed: 0, AAD_P_sat_pct: 0.725, AAD_rho_l_pct: 0.481}
    silicon-tetrachloride: {T_min: 204.35 K, T_max: 496.909 K, n: 30, missed: 0, AAD_P_sat_pct: 0.614, AAD_rho_l_pct: 0.193}
    styrene: {T_min: 254.42 K, T_max: 623.329 K, n: 30, missed: 0, AAD_P_sat_pct: 1.45, AAD_rho_l_pct: 1.56}
    sulfur-trioxide: {T_min: 289.95 K, T_max: 481.033 K, n: 30, missed: 0, AAD_P_sat_pct: 9.11, AAD_rho_l_pct: 3.4}
    sulfuryl-chloride: {T_min: 219.05 K, T_max: 534.149 K, n: 30, missed: 0, AAD_P_sat_pct: 2.29, AAD_rho_l_pct: 1.25}
    tert-butanol: {T_min: 298.97 K, T_max: 496.076 K, n: 30, missed: 0, AAD_P_sat_pct: 0.446, AAD_rho_l_pct: 0.2, AAD_dH_vap_pct: 9.86}
    tetrachloroethylene: {T_min: 250.75 K, T_max: 607.649 K, n: 30, missed: 0, AAD_P_sat_pct: 1.54, AAD_rho_l_pct: 0.493}
    tetradecane: {T_min: 279.15 K, T_max: 679.189 K, n: 30, missed: 0, AAD_P_sat_pct: 1.21, AAD_rho_l_pct: 0.618}
    tetrahydrothiophene: {T_min: 252.78 K, T_max: 619.311 K, n: 30, missed: 0, AAD_P_sat_pct: 1.04, AAD_rho_l_pct: 0.185}
    tetralin: {T_min: 283.15 K, T_max: 705.6 K, n: 30, missed: 0, AAD_P_sat_pct: 0.316, AAD_rho_l_pct: 0.367}
    thiophene: {T_min: 234.85 K, T_max: 567.763 K, n: 30, missed: 0, AAD_P_sat_pct: 1.6, AAD_rho_l_pct: 0.355}
    trans-1,2-dimethylcyclohexane: {T_min: 238.46 K, T_max: 584.227 K, n: 30, missed: 0, AAD_P_sat_pct: 0.942, AAD_rho_l_pct: 0.746}
    trans-1,3-pentadiene: {T_min: 200.02 K, T_max: 490.049 K, n: 30, missed: 0, AAD_P_sat_pct: 3.26, AAD_rho_l_pct: 0.568}
    trans-2-methylcyclohexanol: {T_min: 269.15 K, T_max: 604.66 K, n: 30, missed: 0, AAD_P_sat_pct: 1.02, AAD_rho_l_pct: 0.398, AAD_dH_vap_pct: 8.68}
    tribromomethane: {T_min: 281.35 K, T_max: 682.129 K, n: 30, missed: 0, AAD_P_sat_pct: 2.23, AAD_rho_l_pct: 0.954}
    trichloroacetic-acid: {T_min: 330.15 K, T_max: 674.289 K, n: 30, missed: 0, AAD_P_sat_pct: 1.22, AAD_rho_l_pct: 0.274, AAD_dH_vap_pct: 0.813}
    trichloroethylene: {T_min: 228.42 K, T_max: 559.629 K, n: 30, missed: 0, AAD_P_sat_pct: 1.84, AAD_rho_l_pct: 0.404}
    tridecane: {T_min: 270.02 K, T_max: 661.549 K, n: 30, missed: 0, AAD_P_sat_pct: 3.47, AAD_rho_l_pct: 0.574}
    triethylamine: {T_min: 214.06 K, T_max: 524.447 K, n: 30, missed: 0, AAD_P_sat_pct: 1.48, AAD_rho_l_pct: 0.188}
    trimethylamine: {T_min: 173.3 K, T_max: 424.585 K, n: 30, missed: 0, AAD_P_sat_pct: 1.54, AAD_rho_l_pct: 0.616}
    triphenylmethane: {T_min: 365.35 K, T_max: 847.7 K, n: 30, missed: 0, AAD_P_sat_pct: 1.21, AAD_rho_l_pct: 0.296}
    valeric-acid: {T_min: 255.664 K, T_max: 626.3768 K, n: 30, missed: 0, AAD_P_sat_pct: 0.364, AAD_rho_l_pct: 0.597, AAD_dH_vap_pct: 24.8}
    vinyl-acetate: {T_min: 207.652 K, T_max: 508.7474 K, n: 30, missed: 0, AAD_P_sat_pct: 1.58, AAD_rho_l_pct: 1.06}
    vinyl-acetylene: {T_min: 181.6 K, T_max: 444.92 K, n: 30, missed: 0, AAD_P_sat_pct: 3.97, AAD_rho_l_pct: 0.621}
    vinyltrichlorosilane: {T_min: 217.26 K, T_max: 532.287 K, n: 30, missed: 0, AAD_P_sat_pct: 0.851, AAD_rho_l_pct: 1.11}
