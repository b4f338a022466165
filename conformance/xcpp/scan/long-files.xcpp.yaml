# Each input comes after four thousand characters in which nothing happens. An implementation that
# hurries over such text must still stop where it should, and only there.
level: decided
prelude: |
  @def w = 8
  @def width = 16
  @$V = "1.2"
  static const unsigned row_00[] = {1000, 1001, 1002, 1003, 1004, 1005, 1006, 1007};
  static const unsigned row_01[] = {1008, 1009, 1010, 1011, 1012, 1013, 1014, 1015};
  static const unsigned row_02[] = {1016, 1017, 1018, 1019, 1020, 1021, 1022, 1023};
  static const unsigned row_03[] = {1024, 1025, 1026, 1027, 1028, 1029, 1030, 1031};
  static const unsigned row_04[] = {1032, 1033, 1034, 1035, 1036, 1037, 1038, 1039};
  static const unsigned row_05[] = {1040, 1041, 1042, 1043, 1044, 1045, 1046, 1047};
  static const unsigned row_06[] = {1048, 1049, 1050, 1051, 1052, 1053, 1054, 1055};
  static const unsigned row_07[] = {1056, 1057, 1058, 1059, 1060, 1061, 1062, 1063};
  static const unsigned row_08[] = {1064, 1065, 1066, 1067, 1068, 1069, 1070, 1071};
  static const unsigned row_09[] = {1072, 1073, 1074, 1075, 1076, 1077, 1078, 1079};
  static const unsigned row_10[] = {1080, 1081, 1082, 1083, 1084, 1085, 1086, 1087};
  static const unsigned row_11[] = {1088, 1089, 1090, 1091, 1092, 1093, 1094, 1095};
  static const unsigned row_12[] = {1096, 1097, 1098, 1099, 1100, 1101, 1102, 1103};
  static const unsigned row_13[] = {1104, 1105, 1106, 1107, 1108, 1109, 1110, 1111};
  static const unsigned row_14[] = {1112, 1113, 1114, 1115, 1116, 1117, 1118, 1119};
  static const unsigned row_15[] = {1120, 1121, 1122, 1123, 1124, 1125, 1126, 1127};
  static const unsigned row_16[] = {1128, 1129, 1130, 1131, 1132, 1133, 1134, 1135};
  static const unsigned row_17[] = {1136, 1137, 1138, 1139, 1140, 1141, 1142, 1143};
  static const unsigned row_18[] = {1144, 1145, 1146, 1147, 1148, 1149, 1150, 1151};
  static const unsigned row_19[] = {1152, 1153, 1154, 1155, 1156, 1157, 1158, 1159};
  static const unsigned row_20[] = {1160, 1161, 1162, 1163, 1164, 1165, 1166, 1167};
  static const unsigned row_21[] = {1168, 1169, 1170, 1171, 1172, 1173, 1174, 1175};
  static const unsigned row_22[] = {1176, 1177, 1178, 1179, 1180, 1181, 1182, 1183};
  static const unsigned row_23[] = {1184, 1185, 1186, 1187, 1188, 1189, 1190, 1191};
  static const unsigned row_24[] = {1192, 1193, 1194, 1195, 1196, 1197, 1198, 1199};
  static const unsigned row_25[] = {1200, 1201, 1202, 1203, 1204, 1205, 1206, 1207};
  static const unsigned row_26[] = {1208, 1209, 1210, 1211, 1212, 1213, 1214, 1215};
  static const unsigned row_27[] = {1216, 1217, 1218, 1219, 1220, 1221, 1222, 1223};
  static const unsigned row_28[] = {1224, 1225, 1226, 1227, 1228, 1229, 1230, 1231};
  static const unsigned row_29[] = {1232, 1233, 1234, 1235, 1236, 1237, 1238, 1239};
  static const unsigned row_30[] = {1240, 1241, 1242, 1243, 1244, 1245, 1246, 1247};
  static const unsigned row_31[] = {1248, 1249, 1250, 1251, 1252, 1253, 1254, 1255};
  static const unsigned row_32[] = {1256, 1257, 1258, 1259, 1260, 1261, 1262, 1263};
  static const unsigned row_33[] = {1264, 1265, 1266, 1267, 1268, 1269, 1270, 1271};
  static const unsigned row_34[] = {1272, 1273, 1274, 1275, 1276, 1277, 1278, 1279};
  static const unsigned row_35[] = {1280, 1281, 1282, 1283, 1284, 1285, 1286, 1287};
  static const unsigned row_36[] = {1288, 1289, 1290, 1291, 1292, 1293, 1294, 1295};
  static const unsigned row_37[] = {1296, 1297, 1298, 1299, 1300, 1301, 1302, 1303};
  static const unsigned row_38[] = {1304, 1305, 1306, 1307, 1308, 1309, 1310, 1311};
  static const unsigned row_39[] = {1312, 1313, 1314, 1315, 1316, 1317, 1318, 1319};
  static const unsigned row_40[] = {1320, 1321, 1322, 1323, 1324, 1325, 1326, 1327};
  static const unsigned row_41[] = {1328, 1329, 1330, 1331, 1332, 1333, 1334, 1335};
  static const unsigned row_42[] = {1336, 1337, 1338, 1339, 1340, 1341, 1342, 1343};
  static const unsigned row_43[] = {1344, 1345, 1346, 1347, 1348, 1349, 1350, 1351};
  static const unsigned row_44[] = {1352, 1353, 1354, 1355, 1356, 1357, 1358, 1359};
  static const unsigned row_45[] = {1360, 1361, 1362, 1363, 1364, 1365, 1366, 1367};
  static const unsigned row_46[] = {1368, 1369, 1370, 1371, 1372, 1373, 1374, 1375};
  static const unsigned row_47[] = {1376, 1377, 1378, 1379, 1380, 1381, 1382, 1383};
  static const unsigned row_48[] = {1384, 1385, 1386, 1387, 1388, 1389, 1390, 1391};
  static const unsigned row_49[] = {1392, 1393, 1394, 1395, 1396, 1397, 1398, 1399};
  static const unsigned row_50[] = {1400, 1401, 1402, 1403, 1404, 1405, 1406, 1407};
  static const unsigned row_51[] = {1408, 1409, 1410, 1411, 1412, 1413, 1414, 1415};
cases:
  - name: a name is found
    rules: [scan.names]
    input: |
      int a;
      int b = w;
    expected: |
      int a;
      int b = 8;

  - name: a name is found at the start of a line
    rules: [scan.names]
    input: |
      int a;
      width
    expected: |
      int a;
      16

  - name: a name is found as the last character
    rules: [scan.names]
    input: "int a;\nint b;\nw"
    expected: "int a;\nint b;\n8"

  - name: parts of longer names are passed over
    rules: [scan.names, scan.non-ascii, scan.numbers]
    input: |
      ww w2 _w widths
      éw wé
      1.w 1e+w
      w
    expected: |
      ww w2 _w widths
      éw wé
      1.w 1e+w
      8

  - name: a directive is found
    rules: [expr.evaluate]
    input: |
      int a;
      int b = @(1 + 1);
    expected: |
      int a;
      int b = 2;

  - name: a definition's line vanishes
    rules: [layout.vanish]
    input: |
      int a;
          @def z = 1
      int b = z;
    expected: |
      int a;
      int b = 1;

  - name: a dollar variable is found
    rules: [dollar.substitute]
    input: |
      int a;
      puts("v$(V)");
    expected: |
      int a;
      puts("v1.2");

  - name: a comment over several lines hides names and directives
    rules: [scan.comments]
    input: |
      /* one
         two
         w @fail("reached")
         three */
      w
    expected: |
      /* one
         two
         w @fail("reached")
         three */
      8

  - name: a continued comment hides the next line
    rules: [scan.continuation]
    input: |
      // one \
      w
      w
    expected: |
      // one \
      w
      8

  - name: a continued literal hides the next line
    rules: [scan.continuation]
    input: |
      "one \
      w"
      w
    expected: |
      "one \
      w"
      8

  - name: a raw string hides its lines
    rules: [scan.raw-strings]
    input: |
      R"(one "
      two
      w
      )"
      w
    expected: |
      R"(one "
      two
      w
      )"
      8

  - name: a continued line for the C preprocessor is copied
    rules: [scan.hash-line-extent]
    input: |
      #define A \
          w
      w
    expected: |
      #define A \
          w
      8

  - name: a comment's opening in a literal opens nothing
    rules: [scan.literals]
    input: |
      puts("/*");
      w
      puts("*/");
    expected: |
      puts("/*");
      8
      puts("*/");

  - name: a digit separator opens no literal
    rules: [scan.numbers, scan.comments]
    input: |
      1'000 /* it's
      w */
      w
    expected: |
      1'000 /* it's
      w */
      8

  - name: an unclosed comment is found
    rules: [scan.unclosed-comment, error.position]
    input: |
      int a;
      int b; /* and then
      int c;
    error: {code: XC1002, line: 2}

  - name: the rest passes through
    rules: [scan.copy]
    input: |
      int a; // and no more
    expected: |
      int a; // and no more

  - name: lost braces far into a file
    rules: [warn.braces]
    level: extension
    input: |-
      @def P = {1, 2}
      x = P;
    expected: |-
      x = 1, 2;
    says: XC9013

  - name: a hidden bracket far into a file
    rules: [warn.hidden]
    level: extension
    input: |-
      @(1 // one)
      )
    expected: |-
      1
    says: XC9008

  - name: a hash line after code far into a file
    rules: [warn.c-line-after-code]
    level: extension
    input: |-
      @def f =
      {
          #pragma once
      }
      x f
    expected: |-
      x #pragma once
    says: XC9017

  - name: a definition under if 0 far into a file
    rules: [warn.c-group]
    level: extension
    input: |-
      #if 0
      x;
      @def N = 4
      #endif
      N
    expected: |-
      #if 0
      x;
      #endif
      4
    says: XC9018

  - name: a divided template far into a file
    rules: [warn.template]
    level: extension
    input: |-
      @def f(a, b) = b
      f(map<k, v>)
    expected: |-
      v>
    says: XC9007

  - name: an else that continues an if far into a file
    rules: [warn.else]
    level: extension
    input: |-
      if (c) @if (true) {a;} else {b;}
    expected: |-
      if (c) a; else {b;}
    stderr: ""

  - name: a conditional with no body at the end of the file
    rules: [if.line-body]
    input: |-
      @if (true)
    error: {code: XC1004}

  - name: a loop with no body at the end of a block
    rules: [if.line-body, for.syntax]
    input: |-
      @scope {@for (x in [a]) }
    error: {code: XC1004}

  - name: blanks between the brackets of a call are no argument
    rules: [call.count, call.trim]
    input: |-
      @def none() = 0
      @def two(a, b) = <a|b>
      none( ) none( /* c */ ) two( , )
    expected: |-
      0 0 <|>

  - name: a predefined name that starts like no other
    rules: [def.predefined, scan.names]
    defines: {size: 3}
    input: |
      int a[size];
      int b;
    expected: |
      int a[3];
      int b;
