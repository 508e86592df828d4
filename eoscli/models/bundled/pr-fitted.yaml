format: 1
name: pr-fitted
description: pr:alpha=twu with L, M, N, shift fitted for each fluid
repulsion: vdw
attraction: pr
coupling: additive
alpha: twu
covolume: constant
parameters:
  shift: 0 cm3/mol
fluids:
  1-butene: {L: 0.205323234837, M: 0.843878176165, N: 2.0049754229, shift: -3.19619215571 cm3/mol}
  acetone: {L: 0.371436188209, M: 0.841762946116, N: 1.75449397421, shift: 10.7945819693 cm3/mol}
  ammonia: {L: 0.424823779266, M: 0.860725530275, N: 1.49636194641, shift: 3.11974735849 cm3/mol}
  argon: {L: 0.116770855717, M: 0.901379482648, N: 1.88616901517, shift: -3.38335025044 cm3/mol}
  benzene: {L: 0.12719487269, M: 0.846278114836, N: 2.60962400002, shift: -2.69964911401 cm3/mol}
  butane: {L: 0.274047457626, M: 0.843218879023, N: 1.73409850694, shift: -3.99783631274 cm3/mol}
  carbon-dioxide: {L: 0.145338526653, M: 0.84915006044, N: 2.56273409758, shift: -0.872784120104 cm3/mol}
  carbon-monoxide: {L: 0.1004339961, M: 0.877806298045, N: 2.15581064192, shift: -3.87898842081 cm3/mol}
  carbonyl-sulfide: {L: 0.127067717002, M: 0.872028890998, N: 2.21653253926, shift: -3.09035574963 cm3/mol}
  chlorine: {L: 1.58291745903, M: 1.24469934716, N: 0.264246766885, shift: -1.52349292503 cm3/mol}
  cis-2-butene: {L: 0.236536055993, M: 0.833337307405, N: 1.84334410082, shift: -2.90783884191 cm3/mol}
  cyclohexane: {L: 0.126319519163, M: 0.846257881829, N: 2.61005475218, shift: -5.51395901357 cm3/mol}
  cyclopentane: {L: 0.190495725137, M: 0.854075711186, N: 2.21769604877, shift: -6.48291104232 cm3/mol}
  cyclopropane: {L: 0.181773188852, M: 0.882663683987, N: 2.0961634783, shift: -1.72674788212 cm3/mol}
  D4: {L: 0.199945774894, M: 0.80657867734, N: 3.42977500092, shift: -5.35662424239 cm3/mol}
  D5: {L: 0.395395364913, M: 0.720533876872, N: 2.09485595127, shift: 13.3682112321 cm3/mol}
  D6: {L: 0.306217991696, M: 0.800623266821, N: 3.19310098425, shift: -14.3446973424 cm3/mol}
  decane: {L: 0.494982653286, M: 0.803856759048, N: 1.77168781504, shift: 14.6779448556 cm3/mol}
  deuterium: {L: 0.0421129167629, M: 0.988693930747, N: 5.07268994464, shift: -4.87875185826 cm3/mol}
  dichloroethane: {L: 0.204100296044, M: 0.85443389157, N: 2.47950788645, shift: 1.7286987975 cm3/mol}
  diethyl-ether: {L: 0.154309887441, M: 0.840424886924, N: 2.70959580973, shift: -2.78472774787 cm3/mol}
  dimethyl-carbonate: {L: 0.222500622736, M: 0.844899158943, N: 2.63277521116, shift: -0.231744700814 cm3/mol}
  dimethyl-ether: {L: 0.334327410152, M: 0.830547795116, N: 1.46362563959, shift: -1.55598069765 cm3/mol}
  dodecane: {L: 0.451215283279, M: 0.794657071332, N: 2.07464751093, shift: 24.5724050641 cm3/mol}
  ethane: {L: 0.201514786188, M: 0.86689190236, N: 1.7239288643, shift: -4.0541801506 cm3/mol}
  ethanol: {L: 1.05903454053, M: 0.977107892676, N: 1.23216151891, shift: 3.2186330714 cm3/mol}
  ethylbenzene: {L: 0.288536233687, M: 0.826890588203, N: 1.9905604805, shift: 1.49922963778 cm3/mol}
  ethylene: {L: 0.136381744732, M: 0.866660533137, N: 2.02111771157, shift: -3.69348731132 cm3/mol}
  ethylene-oxide: {L: 0.284805817048, M: 0.852755964191, N: 1.77331712059, shift: 1.69367004799 cm3/mol}
  fluorine: {L: 0.164992340752, M: 0.872534687703, N: 1.68174731323, shift: -2.85002398752 cm3/mol}
  heavy-water: {L: 0.382778788761, M: 0.855747577263, N: 1.9688002029, shift: 4.34844156272 cm3/mol}
  helium: {L: 0.0355611501181, M: 1.06584514922, N: 4.34430612571, shift: -6.53061152761 cm3/mol}
  heptane: {L: 0.446401065801, M: 0.814912282306, N: 1.56752295732, shift: 0.910227590941 cm3/mol}
  hexane: {L: 0.330898260133, M: 0.824251347056, N: 1.8021942885, shift: -1.02074313917 cm3/mol}
  HFE143m: {L: 0.195235375374, M: 0.84883245809, N: 2.56777462025, shift: 5.58371079737 cm3/mol}
  hydrogen: {L: 0.0667413402453, M: 1.02785549195, N: 2.78611968304, shift: -5.58805541254 cm3/mol}
  hydrogen-chloride: {L: 0.189057277825, M: 0.88360237043, N: 2.08488625056, shift: 0.375425456464 cm3/mol}
  hydrogen-sulfide: {L: 0.118211553227, M: 0.869349065404, N: 2.2654509081, shift: -3.03647676052 cm3/mol}
  isobutane: {L: 0.280838717523, M: 0.834936675603, N: 1.60467598071, shift: -4.65821094564 cm3/mol}
  isobutene: {L: 0.274180879447, M: 0.834031956644, N: 1.65924205902, shift: -3.58753510093 cm3/mol}
  isohexane: {L: 0.370380333472, M: 0.825750622621, N: 1.6166695098, shift: -3.23449418295 cm3/mol}
  isopentane: {L: 0.30825470861, M: 0.834794593002, N: 1.67238478117, shift: -4.49860645984 cm3/mol}
  krypton: {L: 0.126519064827, M: 0.904614295471, N: 1.85264400284, shift: -3.96629994915 cm3/mol}
  m-xylene: {L: 0.369088455112, M: 0.831008911713, N: 1.78492146859, shift: 4.00924613398 cm3/mol}
  MD2M: {L: 0.412151745297, M: 0.763478419004, N: 2.23026541468, shift: 1.63783317974 cm3/mol}
  MD3M: {L: 0.561636247265, M: 0.757423563687, N: 1.99671766905, shift: 10.6712451901 cm3/mol}
  MD4M: {L: 0.720843426246, M: 0.723016652583, N: 1.73001445499, shift: 11.0650290846 cm3/mol}
  MDM: {L: 0.643071804973, M: 0.768418075894, N: 1.47209279469, shift: -4.24674121776 cm3/mol}
  methane: {L: 0.133363359287, M: 0.902534804061, N: 1.87409727184, shift: -4.07530557802 cm3/mol}
  methanol: {L: 0.767230301293, M: 0.935829510135, N: 1.56200577222, shift: 6.84057057412 cm3/mol}
  methyl-linoleate: {L: 0.241331060227, M: 0.826555047651, N: 4.21956028094, shift: 58.6683877034 cm3/mol}
  methyl-linolenate: {L: 0.400378974311, M: 0.846353234982, N: 4.43124792493, shift: 38.9158969386 cm3/mol}
  methyl-oleate: {L: 0.25745674483, M: 0.846534826015, N: 4.89156757372, shift: 71.5080319004 cm3/mol}
  methyl-palmitate: {L: 0.319693412026, M: 0.844759278037, N: 4.26395969663, shift: 58.3445691813 cm3/mol}
  methyl-stearate: {L: 0.337076762001, M: 0.850569559766, N: 4.63546539006, shift: 59.0779024112 cm3/mol}
  MM: {L: 0.346159352992, M: 0.804236358932, N: 2.03700645136, shift: -9.28850536514 cm3/mol}
  neon: {L: 0.190195940332, M: 0.945089830838, N: 1.48467139439, shift: -2.65101283933 cm3/mol}
  neopentane: {L: 0.134782211866, M: 0.851320412994, N: 2.52794144172, shift: -7.31066009568 cm3/mol}
  nitrogen: {L: 0.112979500179, M: 0.886164227102, N: 2.05459270092, shift: -3.90602882658 cm3/mol}
  nitrous-oxide: {L: 0.123544012063, M: 0.855759118257, N: 2.45925463095, shift: -1.69383956565 cm3/mol}
  nonane: {L: 0.406706880302, M: 0.807738956192, N: 1.92249949149, shift: 10.2441511698 cm3/mol}
  novec649: {L: 0.378262676351, M: 0.781824122289, N: 1.98474111713, shift: -3.38451918124 cm3/mol}
  o-xylene: {L: 0.415728776813, M: 0.829355111543, N: 1.59294203135, shift: 1.37556143119 cm3/mol}
  octane: {L: 0.416698726042, M: 0.8124072459, N: 1.78141136142, shift: 6.26169681301 cm3/mol}
  orthodeuterium: {L: 0.0421129167629, M: 0.988693930747, N: 5.07268994464, shift: -4.87875185826 cm3/mol}
  orthohydrogen: {L: 0.10255481768, M: 1.05551878582, N: 1.90229704266, shift: -5.78156491601 cm3/mol}
  oxygen: {L: 0.127734696351, M: 0.893333877623, N: 1.90596829646, shift: -3.02693065336 cm3/mol}
  p-xylene: {L: 0.247657131908, M: 0.841894362887, N: 2.35550038725, shift: 3.30354955576 cm3/mol}
  paradeuterium: {L: 0.0421129167629, M: 0.988693930747, N: 5.07268994464, shift: -4.87875185826 cm3/mol}
  parahydrogen: {L: 0.084092825886, M: 1.04069786924, N: 2.26162457183, shift: -5.539136945 cm3/mol}
  pentane: {L: 0.33565815043, M: 0.832695558024, N: 1.65531585002, shift: -2.21018507106 cm3/mol}
  perfluorobutane: {L: 0.229195643131, M: 0.807336118567, N: 2.39186552902, shift: -7.00646531382 cm3/mol}
  perfluorohexane: {L: 0.340630770838, M: 0.794718100483, N: 2.25152259766, shift: 6.51754255152 cm3/mol}
  perfluoropentane: {L: 0.598646010781, M: 0.81439673988, N: 1.45325761617, shift: -6.65683199508 cm3/mol}
  propane: {L: 0.237431179625, M: 0.849034918508, N: 1.70798382702, shift: -4.31353628688 cm3/mol}
  propylene: {L: 0.20606282962, M: 0.847148130373, N: 1.80664106211, shift: -3.36927261323 cm3/mol}
  propylene-glycol: {L: 0.436966040112, M: 0.838247503064, N: 2.74843267096, shift: -11.0390590507 cm3/mol}
  propyne: {L: 0.430791150268, M: 0.938499988871, N: 1.53938626531, shift: -1.08550089644 cm3/mol}
  R11: {L: 0.260142799388, M: 0.833398466591, N: 1.69047845405, shift: -5.11981562983 cm3/mol}
  R1123: {L: 0.157638290526, M: 0.847879056036, N: 2.58324498978, shift: -1.51293843172 cm3/mol}
  R113: {L: 0.152664595829, M: 0.844612760469, N: 2.63748914901, shift: -5.10323776713 cm3/mol}
  R1130(E): {L: 0.145141876715, M: 0.8458236026, N: 2.38787408575, shift: -0.578561903977 cm3/mol}
  R1132a: {L: 0.402380519319, M: 0.850365946052, N: 1.28319795268, shift: -1.82679025267 cm3/mol}
  R1132(E): {L: 0.171636060259, M: 0.851750245656, N: 2.52116919004, shift: -0.119668876445 cm3/mol}
  R114: {L: 0.156610660398, M: 0.846848145678, N: 2.60017742175, shift: -8.63825206352 cm3/mol}
  R115: {L: 0.167021269284, M: 0.849005869801, N: 2.56504692769, shift: -5.88409184206 cm3/mol}
  R116: {L: 0.166003907962, M: 0.847315943786, N: 2.59255844743, shift: -6.13164492056 cm3/mol}
  R12: {L: 0.217409381516, M: 0.843807175225, N: 1.88925954638, shift: -4.62374243203 cm3/mol}
  R1224yd(Z): {L: 0.324382942045, M: 0.800100198889, N: 1.80134016983, shift: -0.0737970148975 cm3/mol}
  R123: {L: 0.333348536614, M: 0.813512566769, N: 1.6902322659, shift: -1.66126208297 cm3/mol}
  R1233zd(E): {L: 0.300677864793, M: 0.824958742163, N: 1.9256629865, shift: -0.503008418079 cm3/mol}
  R1234yf: {L: 0.295606436851, M: 0.829631866377, N: 1.87063275204, shift: 0.146752060215 cm3/mol}
  R1234ze(E): {L: 0.241941692523, M: 0.827444541149, N: 2.23266348271, shift: -1.08379454307 cm3/mol}
  R1234ze(Z): {L: 0.231344086761, M: 0.851167717391, N: 2.53040739867, shift: 9.78230471637 cm3/mol}
  R124: {L: 0.406671052919, M: 0.815582885522, N: 1.5115381873, shift: -2.19501060519 cm3/mol}
  R1243zf: {L: 0.255567833244, M: 0.83854402734, N: 2.02215256794, shift: 2.65613826928 cm3/mol}
  R125: {L: 0.182939098707, M: 0.834727570926, N: 2.58793325024, shift: -1.91889229984 cm3/mol}
  R13: {L: 0.155922216372, M: 0.854911301858, N: 2.26868946161, shift: -5.59116562345 cm3/mol}
  R1336mzz(E): {L: 0.172585088782, M: 0.823434011398, N: 3.03679674649, shift: 1.61365110204 cm3/mol}
  R1336mzz(Z): {L: 0.363700227301, M: 0.809778490457, N: 1.90239339558, shift: 5.94890739829 cm3/mol}
  R134a: {L: 0.326014444831, M: 0.820829320035, N: 1.89167850608, shift: 1.69486442234 cm3/mol}
  R13I1: {L: 0.684656526029, M: 0.931394183461, N: 0.894215267432, shift: -4.32468186924 cm3/mol}
  R14: {L: 0.166201800904, M: 0.862903256343, N: 2.35442605116, shift: -5.09826208831 cm3/mol}
  R141b: {L: 0.241624550693, M: 0.821037487858, N: 1.82280445696, shift: -2.47586240491 cm3/mol}
  R142b: {L: 0.301408825639, M: 0.826657869454, N: 1.67749447971, shift: -0.785383253331 cm3/mol}
  R143a: {L: 0.23349788886, M: 0.846852025047, N: 2.1968754963, shift: 3.78185231375 cm3/mol}
  R152a: {L: 0.343153423771, M: 0.841295929532, N: 1.74556205468, shift: 4.71960095352 cm3/mol}
  R161: {L: 0.262388493212, M: 0.839356137405, N: 1.8206492123, shift: 1.85136302782 cm3/mol}
  R21: {L: 0.415877465768, M: 0.821703218258, N: 1.26815938136, shift: -3.62526844228 cm3/mol}
  R218: {L: 0.434583129053, M: 0.818061872219, N: 1.53127813195, shift: -6.32210194923 cm3/mol}
  R22: {L: 0.331265881078, M: 0.82881684963, N: 1.55070333657, shift: -0.895847217082 cm3/mol}
  R227ea: {L: 0.455878209207, M: 0.809314127402, N: 1.56239009358, shift: -2.61185199687 cm3/mol}
  R23: {L: 0.388137404177, M: 0.84196984476, N: 1.5643449971, shift: 2.22802635225 cm3/mol}
  R236ea: {L: 0.176120124911, M: 0.830699553936, N: 2.88959876108, shift: -2.7279006035 cm3/mol}
  R236fa: {L: 0.193985024437, M: 0.826779917145, N: 2.76278943595, shift: -1.22829926123 cm3/mol}
  R245ca: {L: 0.159993372535, M: 0.829085795298, N: 2.92126711897, shift: -3.01992796923 cm3/mol}
  R245fa: {L: 0.590481725083, M: 0.8213172114, N: 1.35502344129, shift: -1.16557558714 cm3/mol}
  R32: {L: 0.35736355819, M: 0.854752489566, N: 1.75836258764, shift: 6.23271668404 cm3/mol}
  R365mfc: {L: 0.219715281493, M: 0.839131908845, N: 2.73249073193, shift: -4.22140297945 cm3/mol}
  R40: {L: 0.11749503619, M: 0.858089902155, N: 2.42429545693, shift: -1.92462320987 cm3/mol}
  R41: {L: 0.264791993859, M: 0.873270239898, N: 1.9397782213, shift: 4.7362823533 cm3/mol}
  RC318: {L: 0.160111706987, M: 0.828939981929, N: 2.92415637271, shift: -7.19451222682 cm3/mol}
  sulfur-dioxide: {L: 0.344635109721, M: 0.822349184783, N: 1.6045456664, shift: -0.187072306635 cm3/mol}
  sulfur-hexafluoride: {L: 0.192558242535, M: 0.862791154083, N: 2.35604962529, shift: -5.00620805866 cm3/mol}
  tetrahydrofuran: {L: 0.178675693146, M: 0.854955655727, N: 2.47154314627, shift: -3.31475395727 cm3/mol}
  toluene: {L: 0.293164479839, M: 0.827921251099, N: 1.82925754305, shift: -0.134725741328 cm3/mol}
  trans-2-butene: {L: 0.255400982017, M: 0.849096863632, N: 1.87868986341, shift: -1.58519238911 cm3/mol}
  undecane: {L: 0.377862619352, M: 0.807651787748, N: 2.29016427659, shift: 14.3084203502 cm3/mol}
  vinyl-chloride: {L: 0.121566121854, M: 0.855810417276, N: 2.45851726357, shift: -2.58966806591 cm3/mol}
  water: {L: 0.429522158578, M: 0.872884474944, N: 1.80403449685, shift: 4.07610707372 cm3/mol}
  xenon: {L: 0.120786951152, M: 0.900718440929, N: 1.89308537641, shift: -4.48228323159 cm3/mol}
fit:
  from: pr:alpha=twu
  varied: [L, M, N, shift]
  to: {P_sat: 2.0, rho_l: 1.0, rho_v: 1.0, dH_vap: 1.0}
  loss: aad
  reduced: false
  data: bundled reference data
  fluids:
    1-butene: {T_min: 167.7161 K, T_max: 410.9044 K, n: 30, missed: 0, AAD_P_sat_pct: 0.37, AAD_rho_l_pct: 2.43, AAD_rho_v_pct: 0.616, AAD_dH_vap_pct: 1.33}
    acetone: {T_min: 203.24 K, T_max: 497.938 K, n: 30, missed: 0, AAD_P_sat_pct: 0.358, AAD_rho_l_pct: 3.49, AAD_rho_v_pct: 2.59, AAD_dH_vap_pct: 2.81}
    ammonia: {T_min: 195.495 K, T_max: 397.4488 K, n: 30, missed: 0, AAD_P_sat_pct: 0.2, AAD_rho_l_pct: 3.44, AAD_rho_v_pct: 2.62, AAD_dH_vap_pct: 2.67}
    argon: {T_min: 83.806 K, T_max: 147.6733 K, n: 30, missed: 0, AAD_P_sat_pct: 0.204, AAD_rho_l_pct: 2.51, AAD_rho_v_pct: 0.746, AAD_dH_vap_pct: 1.45}
    benzene: {T_min: 278.674 K, T_max: 550.7793 K, n: 30, missed: 0, AAD_P_sat_pct: 0.284, AAD_rho_l_pct: 2.62, AAD_rho_v_pct: 0.554, AAD_dH_vap_pct: 1.26}
    butane: {T_min: 170.05 K, T_max: 416.6225 K, n: 30, missed: 0, AAD_P_sat_pct: 0.283, AAD_rho_l_pct: 2.37, AAD_rho_v_pct: 0.587, AAD_dH_vap_pct: 1.2}
    carbon-dioxide: {T_min: 216.592 K, T_max: 298.0456 K, n: 30, missed: 0, AAD_P_sat_pct: 0.198, AAD_rho_l_pct: 3.34, AAD_rho_v_pct: 0.589, AAD_dH_vap_pct: 1.31}
    carbon-monoxide: {T_min: 68.16 K, T_max: 130.2027 K, n: 30, missed: 0, AAD_P_sat_pct: 0.206, AAD_rho_l_pct: 2, AAD_rho_v_pct: 0.881, AAD_dH_vap_pct: 1.41}
    carbonyl-sulfide: {T_min: 151.5081 K, T_max: 371.1949 K, n: 30, missed: 0, AAD_P_sat_pct: 0.294, AAD_rho_l_pct: 2.16, AAD_rho_v_pct: 0.675, AAD_dH_vap_pct: 1.13}
    chlorine: {T_min: 172.1712 K, T_max: 408.5281 K, n: 30, missed: 0, AAD_P_sat_pct: 0.295, AAD_rho_l_pct: 2.53, AAD_rho_v_pct: 0.94, AAD_dH_vap_pct: 1.5}
    cis-2-butene: {T_min: 174.3 K, T_max: 427.0351 K, n: 30, missed: 0, AAD_P_sat_pct: 0.324, AAD_rho_l_pct: 2.4, AAD_rho_v_pct: 0.548, AAD_dH_vap_pct: 1.31}
    cyclohexane: {T_min: 279.47 K, T_max: 542.528 K, n: 30, missed: 0, AAD_P_sat_pct: 0.222, AAD_rho_l_pct: 2.47, AAD_rho_v_pct: 0.49, AAD_dH_vap_pct: 1.07}
    cyclopentane: {T_min: 204.688 K, T_max: 501.4857 K, n: 30, missed: 0, AAD_P_sat_pct: 0.466, AAD_rho_l_pct: 2.24, AAD_rho_v_pct: 0.587, AAD_dH_vap_pct: 1.21}
    cyclopropane: {T_min: 273 K, T_max: 390.7183 K, n: 30, missed: 0, AAD_P_sat_pct: 0.26, AAD_rho_l_pct: 3.32, AAD_rho_v_pct: 0.804, AAD_dH_vap_pct: 1.55}
    D4: {T_min: 290.25 K, T_max: 574.77 K, n: 30, missed: 0, AAD_P_sat_pct: 0.48, AAD_rho_l_pct: 2.44, AAD_rho_v_pct: 0.736, AAD_dH_vap_pct: 1.11}
    D5: {T_min: 247.32 K, T_max: 605.934 K, n: 30, missed: 0, AAD_P_sat_pct: 0.58, AAD_rho_l_pct: 2.87, AAD_rho_v_pct: 0.754, AAD_dH_vap_pct: 1.11}
    D6: {T_min: 270.2 K, T_max: 632.8431 K, n: 30, missed: 0, AAD_P_sat_pct: 0.812, AAD_rho_l_pct: 2.76, AAD_rho_v_pct: 0.642, AAD_dH_vap_pct: 0.925}
    decane: {T_min: 247.0795 K, T_max: 605.3448 K, n: 30, missed: 0, AAD_P_sat_pct: 0.487, AAD_rho_l_pct: 2.77, AAD_rho_v_pct: 0.591, AAD_dH_vap_pct: 0.951}
    deuterium: {T_min: 18.724 K, T_max: 37.5732 K, n: 30, missed: 0, AAD_P_sat_pct: 0.226, AAD_rho_l_pct: 1.9, AAD_rho_v_pct: 0.316, AAD_dH_vap_pct: 0.672}
    dichloroethane: {T_min: 237.52 K, T_max: 550.3484 K, n: 30, missed: 0, AAD_P_sat_pct: 0.519, AAD_rho_l_pct: 2.63, AAD_rho_v_pct: 1.11, AAD_dH_vap_pct: 1.54}
    diethyl-ether: {T_min: 270 K, T_max: 458.5416 K, n: 30, missed: 0, AAD_P_sat_pct: 0.336, AAD_rho_l_pct: 2.75, AAD_rho_v_pct: 1.22, AAD_dH_vap_pct: 1.43}
    dimethyl-carbonate: {T_min: 277.06 K, T_max: 545.86 K, n: 30, missed: 0, AAD_P_sat_pct: 0.648, AAD_rho_l_pct: 2.74, AAD_rho_v_pct: 1.76, AAD_dH_vap_pct: 1.92}
    dimethyl-ether: {T_min: 160.1512 K, T_max: 392.3704 K, n: 30, missed: 0, AAD_P_sat_pct: 0.355, AAD_rho_l_pct: 2.38, AAD_rho_v_pct: 0.698, AAD_dH_vap_pct: 1.34}
    dodecane: {T_min: 263.6 K, T_max: 644.938 K, n: 30, missed: 0, AAD_P_sat_pct: 0.535, AAD_rho_l_pct: 2.68, AAD_rho_v_pct: 0.81, AAD_dH_vap_pct: 1.36}
    ethane: {T_min: 122.1288 K, T_max: 299.2156 K, n: 30, missed: 0, AAD_P_sat_pct: 0.235, AAD_rho_l_pct: 2.21, AAD_rho_v_pct: 0.63, AAD_dH_vap_pct: 1.19}
    ethanol: {T_min: 205.8837 K, T_max: 504.4151 K, n: 30, missed: 0, AAD_P_sat_pct: 1.37, AAD_rho_l_pct: 3.23, AAD_rho_v_pct: 2.06, AAD_dH_vap_pct: 1.17}
    ethylbenzene: {T_min: 246.848 K, T_max: 604.7776 K, n: 30, missed: 0, AAD_P_sat_pct: 0.448, AAD_rho_l_pct: 2.73, AAD_rho_v_pct: 0.638, AAD_dH_vap_pct: 1.34}
    ethylene: {T_min: 112.94 K, T_max: 276.703 K, n: 30, missed: 0, AAD_P_sat_pct: 0.253, AAD_rho_l_pct: 2.16, AAD_rho_v_pct: 0.647, AAD_dH_vap_pct: 1.17}
    ethylene-oxide: {T_min: 187.568 K, T_max: 459.5416 K, n: 30, missed: 0, AAD_P_sat_pct: 0.263, AAD_rho_l_pct: 2.41, AAD_rho_v_pct: 1.55, AAD_dH_vap_pct: 1.84}
    fluorine: {T_min: 57.76576 K, T_max: 141.5261 K, n: 30, missed: 0, AAD_P_sat_pct: 0.324, AAD_rho_l_pct: 1.92, AAD_rho_v_pct: 0.81, AAD_dH_vap_pct: 1.27}
    heavy-water: {T_min: 276.969 K, T_max: 630.9701 K, n: 30, missed: 0, AAD_P_sat_pct: 0.21, AAD_rho_l_pct: 6.2, AAD_rho_v_pct: 1.74, AAD_dH_vap_pct: 1.84}
    helium: {T_min: 2.1768 K, T_max: 5.091394 K, n: 30, missed: 0, AAD_P_sat_pct: 0.478, AAD_rho_l_pct: 4.83, AAD_rho_v_pct: 1.39, AAD_dH_vap_pct: 1.35}
    heptane: {T_min: 216.4904 K, T_max: 530.4014 K, n: 30, missed: 0, AAD_P_sat_pct: 0.322, AAD_rho_l_pct: 2.43, AAD_rho_v_pct: 0.843, AAD_dH_vap_pct: 0.816}
    hexane: {T_min: 203.128 K, T_max: 497.6636 K, n: 30, missed: 0, AAD_P_sat_pct: 0.31, AAD_rho_l_pct: 2.47, AAD_rho_v_pct: 0.556, AAD_dH_vap_pct: 1.2}
    HFE143m: {T_min: 240 K, T_max: 370.3592 K, n: 30, missed: 0, AAD_P_sat_pct: 0.397, AAD_rho_l_pct: 3.9, AAD_rho_v_pct: 1.39, AAD_dH_vap_pct: 2.01}
    hydrogen: {T_min: 13.957 K, T_max: 32.48144 K, n: 30, missed: 0, AAD_P_sat_pct: 0.227, AAD_rho_l_pct: 3.17, AAD_rho_v_pct: 0.453, AAD_dH_vap_pct: 1.26}
    hydrogen-chloride: {T_min: 159.07 K, T_max: 318.1864 K, n: 30, missed: 0, AAD_P_sat_pct: 0.298, AAD_rho_l_pct: 3.08, AAD_rho_v_pct: 2.14, AAD_dH_vap_pct: 2.15}
    hydrogen-sulfide: {T_min: 187.7 K, T_max: 365.6389 K, n: 30, missed: 0, AAD_P_sat_pct: 0.23, AAD_rho_l_pct: 1.82, AAD_rho_v_pct: 0.479, AAD_dH_vap_pct: 1.02}
    isobutane: {T_min: 163.124 K, T_max: 399.6538 K, n: 30, missed: 0, AAD_P_sat_pct: 0.25, AAD_rho_l_pct: 2.33, AAD_rho_v_pct: 0.63, AAD_dH_vap_pct: 1.19}
    isobutene: {T_min: 167.2359 K, T_max: 409.728 K, n: 30, missed: 0, AAD_P_sat_pct: 0.305, AAD_rho_l_pct: 2.37, AAD_rho_v_pct: 0.54, AAD_dH_vap_pct: 1.31}
    isohexane: {T_min: 199.0804 K, T_max: 487.7469 K, n: 30, missed: 0, AAD_P_sat_pct: 0.318, AAD_rho_l_pct: 2.47, AAD_rho_v_pct: 0.457, AAD_dH_vap_pct: 0.953}
    isopentane: {T_min: 184.1399 K, T_max: 451.1428 K, n: 30, missed: 0, AAD_P_sat_pct: 0.282, AAD_rho_l_pct: 2.44, AAD_rho_v_pct: 0.532, AAD_dH_vap_pct: 1.15}
    krypton: {T_min: 115.77 K, T_max: 205.29 K, n: 30, missed: 0, AAD_P_sat_pct: 0.249, AAD_rho_l_pct: 2.43, AAD_rho_v_pct: 0.597, AAD_dH_vap_pct: 1.3}
    m-xylene: {T_min: 246.756 K, T_max: 604.5522 K, n: 30, missed: 0, AAD_P_sat_pct: 0.24, AAD_rho_l_pct: 2.63, AAD_rho_v_pct: 0.373, AAD_dH_vap_pct: 0.919}
    MD2M: {T_min: 239.7597 K, T_max: 587.4112 K, n: 30, missed: 0, AAD_P_sat_pct: 0.819, AAD_rho_l_pct: 2.84, AAD_rho_v_pct: 2.47, AAD_dH_vap_pct: 2.24}
    MD3M: {T_min: 251.2 K, T_max: 615.44 K, n: 30, missed: 0, AAD_P_sat_pct: 0.659, AAD_rho_l_pct: 2.81, AAD_rho_v_pct: 0.365, AAD_dH_vap_pct: 1.06}
    MD4M: {T_min: 261.28 K, T_max: 640.136 K, n: 30, missed: 0, AAD_P_sat_pct: 1, AAD_rho_l_pct: 2.83, AAD_rho_v_pct: 0.639, AAD_dH_vap_pct: 1.16}
    MDM: {T_min: 226.1444 K, T_max: 554.0537 K, n: 30, missed: 0, AAD_P_sat_pct: 0.52, AAD_rho_l_pct: 2.4, AAD_rho_v_pct: 0.73, AAD_dH_vap_pct: 0.954}
    methane: {T_min: 90.6941 K, T_max: 186.7527 K, n: 30, missed: 0, AAD_P_sat_pct: 0.182, AAD_rho_l_pct: 2.33, AAD_rho_v_pct: 0.646, AAD_dH_vap_pct: 1.35}
    methanol: {T_min: 205.3518 K, T_max: 503.1119 K, n: 30, missed: 0, AAD_P_sat_pct: 0.561, AAD_rho_l_pct: 4.14, AAD_rho_v_pct: 3.89, AAD_dH_vap_pct: 4.3}
    methyl-linoleate: {T_min: 319.6001 K, T_max: 783.0202 K, n: 30, missed: 0, AAD_P_sat_pct: 0.927, AAD_rho_l_pct: 2.84, AAD_rho_v_pct: 0.551, AAD_dH_vap_pct: 1.19}
    methyl-linolenate: {T_min: 308.8 K, T_max: 756.56 K, n: 30, missed: 0, AAD_P_sat_pct: 1.98, AAD_rho_l_pct: 2.36, AAD_rho_v_pct: 1.36, AAD_dH_vap_pct: 1.78}
    methyl-oleate: {T_min: 312.8 K, T_max: 766.3601 K, n: 30, missed: 0, AAD_P_sat_pct: 1.96, AAD_rho_l_pct: 2.76, AAD_rho_v_pct: 1.51, AAD_dH_vap_pct: 1.67}
    methyl-palmitate: {T_min: 302.71 K, T_max: 739.9001 K, n: 30, missed: 0, AAD_P_sat_pct: 1.83, AAD_rho_l_pct: 2.6, AAD_rho_v_pct: 1.21, AAD_dH_vap_pct: 1.85}
    methyl-stearate: {T_min: 311.84 K, T_max: 759.5 K, n: 30, missed: 0, AAD_P_sat_pct: 2.22, AAD_rho_l_pct: 2.73, AAD_rho_v_pct: 1.64, AAD_dH_vap_pct: 1.76}
    MM: {T_min: 207.48 K, T_max: 508.3261 K, n: 30, missed: 0, AAD_P_sat_pct: 0.596, AAD_rho_l_pct: 2.49, AAD_rho_v_pct: 0.763, AAD_dH_vap_pct: 1.32}
    neon: {T_min: 24.56 K, T_max: 43.512 K, n: 30, missed: 0, AAD_P_sat_pct: 0.206, AAD_rho_l_pct: 2.29, AAD_rho_v_pct: 0.497, AAD_dH_vap_pct: 1.2}
    neopentane: {T_min: 256.6 K, T_max: 425.0648 K, n: 30, missed: 0, AAD_P_sat_pct: 0.246, AAD_rho_l_pct: 2.94, AAD_rho_v_pct: 0.631, AAD_dH_vap_pct: 1.18}
    nitrogen: {T_min: 63.151 K, T_max: 123.6682 K, n: 30, missed: 0, AAD_P_sat_pct: 0.191, AAD_rho_l_pct: 2.15, AAD_rho_v_pct: 0.732, AAD_dH_vap_pct: 1.32}
    nitrous-oxide: {T_min: 182.33 K, T_max: 303.3303 K, n: 30, missed: 0, AAD_P_sat_pct: 0.256, AAD_rho_l_pct: 2.78, AAD_rho_v_pct: 0.735, AAD_dH_vap_pct: 1.45}
    nonane: {T_min: 237.8191 K, T_max: 582.6568 K, n: 30, missed: 0, AAD_P_sat_pct: 0.466, AAD_rho_l_pct: 2.91, AAD_rho_v_pct: 0.526, AAD_dH_vap_pct: 1}
    novec649: {T_min: 176.724 K, T_max: 432.9738 K, n: 30, missed: 0, AAD_P_sat_pct: 0.327, AAD_rho_l_pct: 2.52, AAD_rho_v_pct: 0.598, AAD_dH_vap_pct: 1.12}
    o-xylene: {T_min: 252.1036 K, T_max: 617.6538 K, n: 30, missed: 0, AAD_P_sat_pct: 0.398, AAD_rho_l_pct: 2.38, AAD_rho_v_pct: 1.25, AAD_dH_vap_pct: 1.33}
    octane: {T_min: 227.496 K, T_max: 557.3652 K, n: 30, missed: 0, AAD_P_sat_pct: 0.332, AAD_rho_l_pct: 2.65, AAD_rho_v_pct: 0.466, AAD_dH_vap_pct: 1.2}
    orthodeuterium: {T_min: 18.724 K, T_max: 37.5732 K, n: 30, missed: 0, AAD_P_sat_pct: 0.226, AAD_rho_l_pct: 1.9, AAD_rho_v_pct: 0.316, AAD_dH_vap_pct: 0.672}
    orthohydrogen: {T_min: 14.008 K, T_max: 32.55541 K, n: 30, missed: 0, AAD_P_sat_pct: 0.0864, AAD_rho_l_pct: 2.99, AAD_rho_v_pct: 0.294, AAD_dH_vap_pct: 0.983}
    oxygen: {T_min: 61.83976 K, T_max: 151.5074 K, n: 30, missed: 0, AAD_P_sat_pct: 0.205, AAD_rho_l_pct: 2.02, AAD_rho_v_pct: 0.574, AAD_dH_vap_pct: 1.11}
    p-xylene: {T_min: 286.4 K, T_max: 603.8446 K, n: 30, missed: 0, AAD_P_sat_pct: 0.389, AAD_rho_l_pct: 2.71, AAD_rho_v_pct: 1.13, AAD_dH_vap_pct: 1.32}
    paradeuterium: {T_min: 18.724 K, T_max: 37.5732 K, n: 30, missed: 0, AAD_P_sat_pct: 0.226, AAD_rho_l_pct: 1.9, AAD_rho_v_pct: 0.316, AAD_dH_vap_pct: 0.672}
    parahydrogen: {T_min: 13.8033 K, T_max: 32.2791 K, n: 30, missed: 0, AAD_P_sat_pct: 0.178, AAD_rho_l_pct: 3.24, AAD_rho_v_pct: 0.416, AAD_dH_vap_pct: 1.25}
    pentane: {T_min: 187.88 K, T_max: 460.306 K, n: 30, missed: 0, AAD_P_sat_pct: 0.263, AAD_rho_l_pct: 2.5, AAD_rho_v_pct: 0.587, AAD_dH_vap_pct: 1.18}
    perfluorobutane: {T_min: 154.5304 K, T_max: 378.5995 K, n: 30, missed: 0, AAD_P_sat_pct: 0.52, AAD_rho_l_pct: 2.74, AAD_rho_v_pct: 1.35, AAD_dH_vap_pct: 1.51}
    perfluorohexane: {T_min: 187.07 K, T_max: 439.04 K, n: 30, missed: 0, AAD_P_sat_pct: 0.624, AAD_rho_l_pct: 3.02, AAD_rho_v_pct: 0.934, AAD_dH_vap_pct: 1.16}
    perfluoropentane: {T_min: 168.4 K, T_max: 412.58 K, n: 30, missed: 0, AAD_P_sat_pct: 0.468, AAD_rho_l_pct: 2.39, AAD_rho_v_pct: 0.641, AAD_dH_vap_pct: 0.894}
    propane: {T_min: 147.956 K, T_max: 362.4922 K, n: 30, missed: 0, AAD_P_sat_pct: 0.252, AAD_rho_l_pct: 2.28, AAD_rho_v_pct: 0.603, AAD_dH_vap_pct: 1.15}
    propylene: {T_min: 145.6844 K, T_max: 356.9268 K, n: 30, missed: 0, AAD_P_sat_pct: 0.244, AAD_rho_l_pct: 2.31, AAD_rho_v_pct: 0.614, AAD_dH_vap_pct: 1.21}
    propylene-glycol: {T_min: 269.6 K, T_max: 660.52 K, n: 30, missed: 0, AAD_P_sat_pct: 4.82, AAD_rho_l_pct: 2.03, AAD_rho_v_pct: 5.69, AAD_dH_vap_pct: 1.58}
    propyne: {T_min: 273 K, T_max: 394.6471 K, n: 30, missed: 0, AAD_P_sat_pct: 0.325, AAD_rho_l_pct: 2.77, AAD_rho_v_pct: 0.971, AAD_dH_vap_pct: 0.971}
    R11: {T_min: 188.444 K, T_max: 461.6878 K, n: 30, missed: 0, AAD_P_sat_pct: 0.215, AAD_rho_l_pct: 2.13, AAD_rho_v_pct: 0.496, AAD_dH_vap_pct: 1.02}
    R1123: {T_min: 195.15 K, T_max: 325.0954 K, n: 30, missed: 0, AAD_P_sat_pct: 0.286, AAD_rho_l_pct: 3.01, AAD_rho_v_pct: 0.76, AAD_dH_vap_pct: 1.51}
    R113: {T_min: 236.93 K, T_max: 477.4658 K, n: 30, missed: 0, AAD_P_sat_pct: 0.215, AAD_rho_l_pct: 2.42, AAD_rho_v_pct: 0.726, AAD_dH_vap_pct: 1.22}
    R1130(E): {T_min: 223.31 K, T_max: 505.3762 K, n: 30, missed: 0, AAD_P_sat_pct: 0.268, AAD_rho_l_pct: 2.7, AAD_rho_v_pct: 1.14, AAD_dH_vap_pct: 1.69}
    R1132a: {T_min: 121.048 K, T_max: 296.5676 K, n: 30, missed: 0, AAD_P_sat_pct: 0.261, AAD_rho_l_pct: 2.3, AAD_rho_v_pct: 0.702, AAD_dH_vap_pct: 1.36}
    R1132(E): {T_min: 240 K, T_max: 341.8436 K, n: 30, missed: 0, AAD_P_sat_pct: 0.246, AAD_rho_l_pct: 3.87, AAD_rho_v_pct: 0.697, AAD_dH_vap_pct: 1.47}
    R114: {T_min: 273.15 K, T_max: 412.1955 K, n: 30, missed: 0, AAD_P_sat_pct: 0.177, AAD_rho_l_pct: 2.52, AAD_rho_v_pct: 0.238, AAD_dH_vap_pct: 0.532}
    R115: {T_min: 173.57 K, T_max: 346.04 K, n: 30, missed: 0, AAD_P_sat_pct: 0.341, AAD_rho_l_pct: 2.5, AAD_rho_v_pct: 0.914, AAD_dH_vap_pct: 1.32}
    R116: {T_min: 173.1 K, T_max: 287.1692 K, n: 30, missed: 0, AAD_P_sat_pct: 0.26, AAD_rho_l_pct: 2.52, AAD_rho_v_pct: 0.754, AAD_dH_vap_pct: 1.23}
    R12: {T_min: 154.048 K, T_max: 377.4176 K, n: 30, missed: 0, AAD_P_sat_pct: 0.275, AAD_rho_l_pct: 2.22, AAD_rho_v_pct: 0.626, AAD_dH_vap_pct: 1.1}
    R1224yd(Z): {T_min: 171.476 K, T_max: 420.1162 K, n: 30, missed: 0, AAD_P_sat_pct: 0.32, AAD_rho_l_pct: 2.64, AAD_rho_v_pct: 0.65, AAD_dH_vap_pct: 1.42}
    R123: {T_min: 182.732 K, T_max: 447.6934 K, n: 30, missed: 0, AAD_P_sat_pct: 0.288, AAD_rho_l_pct: 2.49, AAD_rho_v_pct: 0.702, AAD_dH_vap_pct: 1.36}
    R1233zd(E): {T_min: 175.544 K, T_max: 430.0828 K, n: 30, missed: 0, AAD_P_sat_pct: 0.206, AAD_rho_l_pct: 2.42, AAD_rho_v_pct: 0.308, AAD_dH_vap_pct: 0.936}
    R1234yf: {T_min: 147.14 K, T_max: 360.493 K, n: 30, missed: 0, AAD_P_sat_pct: 0.235, AAD_rho_l_pct: 2.51, AAD_rho_v_pct: 0.505, AAD_dH_vap_pct: 1.2}
    R1234ze(E): {T_min: 168.62 K, T_max: 374.8627 K, n: 30, missed: 0, AAD_P_sat_pct: 0.193, AAD_rho_l_pct: 2.54, AAD_rho_v_pct: 0.497, AAD_dH_vap_pct: 1.14}
    R1234ze(Z): {T_min: 273 K, T_max: 414.805 K, n: 30, missed: 0, AAD_P_sat_pct: 0.339, AAD_rho_l_pct: 4.13, AAD_rho_v_pct: 1.57, AAD_dH_vap_pct: 1.98}
    R124: {T_min: 158.1712 K, T_max: 387.5194 K, n: 30, missed: 0, AAD_P_sat_pct: 0.27, AAD_rho_l_pct: 2.42, AAD_rho_v_pct: 0.548, AAD_dH_vap_pct: 1.22}
    R1243zf: {T_min: 150.772 K, T_max: 369.3914 K, n: 30, missed: 0, AAD_P_sat_pct: 0.242, AAD_rho_l_pct: 2.72, AAD_rho_v_pct: 0.614, AAD_dH_vap_pct: 1.38}
    R125: {T_min: 172.52 K, T_max: 332.3938 K, n: 30, missed: 0, AAD_P_sat_pct: 0.237, AAD_rho_l_pct: 2.55, AAD_rho_v_pct: 0.582, AAD_dH_vap_pct: 1.25}
    R13: {T_min: 121.22 K, T_max: 296.9889 K, n: 30, missed: 0, AAD_P_sat_pct: 0.278, AAD_rho_l_pct: 1.92, AAD_rho_v_pct: 0.53, AAD_dH_vap_pct: 0.989}
    R1336mzz(E): {T_min: 200.15 K, T_max: 395.4594 K, n: 30, missed: 0, AAD_P_sat_pct: 0.23, AAD_rho_l_pct: 2.78, AAD_rho_v_pct: 0.566, AAD_dH_vap_pct: 1.15}
    R1336mzz(Z): {T_min: 182.65 K, T_max: 435.61 K, n: 30, missed: 0, AAD_P_sat_pct: 0.297, AAD_rho_l_pct: 2.66, AAD_rho_v_pct: 0.554, AAD_dH_vap_pct: 1.31}
    R134a: {T_min: 169.85 K, T_max: 366.7278 K, n: 30, missed: 0, AAD_P_sat_pct: 0.234, AAD_rho_l_pct: 2.66, AAD_rho_v_pct: 0.733, AAD_dH_vap_pct: 1.47}
    R13I1: {T_min: 158.5759 K, T_max: 388.5109 K, n: 30, missed: 0, AAD_P_sat_pct: 0.194, AAD_rho_l_pct: 2.17, AAD_rho_v_pct: 0.515, AAD_dH_vap_pct: 1.12}
    R14: {T_min: 120 K, T_max: 222.8483 K, n: 30, missed: 0, AAD_P_sat_pct: 0.277, AAD_rho_l_pct: 2.31, AAD_rho_v_pct: 0.854, AAD_dH_vap_pct: 1.42}
    R141b: {T_min: 191 K, T_max: 467.95 K, n: 30, missed: 0, AAD_P_sat_pct: 0.272, AAD_rho_l_pct: 2.5, AAD_rho_v_pct: 0.981, AAD_dH_vap_pct: 1.5}
    R142b: {T_min: 164.1041 K, T_max: 402.055 K, n: 30, missed: 0, AAD_P_sat_pct: 0.31, AAD_rho_l_pct: 2.6, AAD_rho_v_pct: 0.662, AAD_dH_vap_pct: 1.37}
    R143a: {T_min: 161.34 K, T_max: 338.9399 K, n: 30, missed: 0, AAD_P_sat_pct: 0.264, AAD_rho_l_pct: 3, AAD_rho_v_pct: 1.25, AAD_dH_vap_pct: 1.82}
    R152a: {T_min: 154.5644 K, T_max: 378.6828 K, n: 30, missed: 0, AAD_P_sat_pct: 0.229, AAD_rho_l_pct: 2.91, AAD_rho_v_pct: 1.05, AAD_dH_vap_pct: 1.7}
    R161: {T_min: 150.1 K, T_max: 367.745 K, n: 30, missed: 0, AAD_P_sat_pct: 0.229, AAD_rho_l_pct: 3.53, AAD_rho_v_pct: 0.529, AAD_dH_vap_pct: 1.2}
    R21: {T_min: 200 K, T_max: 443.6658 K, n: 30, missed: 0, AAD_P_sat_pct: 0.431, AAD_rho_l_pct: 2.13, AAD_rho_v_pct: 0.761, AAD_dH_vap_pct: 1.45}
    R218: {T_min: 138.008 K, T_max: 338.1196 K, n: 30, missed: 0, AAD_P_sat_pct: 0.361, AAD_rho_l_pct: 2.33, AAD_rho_v_pct: 0.63, AAD_dH_vap_pct: 1.12}
    R22: {T_min: 147.718 K, T_max: 361.9091 K, n: 30, missed: 0, AAD_P_sat_pct: 0.182, AAD_rho_l_pct: 2.42, AAD_rho_v_pct: 0.589, AAD_dH_vap_pct: 1.29}
    R227ea: {T_min: 149.96 K, T_max: 367.4021 K, n: 30, missed: 0, AAD_P_sat_pct: 0.248, AAD_rho_l_pct: 2.41, AAD_rho_v_pct: 0.641, AAD_dH_vap_pct: 1.24}
    R23: {T_min: 119.7172 K, T_max: 293.3071 K, n: 30, missed: 0, AAD_P_sat_pct: 0.291, AAD_rho_l_pct: 2.69, AAD_rho_v_pct: 1.15, AAD_dH_vap_pct: 1.69}
    R236ea: {T_min: 243 K, T_max: 404.1608 K, n: 30, missed: 0, AAD_P_sat_pct: 0.206, AAD_rho_l_pct: 2.85, AAD_rho_v_pct: 0.613, AAD_dH_vap_pct: 1.3}
    R236fa: {T_min: 179.6 K, T_max: 390.1087 K, n: 30, missed: 0, AAD_P_sat_pct: 0.225, AAD_rho_l_pct: 2.43, AAD_rho_v_pct: 0.46, AAD_dH_vap_pct: 1.09}
    R245ca: {T_min: 196 K, T_max: 438.6186 K, n: 30, missed: 0, AAD_P_sat_pct: 0.315, AAD_rho_l_pct: 2.37, AAD_rho_v_pct: 0.47, AAD_dH_vap_pct: 0.95}
    R245fa: {T_min: 171.05 K, T_max: 418.4698 K, n: 30, missed: 0, AAD_P_sat_pct: 0.183, AAD_rho_l_pct: 2.52, AAD_rho_v_pct: 0.441, AAD_dH_vap_pct: 1.05}
    R32: {T_min: 140.502 K, T_max: 344.2299 K, n: 30, missed: 0, AAD_P_sat_pct: 0.253, AAD_rho_l_pct: 3.24, AAD_rho_v_pct: 2.03, AAD_dH_vap_pct: 2.3}
    R365mfc: {T_min: 239 K, T_max: 450.8031 K, n: 30, missed: 0, AAD_P_sat_pct: 0.365, AAD_rho_l_pct: 2.33, AAD_rho_v_pct: 0.618, AAD_dH_vap_pct: 1.47}
    R40: {T_min: 230 K, T_max: 410.2532 K, n: 30, missed: 0, AAD_P_sat_pct: 0.161, AAD_rho_l_pct: 2.22, AAD_rho_v_pct: 2.39, AAD_dH_vap_pct: 2.36}
    R41: {T_min: 129.82 K, T_max: 310.9335 K, n: 30, missed: 0, AAD_P_sat_pct: 0.372, AAD_rho_l_pct: 3.36, AAD_rho_v_pct: 2.23, AAD_dH_vap_pct: 2.47}
    RC318: {T_min: 233.35 K, T_max: 380.6036 K, n: 30, missed: 0, AAD_P_sat_pct: 0.24, AAD_rho_l_pct: 2.57, AAD_rho_v_pct: 0.82, AAD_dH_vap_pct: 1.39}
    sulfur-dioxide: {T_min: 197.7 K, T_max: 422.0272 K, n: 30, missed: 0, AAD_P_sat_pct: 0.233, AAD_rho_l_pct: 2.22, AAD_rho_v_pct: 0.709, AAD_dH_vap_pct: 1.34}
    sulfur-hexafluoride: {T_min: 223.555 K, T_max: 312.3487 K, n: 30, missed: 0, AAD_P_sat_pct: 0.202, AAD_rho_l_pct: 3.33, AAD_rho_v_pct: 0.775, AAD_dH_vap_pct: 1.55}
    tetrahydrofuran: {T_min: 216.08 K, T_max: 529.396 K, n: 30, missed: 0, AAD_P_sat_pct: 0.571, AAD_rho_l_pct: 2.53, AAD_rho_v_pct: 0.929, AAD_dH_vap_pct: 1.22}
    toluene: {T_min: 236.6996 K, T_max: 579.9141 K, n: 30, missed: 0, AAD_P_sat_pct: 0.416, AAD_rho_l_pct: 2.54, AAD_rho_v_pct: 0.741, AAD_dH_vap_pct: 1.13}
    trans-2-butene: {T_min: 171.4442 K, T_max: 420.0383 K, n: 30, missed: 0, AAD_P_sat_pct: 0.37, AAD_rho_l_pct: 2.53, AAD_rho_v_pct: 0.642, AAD_dH_vap_pct: 1.37}
    undecane: {T_min: 255.52 K, T_max: 626.024 K, n: 30, missed: 0, AAD_P_sat_pct: 0.847, AAD_rho_l_pct: 2.78, AAD_rho_v_pct: 0.597, AAD_dH_vap_pct: 1.41}
    vinyl-chloride: {T_min: 170 K, T_max: 416.5 K, n: 30, missed: 0, AAD_P_sat_pct: 0.484, AAD_rho_l_pct: 2.43, AAD_rho_v_pct: 1.23, AAD_dH_vap_pct: 1.59}
    water: {T_min: 273.16 K, T_max: 634.1541 K, n: 30, missed: 0, AAD_P_sat_pct: 0.219, AAD_rho_l_pct: 6.02, AAD_rho_v_pct: 1.63, AAD_dH_vap_pct: 1.74}
    xenon: {T_min: 161.4 K, T_max: 283.9379 K, n: 30, missed: 0, AAD_P_sat_pct: 0.25, AAD_rho_l_pct: 2.73, AAD_rho_v_pct: 0.735, AAD_dH_vap_pct: 1.45}
