// Made by tools/build/make-crs-tables.js. Derived from the EPSG dataset v10.076 (IOGP) and ESRI's names, as PROJ carries them.

/** code|name|ESRI name|geographic CRS|method|parameters|unit|N if the northern parallel is first, Y if the northing is, n or s if both axes point north or south */
export const PROJECTED: string = `
2000|Anguilla 1957 / British West Indies Grid|Anguilla_1957_British_West_Indies_Grid|4600|tmerc|lon_0=-62 k_0=0.9995 x_0=400000|9001
2001|Antigua 1943 / British West Indies Grid|Antigua_1943_British_West_Indies_Grid|4601|tmerc|lon_0=-62 k_0=0.9995 x_0=400000|9001
2002|Dominica 1945 / British West Indies Grid|Dominica_1945_British_West_Indies_Grid|4602|tmerc|lon_0=-62 k_0=0.9995 x_0=400000|9001
2003|Grenada 1953 / British West Indies Grid|Grenada_1953_British_West_Indies_Grid|4603|tmerc|lon_0=-62 k_0=0.9995 x_0=400000|9001
2004|Montserrat 1958 / British West Indies Grid|Montserrat_1958_British_West_Indies_Grid|4604|tmerc|lon_0=-62 k_0=0.9995 x_0=400000|9001
2005|St. Kitts 1955 / British West Indies Grid|St_Kitts_1955_British_West_Indies_Grid|4605|tmerc|lon_0=-62 k_0=0.9995 x_0=400000|9001
2006|St. Lucia 1955 / British West Indies Grid|St_Lucia_1955_British_West_Indies_Grid|4606|tmerc|lon_0=-62 k_0=0.9995 x_0=400000|9001
2007|St. Vincent 45 / British West Indies Grid|St_Vincent_1945_British_West_Indies_Grid|4607|tmerc|lon_0=-62 k_0=0.9995 x_0=400000|9001
2009|NAD27(CGQ77) / SCoPQ zone 3|NAD_1927_CGQ77_MTM_3_SCoPQ|4609|tmerc|lon_0=-58.5 k_0=0.9999 x_0=304800|9001
2010|NAD27(CGQ77) / SCoPQ zone 4|NAD_1927_CGQ77_MTM_4_SCoPQ|4609|tmerc|lon_0=-61.5 k_0=0.9999 x_0=304800|9001
2011|NAD27(CGQ77) / SCoPQ zone 5|NAD_1927_CGQ77_MTM_5_SCoPQ|4609|tmerc|lon_0=-64.5 k_0=0.9999 x_0=304800|9001
2012|NAD27(CGQ77) / SCoPQ zone 6|NAD_1927_CGQ77_MTM_6_SCoPQ|4609|tmerc|lon_0=-67.5 k_0=0.9999 x_0=304800|9001
2013|NAD27(CGQ77) / SCoPQ zone 7|NAD_1927_CGQ77_MTM_7_SCoPQ|4609|tmerc|lon_0=-70.5 k_0=0.9999 x_0=304800|9001
2014|NAD27(CGQ77) / SCoPQ zone 8|NAD_1927_CGQ77_MTM_8_SCoPQ|4609|tmerc|lon_0=-73.5 k_0=0.9999 x_0=304800|9001
2015|NAD27(CGQ77) / SCoPQ zone 9|NAD_1927_CGQ77_MTM_9_SCoPQ|4609|tmerc|lon_0=-76.5 k_0=0.9999 x_0=304800|9001
2016|NAD27(CGQ77) / SCoPQ zone 10|NAD_1927_CGQ77_MTM_10_SCoPQ|4609|tmerc|lon_0=-79.5 k_0=0.9999 x_0=304800|9001
2017|NAD27(76) / MTM zone 8|NAD_1927_DEF_1976_MTM_8|4608|tmerc|lon_0=-73.5 k_0=0.9999 x_0=304800|9001
2018|NAD27(76) / MTM zone 9|NAD_1927_DEF_1976_MTM_9|4608|tmerc|lon_0=-76.5 k_0=0.9999 x_0=304800|9001
2019|NAD27(76) / MTM zone 10|NAD_1927_DEF_1976_MTM_10|4608|tmerc|lon_0=-79.5 k_0=0.9999 x_0=304800|9001
2020|NAD27(76) / MTM zone 11|NAD_1927_DEF_1976_MTM_11|4608|tmerc|lon_0=-82.5 k_0=0.9999 x_0=304800|9001
2021|NAD27(76) / MTM zone 12|NAD_1927_DEF_1976_MTM_12|4608|tmerc|lon_0=-81 k_0=0.9999 x_0=304800|9001
2022|NAD27(76) / MTM zone 13|NAD_1927_DEF_1976_MTM_13|4608|tmerc|lon_0=-84 k_0=0.9999 x_0=304800|9001
2023|NAD27(76) / MTM zone 14|NAD_1927_DEF_1976_MTM_14|4608|tmerc|lon_0=-87 k_0=0.9999 x_0=304800|9001
2024|NAD27(76) / MTM zone 15|NAD_1927_DEF_1976_MTM_15|4608|tmerc|lon_0=-90 k_0=0.9999 x_0=304800|9001
2025|NAD27(76) / MTM zone 16|NAD_1927_DEF_1976_MTM_16|4608|tmerc|lon_0=-93 k_0=0.9999 x_0=304800|9001
2026|NAD27(76) / MTM zone 17|NAD_1927_DEF_1976_MTM_17|4608|tmerc|lon_0=-96 k_0=0.9999 x_0=304800|9001
2027|NAD27(76) / UTM zone 15N|NAD_1927_DEF_1976_UTM_Zone_15N|4608|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
2028|NAD27(76) / UTM zone 16N|NAD_1927_DEF_1976_UTM_Zone_16N|4608|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
2029|NAD27(76) / UTM zone 17N|NAD_1927_DEF_1976_UTM_Zone_17N|4608|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
2030|NAD27(76) / UTM zone 18N|NAD_1927_DEF_1976_UTM_Zone_18N|4608|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
2031|NAD27(CGQ77) / UTM zone 17N|NAD_1927_CGQ77_UTM_Zone_17N|4609|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
2032|NAD27(CGQ77) / UTM zone 18N|NAD_1927_CGQ77_UTM_Zone_18N|4609|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
2033|NAD27(CGQ77) / UTM zone 19N|NAD_1927_CGQ77_UTM_Zone_19N|4609|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
2034|NAD27(CGQ77) / UTM zone 20N|NAD_1927_CGQ77_UTM_Zone_20N|4609|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
2035|NAD27(CGQ77) / UTM zone 21N|NAD_1927_CGQ77_UTM_Zone_21N|4609|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
2039|Israel 1993 / Israeli TM Grid|Israel_TM_Grid|4141|tmerc|lat_0=31.734393611111 lon_0=35.204516944444 k_0=1.0000067 x_0=219529.584 y_0=626907.39|9001
2040|Locodjo 1965 / UTM zone 30N|Locodjo_1965_UTM_Zone_30N|4142|tmerc|lon_0=-3 k_0=0.9996 x_0=500000|9001
2041|Abidjan 1987 / UTM zone 30N|Abidjan_1987_UTM_Zone_30N|4143|tmerc|lon_0=-3 k_0=0.9996 x_0=500000|9001
2042|Locodjo 1965 / UTM zone 29N|Locodjo_1965_UTM_Zone_29N|4142|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
2043|Abidjan 1987 / UTM zone 29N|Abidjan_1987_UTM_Zone_29N|4143|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
2044|Hanoi 1972 / Gauss-Kruger zone 18|Hanoi_1972_GK_Zone_18|4147|tmerc|lon_0=105 x_0=18500000|9001|Y
2045|Hanoi 1972 / Gauss-Kruger zone 19|Hanoi_1972_GK_Zone_19|4147|tmerc|lon_0=111 x_0=19500000|9001|Y
2046|Hartebeesthoek94 / Lo15||4148|tmerc_south|lon_0=15|9001
2047|Hartebeesthoek94 / Lo17||4148|tmerc_south|lon_0=17|9001
2048|Hartebeesthoek94 / Lo19||4148|tmerc_south|lon_0=19|9001
2049|Hartebeesthoek94 / Lo21||4148|tmerc_south|lon_0=21|9001
2050|Hartebeesthoek94 / Lo23||4148|tmerc_south|lon_0=23|9001
2051|Hartebeesthoek94 / Lo25||4148|tmerc_south|lon_0=25|9001
2052|Hartebeesthoek94 / Lo27||4148|tmerc_south|lon_0=27|9001
2053|Hartebeesthoek94 / Lo29||4148|tmerc_south|lon_0=29|9001
2054|Hartebeesthoek94 / Lo31||4148|tmerc_south|lon_0=31|9001
2055|Hartebeesthoek94 / Lo33||4148|tmerc_south|lon_0=33|9001
2056|CH1903+ / LV95|CH1903+_LV95|4150|somerc|lat_0=46.952405555556 lon_0=7.4395833333333 x_0=2600000 y_0=1200000|9001
2057|Rassadiran / Nakhl e Taqi|Rassadiran_Nakhl_e_Taqi|4153|omerc|lat_0=27.518828805556 lon_0=52.603539166667 alpha=0.57166119444446 gamma=0.57166119444446 k_0=0.999895934 x_0=658377.437 y_0=3044969.194|9001
2058|ED50(ED77) / UTM zone 38N|ED_1950_ED77_UTM_Zone_38N|4154|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
2059|ED50(ED77) / UTM zone 39N|ED_1950_ED77_UTM_Zone_39N|4154|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
2060|ED50(ED77) / UTM zone 40N|ED_1950_ED77_UTM_Zone_40N|4154|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
2061|ED50(ED77) / UTM zone 41N|ED_1950_ED77_UTM_Zone_41N|4154|tmerc|lon_0=63 k_0=0.9996 x_0=500000|9001
2062|Madrid 1870 (Madrid) / Spain LCC|Madrid_1870_Madrid_Spain|4903|lcc|lat_0=40 lat_1=40 lat_2=40 k_0=0.9988085293 x_0=600000 y_0=600000|9001
2065|S-JTSK (Ferro) / Krovak|S-JTSK_Ferro_Krovak|4818|krovak_south|lat_0=49.5 lon_0=42.5 alpha=30.288139752778 lat_ts=78.5 k_0=0.9999|9001
2066|Mount Dillon / Tobago Grid|Mount_Dillon_Tobago_Grid|4157|cass|lat_0=11.252178611111 lon_0=-60.686008888889 x_0=37718.66159325 y_0=36209.91512952|9039
2067|Naparima 1955 / UTM zone 20N|Naparima_1955_UTM_Zone_20N|4158|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
2068|ELD79 / Libya zone 5|ELD_1979_Libya_5|4159|tmerc|lon_0=9 k_0=0.9999 x_0=200000|9001
2069|ELD79 / Libya zone 6|ELD_1979_Libya_6|4159|tmerc|lon_0=11 k_0=0.9999 x_0=200000|9001
2070|ELD79 / Libya zone 7|ELD_1979_Libya_7|4159|tmerc|lon_0=13 k_0=0.9999 x_0=200000|9001
2071|ELD79 / Libya zone 8|ELD_1979_Libya_8|4159|tmerc|lon_0=15 k_0=0.9999 x_0=200000|9001
2072|ELD79 / Libya zone 9|ELD_1979_Libya_9|4159|tmerc|lon_0=17 k_0=0.9999 x_0=200000|9001
2073|ELD79 / Libya zone 10|ELD_1979_Libya_10|4159|tmerc|lon_0=19 k_0=0.9999 x_0=200000|9001
2074|ELD79 / Libya zone 11|ELD_1979_Libya_11|4159|tmerc|lon_0=21 k_0=0.9999 x_0=200000|9001
2075|ELD79 / Libya zone 12|ELD_1979_Libya_12|4159|tmerc|lon_0=23 k_0=0.9999 x_0=200000|9001
2076|ELD79 / Libya zone 13|ELD_1979_Libya_13|4159|tmerc|lon_0=25 k_0=0.9999 x_0=200000|9001
2077|ELD79 / UTM zone 32N|ELD_1979_UTM_Zone_32N|4159|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
2078|ELD79 / UTM zone 33N|ELD_1979_UTM_Zone_33N|4159|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
2079|ELD79 / UTM zone 34N|ELD_1979_UTM_Zone_34N|4159|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
2080|ELD79 / UTM zone 35N|ELD_1979_UTM_Zone_35N|4159|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001
2081|Chos Malal 1914 / Argentina 2|Chos_Malal_1914_Argentina_2|4160|tmerc|lat_0=-90 lon_0=-69 x_0=2500000|9001|Y
2082|Pampa del Castillo / Argentina 2|Pampa_del_Castillo_Argentina_2|4161|tmerc|lat_0=-90 lon_0=-69 x_0=2500000|9001|Y
2083|Hito XVIII 1963 / Argentina 2|Hito_XVIII_1963_Argentina_2|4254|tmerc|lat_0=-90 lon_0=-69 x_0=2500000|9001|Y
2084|Hito XVIII 1963 / UTM zone 19S|Hito_XVIII_1963_UTM_19S|4254|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
2087|ELD79 / TM 12 NE|ELD_1979_TM_12_NE|4159|tmerc|lon_0=12 k_0=0.9996 x_0=500000|9001
2088|Carthage / TM 11 NE|Carthage_TM_11_NE|4223|tmerc|lon_0=11 k_0=0.9996 x_0=500000|9001
2089|Yemen NGN96 / UTM zone 38N|Yemen_NGN_1996_UTM_Zone_38N|4163|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
2090|Yemen NGN96 / UTM zone 39N|Yemen_NGN_1996_UTM_Zone_39N|4163|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
2093|Hanoi 1972 / GK 106 NE|Hanoi_1972_GK_106_NE|4147|tmerc|lon_0=106 x_0=500000|9001|Y
2094|WGS 72BE / TM 106 NE|WGS_1972_BE_TM_106_NE|4324|tmerc|lon_0=106 k_0=0.9996 x_0=500000|9001
2095|Bissau / UTM zone 28N|Bissau_UTM_Zone_28N|4165|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
2096|Korean 1985 / East Belt|Korean_1985_Korea_East_Belt|4162|tmerc|lat_0=38 lon_0=129 x_0=200000 y_0=500000|9001|Y
2097|Korean 1985 / Central Belt|Korean_1985_Korea_Central_Belt|4162|tmerc|lat_0=38 lon_0=127 x_0=200000 y_0=500000|9001|Y
2098|Korean 1985 / West Belt|Korean_1985_Korea_West_Belt|4162|tmerc|lat_0=38 lon_0=125 x_0=200000 y_0=500000|9001|Y
2099|Qatar 1948 / Qatar Grid|Qatar_1948_Qatar_Grid|4286|cass|lat_0=25.382361111111 lon_0=50.761388888889 x_0=100000 y_0=100000|9001
2100|GGRS87 / Greek Grid|Greek_Grid|4121|tmerc|lon_0=24 k_0=0.9996 x_0=500000|9001
2101|Lake / Maracaibo Grid M1|Lake_Maracaibo_Grid_M1|4249|lcc|lat_0=10.166666666667 lon_0=-71.605617777778 lat_1=10.166666666667 lat_2=10.166666666667 y_0=-52684.972|9001
2102|Lake / Maracaibo Grid|Lake_Maracaibo_Grid|4249|lcc|lat_0=10.166666666667 lon_0=-71.605617777778 lat_1=10.166666666667 lat_2=10.166666666667 x_0=200000 y_0=147315.028|9001
2103|Lake / Maracaibo Grid M3|Lake_Maracaibo_Grid_M3|4249|lcc|lat_0=10.166666666667 lon_0=-71.605617777778 lat_1=10.166666666667 lat_2=10.166666666667 x_0=500000 y_0=447315.028|9001
2104|Lake / Maracaibo La Rosa Grid|Lake_Maracaibo_La_Rosa_Grid|4249|lcc|lat_0=10.166666666667 lon_0=-71.605617777778 lat_1=10.166666666667 lat_2=10.166666666667 x_0=-17044 y_0=-23139.97|9001
2105|NZGD2000 / Mount Eden 2000|NZGD_2000_Mount_Eden_Circuit|4167|tmerc|lat_0=-36.879722222222 lon_0=174.76416666667 k_0=0.9999 x_0=400000 y_0=800000|9001|Y
2106|NZGD2000 / Bay of Plenty 2000|NZGD_2000_Bay_of_Plenty_Circuit|4167|tmerc|lat_0=-37.761111111111 lon_0=176.46611111111 x_0=400000 y_0=800000|9001|Y
2107|NZGD2000 / Poverty Bay 2000|NZGD_2000_Poverty_Bay_Circuit|4167|tmerc|lat_0=-38.624444444444 lon_0=177.88555555556 x_0=400000 y_0=800000|9001|Y
2108|NZGD2000 / Hawkes Bay 2000|NZGD_2000_Hawkes_Bay_Circuit|4167|tmerc|lat_0=-39.650833333333 lon_0=176.67361111111 x_0=400000 y_0=800000|9001|Y
2109|NZGD2000 / Taranaki 2000|NZGD_2000_Taranaki_Circuit|4167|tmerc|lat_0=-39.135555555556 lon_0=174.22777777778 x_0=400000 y_0=800000|9001|Y
2110|NZGD2000 / Tuhirangi 2000|NZGD_2000_Tuhirangi_Circuit|4167|tmerc|lat_0=-39.512222222222 lon_0=175.64 x_0=400000 y_0=800000|9001|Y
2111|NZGD2000 / Wanganui 2000|NZGD_2000_Wanganui_Circuit|4167|tmerc|lat_0=-40.241944444444 lon_0=175.48805555556 x_0=400000 y_0=800000|9001|Y
2112|NZGD2000 / Wairarapa 2000|NZGD_2000_Wairarapa_Circuit|4167|tmerc|lat_0=-40.925277777778 lon_0=175.64722222222 x_0=400000 y_0=800000|9001|Y
2113|NZGD2000 / Wellington 2000|NZGD_2000_Wellington_Circuit|4167|tmerc|lat_0=-41.301111111111 lon_0=174.77638888889 x_0=400000 y_0=800000|9001|Y
2114|NZGD2000 / Collingwood 2000|NZGD_2000_Collingwood_Circuit|4167|tmerc|lat_0=-40.714722222222 lon_0=172.67194444444 x_0=400000 y_0=800000|9001|Y
2115|NZGD2000 / Nelson 2000|NZGD_2000_Nelson_Circuit|4167|tmerc|lat_0=-41.274444444444 lon_0=173.29916666667 x_0=400000 y_0=800000|9001|Y
2116|NZGD2000 / Karamea 2000|NZGD_2000_Karamea_Circuit|4167|tmerc|lat_0=-41.289722222222 lon_0=172.10888888889 x_0=400000 y_0=800000|9001|Y
2117|NZGD2000 / Buller 2000|NZGD_2000_Buller_Circuit|4167|tmerc|lat_0=-41.810555555556 lon_0=171.58111111111 x_0=400000 y_0=800000|9001|Y
2118|NZGD2000 / Grey 2000|NZGD_2000_Grey_Circuit|4167|tmerc|lat_0=-42.333611111111 lon_0=171.54972222222 x_0=400000 y_0=800000|9001|Y
2119|NZGD2000 / Amuri 2000|NZGD_2000_Amuri_Circuit|4167|tmerc|lat_0=-42.688888888889 lon_0=173.01 x_0=400000 y_0=800000|9001|Y
2120|NZGD2000 / Marlborough 2000|NZGD_2000_Marlborough_Circuit|4167|tmerc|lat_0=-41.544444444444 lon_0=173.80194444444 x_0=400000 y_0=800000|9001|Y
2121|NZGD2000 / Hokitika 2000|NZGD_2000_Hokitika_Circuit|4167|tmerc|lat_0=-42.886111111111 lon_0=170.97972222222 x_0=400000 y_0=800000|9001|Y
2122|NZGD2000 / Okarito 2000|NZGD_2000_Okarito_Circuit|4167|tmerc|lat_0=-43.11 lon_0=170.26083333333 x_0=400000 y_0=800000|9001|Y
2123|NZGD2000 / Jacksons Bay 2000|NZGD_2000_Jacksons_Bay_Circuit|4167|tmerc|lat_0=-43.977777777778 lon_0=168.60611111111 x_0=400000 y_0=800000|9001|Y
2124|NZGD2000 / Mount Pleasant 2000|NZGD_2000_Mount_Pleasant_Circuit|4167|tmerc|lat_0=-43.590555555556 lon_0=172.72694444444 x_0=400000 y_0=800000|9001|Y
2125|NZGD2000 / Gawler 2000|NZGD_2000_Gawler_Circuit|4167|tmerc|lat_0=-43.748611111111 lon_0=171.36055555556 x_0=400000 y_0=800000|9001|Y
2126|NZGD2000 / Timaru 2000|NZGD_2000_Timaru_Circuit|4167|tmerc|lat_0=-44.401944444444 lon_0=171.05722222222 x_0=400000 y_0=800000|9001|Y
2127|NZGD2000 / Lindis Peak 2000|NZGD_2000_Lindis_Peak_Circuit|4167|tmerc|lat_0=-44.735 lon_0=169.4675 x_0=400000 y_0=800000|9001|Y
2128|NZGD2000 / Mount Nicholas 2000|NZGD_2000_Mount_Nicholas_Circuit|4167|tmerc|lat_0=-45.132777777778 lon_0=168.39861111111 x_0=400000 y_0=800000|9001|Y
2129|NZGD2000 / Mount York 2000|NZGD_2000_Mount_York_Circuit|4167|tmerc|lat_0=-45.563611111111 lon_0=167.73861111111 x_0=400000 y_0=800000|9001|Y
2130|NZGD2000 / Observation Point 2000|NZGD_2000_Observation_Point_Circuit|4167|tmerc|lat_0=-45.816111111111 lon_0=170.62833333333 x_0=400000 y_0=800000|9001|Y
2131|NZGD2000 / North Taieri 2000|NZGD_2000_North_Taieri_Circuit|4167|tmerc|lat_0=-45.861388888889 lon_0=170.2825 k_0=0.99996 x_0=400000 y_0=800000|9001|Y
2132|NZGD2000 / Bluff 2000|NZGD_2000_Bluff_Circuit|4167|tmerc|lat_0=-46.6 lon_0=168.34277777778 x_0=400000 y_0=800000|9001|Y
2133|NZGD2000 / UTM zone 58S|NZGD_2000_UTM_Zone_58S|4167|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
2134|NZGD2000 / UTM zone 59S|NZGD_2000_UTM_Zone_59S|4167|tmerc|lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|9001
2135|NZGD2000 / UTM zone 60S|NZGD_2000_UTM_Zone_60S|4167|tmerc|lon_0=177 k_0=0.9996 x_0=500000 y_0=10000000|9001
2136|Accra / Ghana National Grid|Accra_Ghana_Grid|4168|tmerc|lat_0=4.6666666666667 lon_0=-1 k_0=0.99975 x_0=274319.73916336|9094
2137|Accra / TM 1 NW|Accra_TM_1_NW|4168|tmerc|lon_0=-1 k_0=0.9996 x_0=500000|9001
2138|NAD27(CGQ77) / Quebec Lambert|NAD_1927_CGQ77_Quebec_Lambert|4609|lcc|lat_0=44 lon_0=-68.5 lat_1=46 lat_2=60|9001|N
2154|RGF93 v1 / Lambert-93|RGF_1993_Lambert_93|4171|lcc|lat_0=46.5 lon_0=3 lat_1=44 lat_2=49 x_0=700000 y_0=6600000|9001|N
2157|IRENET95 / Irish Transverse Mercator|IRENET95_Irish_Transverse_Mercator|4173|tmerc|lat_0=53.5 lon_0=-8 k_0=0.99982 x_0=600000 y_0=750000|9001
2158|IRENET95 / UTM zone 29N|IRENET95_UTM_Zone_29N|4173|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
2159|Sierra Leone 1924 / New Colony Grid|Sierra_Leone_1924_New_Colony_Grid|4174|tmerc|lat_0=6.6666666666667 lon_0=-12 x_0=152399.85509075|9094
2160|Sierra Leone 1924 / New War Office Grid|Sierra_Leone_1924_New_War_Office_Grid|4174|tmerc|lat_0=6.6666666666667 lon_0=-12 x_0=243839.76814521 y_0=182879.82610891|9094
2161|Sierra Leone 1968 / UTM zone 28N|Sierra_Leone_1968_UTM_Zone_28N|4175|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
2162|Sierra Leone 1968 / UTM zone 29N|Sierra_Leone_1968_UTM_Zone_29N|4175|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
2164|Locodjo 1965 / TM 5 NW|Locodjo_1965_TM_5_NW|4142|tmerc|lon_0=-5 k_0=0.9996 x_0=500000|9001
2165|Abidjan 1987 / TM 5 NW|Abidjan_1987_TM_5_NW|4143|tmerc|lon_0=-5 k_0=0.9996 x_0=500000|9001
2169|LUREF / Luxembourg TM|LUREF_Luxembourg_TM|4181|tmerc|lat_0=49.833333333333 lon_0=6.1666666666667 x_0=80000 y_0=100000|9001|Y
2172|Pulkovo 1942(58) / Poland zone II|Pulkovo_1942_Adj_1958_Poland_Zone_II|4179|sterea|lat_0=53.001944444444 lon_0=21.502777777778 k_0=0.9998 x_0=4603000 y_0=5806000|9001|Y
2173|Pulkovo 1942(58) / Poland zone III|Pulkovo_1942_Adj_1958_Poland_Zone_III|4179|sterea|lat_0=53.583333333333 lon_0=17.008333333333 k_0=0.9998 x_0=3501000 y_0=5999000|9001|Y
2174|Pulkovo 1942(58) / Poland zone IV|Pulkovo_1942_Adj_1958_Poland_Zone_IV|4179|sterea|lat_0=51.670833333333 lon_0=16.672222222222 k_0=0.9998 x_0=3703000 y_0=5627000|9001|Y
2175|Pulkovo 1942(58) / Poland zone V|Pulkovo_1942_Adj_1958_Poland_Zone_V|4179|tmerc|lon_0=18.958333333333 k_0=0.999983 x_0=237000 y_0=-4700000|9001|Y
2176|ETRF2000-PL / CS2000/15|ETRS_1989_Poland_CS2000_Zone_5|9702|tmerc|lon_0=15 k_0=0.999923 x_0=5500000|9001|Y
2177|ETRF2000-PL / CS2000/18|ETRS_1989_Poland_CS2000_Zone_6|9702|tmerc|lon_0=18 k_0=0.999923 x_0=6500000|9001|Y
2178|ETRF2000-PL / CS2000/21|ETRS_1989_Poland_CS2000_Zone_7|9702|tmerc|lon_0=21 k_0=0.999923 x_0=7500000|9001|Y
2179|ETRF2000-PL / CS2000/24|ETRS_1989_Poland_CS2000_Zone_8|9702|tmerc|lon_0=24 k_0=0.999923 x_0=8500000|9001|Y
2180|ETRF2000-PL / CS92|ETRS_1989_Poland_CS92|9702|tmerc|lon_0=19 k_0=0.9993 x_0=500000 y_0=-5300000|9001|Y
2188|Azores Occidental 1939 / UTM zone 25N|Azores_Occidental_1939_UTM_Zone_25N|4182|tmerc|lon_0=-33 k_0=0.9996 x_0=500000|9001
2189|Azores Central 1948 / UTM zone 26N|Azores_Central_1948_UTM_Zone_26N|4183|tmerc|lon_0=-27 k_0=0.9996 x_0=500000|9001
2190|Azores Oriental 1940 / UTM zone 26N|Azores_Oriental_1940_UTM_Zone_26N|4184|tmerc|lon_0=-27 k_0=0.9996 x_0=500000|9001
2193|NZGD2000 / New Zealand Transverse Mercator 2000|NZGD_2000_New_Zealand_Transverse_Mercator|4167|tmerc|lon_0=173 k_0=0.9996 x_0=1600000 y_0=10000000|9001|Y
2195|NAD83(HARN) / UTM zone 2S|NAD_1983_HARN_UTM_Zone_2S|4152|tmerc|lon_0=-171 k_0=0.9996 x_0=500000 y_0=10000000|9001
2196|ETRS89 / Kp2000 Jutland|ETRS_1989_Kp2000_Jutland|4258|tmerc|lon_0=9.5 k_0=0.99995 x_0=200000|9001
2197|ETRS89 / Kp2000 Zealand|ETRS_1989_Kp2000_Zealand|4258|tmerc|lon_0=12 k_0=0.99995 x_0=500000|9001
2198|ETRS89 / Kp2000 Bornholm|ETRS_1989_Kp2000_Bornholm|4258|tmerc|lon_0=15 x_0=900000|9001
2200|ATS77 / New Brunswick Stereographic (ATS77)|ATS_1977_New_Brunswick_Stereographic|4122|sterea|lat_0=46.5 lon_0=-66.5 k_0=0.999912 x_0=300000 y_0=800000|9001|Y
2201|REGVEN / UTM zone 18N|REGVEN_UTM_Zone_18N|4189|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
2202|REGVEN / UTM zone 19N|REGVEN_UTM_Zone_19N|4189|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
2203|REGVEN / UTM zone 20N|REGVEN_UTM_Zone_20N|4189|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
2204|NAD27 / Tennessee|NAD_1927_StatePlane_Tennessee_FIPS_4100|4267|lcc|lat_0=34.666666666667 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=609601.21920244 y_0=30480.060960122|9003
2205|NAD83 / Kentucky North|NAD_1983_StatePlane_Kentucky_North_FIPS_1601|4269|lcc|lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=500000|9001
2206|ED50 / 3-degree Gauss-Kruger zone 9|ED_1950_3_Degree_GK_Zone_9|4230|tmerc|lon_0=27 x_0=9500000|9001|Y
2207|ED50 / 3-degree Gauss-Kruger zone 10|ED_1950_3_Degree_GK_Zone_10|4230|tmerc|lon_0=30 x_0=10500000|9001|Y
2208|ED50 / 3-degree Gauss-Kruger zone 11|ED_1950_3_Degree_GK_Zone_11|4230|tmerc|lon_0=33 x_0=11500000|9001|Y
2209|ED50 / 3-degree Gauss-Kruger zone 12|ED_1950_3_Degree_GK_Zone_12|4230|tmerc|lon_0=36 x_0=12500000|9001|Y
2210|ED50 / 3-degree Gauss-Kruger zone 13|ED_1950_3_Degree_GK_Zone_13|4230|tmerc|lon_0=39 x_0=13500000|9001|Y
2211|ED50 / 3-degree Gauss-Kruger zone 14|ED_1950_3_Degree_GK_Zone_14|4230|tmerc|lon_0=42 x_0=14500000|9001|Y
2212|ED50 / 3-degree Gauss-Kruger zone 15|ED_1950_3_Degree_GK_Zone_15|4230|tmerc|lon_0=45 x_0=15500000|9001|Y
2213|ETRS89 / TM 30 NE|ETRS_1989_TM_30_NE|4258|tmerc|lon_0=30 k_0=0.9996 x_0=500000|9001
2215|Manoca 1962 / UTM zone 32N|Manoca_1962_UTM_Zone_32N|4193|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
2216|Qornoq 1927 / UTM zone 22N|Qornoq_1927_UTM_Zone_22N|4194|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
2217|Qornoq 1927 / UTM zone 23N|Qornoq_1927_UTM_Zone_23N|4194|tmerc|lon_0=-45 k_0=0.9996 x_0=500000|9001
2218|Scoresbysund 1952 / Greenland zone 5 east||4195|Lambert Conic Conformal (West Orientated)|lat_0=70.5 lon_0=-24 k_0=1 x_0=0 y_0=0|9001|Y
2219|ATS77 / UTM zone 19N|ATS_1977_UTM_Zone_19N|4122|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
2220|ATS77 / UTM zone 20N|ATS_1977_UTM_Zone_20N|4122|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
2221|Scoresbysund 1952 / Greenland zone 6 east||4195|Lambert Conic Conformal (West Orientated)|lat_0=67.5 lon_0=-32 k_0=1 x_0=0 y_0=0|9001|Y
2222|NAD83 / Arizona East (ft)|NAD_1983_StatePlane_Arizona_East_FIPS_0201_Feet_Intl|4269|tmerc|lat_0=31 lon_0=-110.16666666667 k_0=0.9999 x_0=213360|9002
2223|NAD83 / Arizona Central (ft)|NAD_1983_StatePlane_Arizona_Central_FIPS_0202_Feet_Intl|4269|tmerc|lat_0=31 lon_0=-111.91666666667 k_0=0.9999 x_0=213360|9002
2224|NAD83 / Arizona West (ft)|NAD_1983_StatePlane_Arizona_West_FIPS_0203_Feet_Intl|4269|tmerc|lat_0=31 lon_0=-113.75 k_0=0.999933333 x_0=213360|9002
2225|NAD83 / California zone 1 (ftUS)|NAD_1983_StatePlane_California_I_FIPS_0401_Feet|4269|lcc|lat_0=39.333333333333 lon_0=-122 lat_1=40 lat_2=41.666666666667 x_0=2000000.0001016 y_0=500000.0001016|9003|N
2226|NAD83 / California zone 2 (ftUS)|NAD_1983_StatePlane_California_II_FIPS_0402_Feet|4269|lcc|lat_0=37.666666666667 lon_0=-122 lat_1=38.333333333333 lat_2=39.833333333333 x_0=2000000.0001016 y_0=500000.0001016|9003|N
2227|NAD83 / California zone 3 (ftUS)|NAD_1983_StatePlane_California_III_FIPS_0403_Feet|4269|lcc|lat_0=36.5 lon_0=-120.5 lat_1=37.066666666667 lat_2=38.433333333333 x_0=2000000.0001016 y_0=500000.0001016|9003|N
2228|NAD83 / California zone 4 (ftUS)|NAD_1983_StatePlane_California_IV_FIPS_0404_Feet|4269|lcc|lat_0=35.333333333333 lon_0=-119 lat_1=36 lat_2=37.25 x_0=2000000.0001016 y_0=500000.0001016|9003|N
2229|NAD83 / California zone 5 (ftUS)|NAD_1983_StatePlane_California_V_FIPS_0405_Feet|4269|lcc|lat_0=33.5 lon_0=-118 lat_1=34.033333333333 lat_2=35.466666666667 x_0=2000000.0001016 y_0=500000.0001016|9003|N
2230|NAD83 / California zone 6 (ftUS)|NAD_1983_StatePlane_California_VI_FIPS_0406_Feet|4269|lcc|lat_0=32.166666666667 lon_0=-116.25 lat_1=32.783333333333 lat_2=33.883333333333 x_0=2000000.0001016 y_0=500000.0001016|9003|N
2231|NAD83 / Colorado North (ftUS)|NAD_1983_StatePlane_Colorado_North_FIPS_0501_Feet|4269|lcc|lat_0=39.333333333333 lon_0=-105.5 lat_1=39.716666666667 lat_2=40.783333333333 x_0=914401.82880366 y_0=304800.60960122|9003|N
2232|NAD83 / Colorado Central (ftUS)|NAD_1983_StatePlane_Colorado_Central_FIPS_0502_Feet|4269|lcc|lat_0=37.833333333333 lon_0=-105.5 lat_1=38.45 lat_2=39.75 x_0=914401.82880366 y_0=304800.60960122|9003|N
2233|NAD83 / Colorado South (ftUS)|NAD_1983_StatePlane_Colorado_South_FIPS_0503_Feet|4269|lcc|lat_0=36.666666666667 lon_0=-105.5 lat_1=37.233333333333 lat_2=38.433333333333 x_0=914401.82880366 y_0=304800.60960122|9003|N
2234|NAD83 / Connecticut (ftUS)|NAD_1983_StatePlane_Connecticut_FIPS_0600_Feet|4269|lcc|lat_0=40.833333333333 lon_0=-72.75 lat_1=41.2 lat_2=41.866666666667 x_0=304800.60960122 y_0=152400.30480061|9003|N
2235|NAD83 / Delaware (ftUS)|NAD_1983_StatePlane_Delaware_FIPS_0700_Feet|4269|tmerc|lat_0=38 lon_0=-75.416666666667 k_0=0.999995 x_0=200000.0001016|9003
2236|NAD83 / Florida East (ftUS)|NAD_1983_StatePlane_Florida_East_FIPS_0901_Feet|4269|tmerc|lat_0=24.333333333333 lon_0=-81 k_0=0.999941177 x_0=200000.0001016|9003
2237|NAD83 / Florida West (ftUS)|NAD_1983_StatePlane_Florida_West_FIPS_0902_Feet|4269|tmerc|lat_0=24.333333333333 lon_0=-82 k_0=0.999941177 x_0=200000.0001016|9003
2238|NAD83 / Florida North (ftUS)|NAD_1983_StatePlane_Florida_North_FIPS_0903_Feet|4269|lcc|lat_0=29 lon_0=-84.5 lat_1=29.583333333333 lat_2=30.75 x_0=600000|9003|N
2239|NAD83 / Georgia East (ftUS)|NAD_1983_StatePlane_Georgia_East_FIPS_1001_Feet|4269|tmerc|lat_0=30 lon_0=-82.166666666667 k_0=0.9999 x_0=200000.0001016|9003
2240|NAD83 / Georgia West (ftUS)|NAD_1983_StatePlane_Georgia_West_FIPS_1002_Feet|4269|tmerc|lat_0=30 lon_0=-84.166666666667 k_0=0.9999 x_0=699999.9998984|9003
2241|NAD83 / Idaho East (ftUS)|NAD_1983_StatePlane_Idaho_East_FIPS_1101_Feet|4269|tmerc|lat_0=41.666666666667 lon_0=-112.16666666667 k_0=0.999947368 x_0=200000.0001016|9003
2242|NAD83 / Idaho Central (ftUS)|NAD_1983_StatePlane_Idaho_Central_FIPS_1102_Feet|4269|tmerc|lat_0=41.666666666667 lon_0=-114 k_0=0.999947368 x_0=500000.0001016|9003
2243|NAD83 / Idaho West (ftUS)|NAD_1983_StatePlane_Idaho_West_FIPS_1103_Feet|4269|tmerc|lat_0=41.666666666667 lon_0=-115.75 k_0=0.999933333 x_0=800000.0001016|9003
2246|NAD83 / Kentucky North (ftUS)|NAD_1983_StatePlane_Kentucky_North_FIPS_1601_Feet|4269|lcc|lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=500000.0001016|9003
2247|NAD83 / Kentucky South (ftUS)|NAD_1983_StatePlane_Kentucky_South_FIPS_1602_Feet|4269|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=36.733333333333 lat_2=37.933333333333 x_0=500000.0001016 y_0=500000.0001016|9003|N
2248|NAD83 / Maryland (ftUS)|NAD_1983_StatePlane_Maryland_FIPS_1900_Feet|4269|lcc|lat_0=37.666666666667 lon_0=-77 lat_1=38.3 lat_2=39.45 x_0=399999.9998984|9003|N
2249|NAD83 / Massachusetts Mainland (ftUS)|NAD_1983_StatePlane_Massachusetts_Mainland_FIPS_2001_Feet|4269|lcc|lat_0=41 lon_0=-71.5 lat_1=41.716666666667 lat_2=42.683333333333 x_0=200000.0001016 y_0=750000|9003|N
2250|NAD83 / Massachusetts Island (ftUS)|NAD_1983_StatePlane_Massachusetts_Island_FIPS_2002_Feet|4269|lcc|lat_0=41 lon_0=-70.5 lat_1=41.283333333333 lat_2=41.483333333333 x_0=500000.0001016|9003|N
2251|NAD83 / Michigan North (ft)|NAD_1983_StatePlane_Michigan_North_FIPS_2111_Feet_Intl|4269|lcc|lat_0=44.783333333333 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 x_0=7999999.999968|9002|N
2252|NAD83 / Michigan Central (ft)|NAD_1983_StatePlane_Michigan_Central_FIPS_2112_Feet_Intl|4269|lcc|lat_0=43.316666666667 lon_0=-84.366666666667 lat_1=44.183333333333 lat_2=45.7 x_0=5999999.999976|9002|N
2253|NAD83 / Michigan South (ft)|NAD_1983_StatePlane_Michigan_South_FIPS_2113_Feet_Intl|4269|lcc|lat_0=41.5 lon_0=-84.366666666667 lat_1=42.1 lat_2=43.666666666667 x_0=3999999.999984|9002|N
2254|NAD83 / Mississippi East (ftUS)|NAD_1983_StatePlane_Mississippi_East_FIPS_2301_Feet|4269|tmerc|lat_0=29.5 lon_0=-88.833333333333 k_0=0.99995 x_0=300000|9003
2255|NAD83 / Mississippi West (ftUS)|NAD_1983_StatePlane_Mississippi_West_FIPS_2302_Feet|4269|tmerc|lat_0=29.5 lon_0=-90.333333333333 k_0=0.99995 x_0=699999.9998984|9003
2256|NAD83 / Montana (ft)|NAD_1983_StatePlane_Montana_FIPS_2500_Feet_Intl|4269|lcc|lat_0=44.25 lon_0=-109.5 lat_1=45 lat_2=49 x_0=599999.9999976|9002|N
2257|NAD83 / New Mexico East (ftUS)|NAD_1983_StatePlane_New_Mexico_East_FIPS_3001_Feet|4269|tmerc|lat_0=31 lon_0=-104.33333333333 k_0=0.999909091 x_0=165000|9003
2258|NAD83 / New Mexico Central (ftUS)|NAD_1983_StatePlane_New_Mexico_Central_FIPS_3002_Feet|4269|tmerc|lat_0=31 lon_0=-106.25 k_0=0.9999 x_0=500000.0001016|9003
2259|NAD83 / New Mexico West (ftUS)|NAD_1983_StatePlane_New_Mexico_West_FIPS_3003_Feet|4269|tmerc|lat_0=31 lon_0=-107.83333333333 k_0=0.999916667 x_0=830000.0001016|9003
2260|NAD83 / New York East (ftUS)|NAD_1983_StatePlane_New_York_East_FIPS_3101_Feet|4269|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9003
2261|NAD83 / New York Central (ftUS)|NAD_1983_StatePlane_New_York_Central_FIPS_3102_Feet|4269|tmerc|lat_0=40 lon_0=-76.583333333333 k_0=0.9999375 x_0=249999.9998984|9003
2262|NAD83 / New York West (ftUS)|NAD_1983_StatePlane_New_York_West_FIPS_3103_Feet|4269|tmerc|lat_0=40 lon_0=-78.583333333333 k_0=0.9999375 x_0=350000.0001016|9003
2263|NAD83 / New York Long Island (ftUS)|NAD_1983_StatePlane_New_York_Long_Island_FIPS_3104_Feet|4269|lcc|lat_0=40.166666666667 lon_0=-74 lat_1=40.666666666667 lat_2=41.033333333333 x_0=300000|9003|N
2264|NAD83 / North Carolina (ftUS)|NAD_1983_StatePlane_North_Carolina_FIPS_3200_Feet|4269|lcc|lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.21920244|9003|N
2265|NAD83 / North Dakota North (ft)|NAD_1983_StatePlane_North_Dakota_North_FIPS_3301_Feet_Intl|4269|lcc|lat_0=47 lon_0=-100.5 lat_1=47.433333333333 lat_2=48.733333333333 x_0=599999.9999976|9002|N
2266|NAD83 / North Dakota South (ft)|NAD_1983_StatePlane_North_Dakota_South_FIPS_3302_Feet_Intl|4269|lcc|lat_0=45.666666666667 lon_0=-100.5 lat_1=46.183333333333 lat_2=47.483333333333 x_0=599999.9999976|9002|N
2267|NAD83 / Oklahoma North (ftUS)|NAD_1983_StatePlane_Oklahoma_North_FIPS_3501_Feet|4269|lcc|lat_0=35 lon_0=-98 lat_1=35.566666666667 lat_2=36.766666666667 x_0=600000|9003|N
2268|NAD83 / Oklahoma South (ftUS)|NAD_1983_StatePlane_Oklahoma_South_FIPS_3502_Feet|4269|lcc|lat_0=33.333333333333 lon_0=-98 lat_1=33.933333333333 lat_2=35.233333333333 x_0=600000|9003|N
2269|NAD83 / Oregon North (ft)|NAD_1983_StatePlane_Oregon_North_FIPS_3601_Feet_Intl|4269|lcc|lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000.0001424|9002|N
2270|NAD83 / Oregon South (ft)|NAD_1983_StatePlane_Oregon_South_FIPS_3602_Feet_Intl|4269|lcc|lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000.0001464|9002|N
2271|NAD83 / Pennsylvania North (ftUS)|NAD_1983_StatePlane_Pennsylvania_North_FIPS_3701_Feet|4269|lcc|lat_0=40.166666666667 lon_0=-77.75 lat_1=40.883333333333 lat_2=41.95 x_0=600000|9003|N
2272|NAD83 / Pennsylvania South (ftUS)|NAD_1983_StatePlane_Pennsylvania_South_FIPS_3702_Feet|4269|lcc|lat_0=39.333333333333 lon_0=-77.75 lat_1=39.933333333333 lat_2=40.966666666667 x_0=600000|9003|N
2273|NAD83 / South Carolina (ft)|NAD_1983_StatePlane_South_Carolina_FIPS_3900_Feet_Intl|4269|lcc|lat_0=31.833333333333 lon_0=-81 lat_1=32.5 lat_2=34.833333333333 x_0=609600|9002|N
2274|NAD83 / Tennessee (ftUS)|NAD_1983_StatePlane_Tennessee_FIPS_4100_Feet|4269|lcc|lat_0=34.333333333333 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=600000|9003|N
2275|NAD83 / Texas North (ftUS)|NAD_1983_StatePlane_Texas_North_FIPS_4201_Feet|4269|lcc|lat_0=34 lon_0=-101.5 lat_1=34.65 lat_2=36.183333333333 x_0=200000.0001016 y_0=999999.9998984|9003|N
2276|NAD83 / Texas North Central (ftUS)|NAD_1983_StatePlane_Texas_North_Central_FIPS_4202_Feet|4269|lcc|lat_0=31.666666666667 lon_0=-98.5 lat_1=32.133333333333 lat_2=33.966666666667 x_0=600000 y_0=2000000.0001016|9003|N
2277|NAD83 / Texas Central (ftUS)|NAD_1983_StatePlane_Texas_Central_FIPS_4203_Feet|4269|lcc|lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=30.116666666667 lat_2=31.883333333333 x_0=699999.9998984 y_0=3000000|9003|N
2278|NAD83 / Texas South Central (ftUS)|NAD_1983_StatePlane_Texas_South_Central_FIPS_4204_Feet|4269|lcc|lat_0=27.833333333333 lon_0=-99 lat_1=28.383333333333 lat_2=30.283333333333 x_0=600000 y_0=3999999.9998984|9003|N
2279|NAD83 / Texas South (ftUS)|NAD_1983_StatePlane_Texas_South_FIPS_4205_Feet|4269|lcc|lat_0=25.666666666667 lon_0=-98.5 lat_1=26.166666666667 lat_2=27.833333333333 x_0=300000 y_0=5000000.0001016|9003|N
2280|NAD83 / Utah North (ft)|NAD_1983_StatePlane_Utah_North_FIPS_4301_Feet_Intl|4269|lcc|lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000.0001504 y_0=999999.999996|9002|N
2281|NAD83 / Utah Central (ft)|NAD_1983_StatePlane_Utah_Central_FIPS_4302_Feet_Intl|4269|lcc|lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000.0001504 y_0=1999999.999992|9002|N
2282|NAD83 / Utah South (ft)|NAD_1983_StatePlane_Utah_South_FIPS_4303_Feet_Intl|4269|lcc|lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000.0001504 y_0=2999999.999988|9002|N
2283|NAD83 / Virginia North (ftUS)|NAD_1983_StatePlane_Virginia_North_FIPS_4501_Feet|4269|lcc|lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=3500000.0001016 y_0=2000000.0001016|9003|N
2284|NAD83 / Virginia South (ftUS)|NAD_1983_StatePlane_Virginia_South_FIPS_4502_Feet|4269|lcc|lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=3500000.0001016 y_0=999999.9998984|9003|N
2285|NAD83 / Washington North (ftUS)|NAD_1983_StatePlane_Washington_North_FIPS_4601_Feet|4269|lcc|lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000.0001016|9003|N
2286|NAD83 / Washington South (ftUS)|NAD_1983_StatePlane_Washington_South_FIPS_4602_Feet|4269|lcc|lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=500000.0001016|9003|N
2287|NAD83 / Wisconsin North (ftUS)|NAD_1983_StatePlane_Wisconsin_North_FIPS_4801_Feet|4269|lcc|lat_0=45.166666666667 lon_0=-90 lat_1=45.566666666667 lat_2=46.766666666667 x_0=600000|9003|N
2288|NAD83 / Wisconsin Central (ftUS)|NAD_1983_StatePlane_Wisconsin_Central_FIPS_4802_Feet|4269|lcc|lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=600000|9003|N
2289|NAD83 / Wisconsin South (ftUS)|NAD_1983_StatePlane_Wisconsin_South_FIPS_4803_Feet|4269|lcc|lat_0=42 lon_0=-90 lat_1=42.733333333333 lat_2=44.066666666667 x_0=600000|9003|N
2290|ATS77 / Prince Edward Isl. Stereographic (ATS77)|Prince_Edward_Island_Stereographic|4122|sterea|lat_0=47.25 lon_0=-63 k_0=0.999912 x_0=700000 y_0=400000|9001
2294|ATS77 / MTM Nova Scotia zone 4|ATS_1977_MTM_4_Nova_Scotia|4122|tmerc|lon_0=-61.5 k_0=0.9999 x_0=4500000|9001
2295|ATS77 / MTM Nova Scotia zone 5|ATS_1977_MTM_5_Nova_Scotia|4122|tmerc|lon_0=-64.5 k_0=0.9999 x_0=5500000|9001
2296|Ammassalik 1958 / Greenland zone 7 east||4196|Lambert Conic Conformal (West Orientated)|lat_0=64.5 lon_0=-40 k_0=1 x_0=0 y_0=0|9001|Y
2299|Qornoq 1927 / Greenland zone 2 west||4194|Lambert Conic Conformal (West Orientated)|lat_0=79.5 lon_0=-64 k_0=1 x_0=0 y_0=0|9001|Y
2301|Qornoq 1927 / Greenland zone 3 west||4194|Lambert Conic Conformal (West Orientated)|lat_0=76.5 lon_0=-64 k_0=1 x_0=0 y_0=0|9001|Y
2303|Qornoq 1927 / Greenland zone 4 west||4194|Lambert Conic Conformal (West Orientated)|lat_0=73.5 lon_0=-52 k_0=1 x_0=0 y_0=0|9001|Y
2304|Qornoq 1927 / Greenland zone 5 west||4194|Lambert Conic Conformal (West Orientated)|lat_0=70.5 lon_0=-52 k_0=1 x_0=0 y_0=0|9001|Y
2305|Qornoq 1927 / Greenland zone 6 west||4194|Lambert Conic Conformal (West Orientated)|lat_0=67.5 lon_0=-52 k_0=1 x_0=0 y_0=0|9001|Y
2306|Qornoq 1927 / Greenland zone 7 west||4194|Lambert Conic Conformal (West Orientated)|lat_0=64.5 lon_0=-52 k_0=1 x_0=0 y_0=0|9001|Y
2307|Qornoq 1927 / Greenland zone 8 east||4194|Lambert Conic Conformal (West Orientated)|lat_0=61.5 lon_0=-48 k_0=1 x_0=0 y_0=0|9001|Y
2308|Batavia / TM 109 SE|Batavia_TM_109_SE|4211|tmerc|lon_0=109 k_0=0.9996 x_0=500000 y_0=10000000|9001
2309|WGS 84 / TM 116 SE|WGS_1984_TM_116_SE|4326|tmerc|lon_0=116 k_0=0.9996 x_0=500000 y_0=10000000|9001
2310|WGS 84 / TM 132 SE|WGS_1984_TM_132_SE|4326|tmerc|lon_0=132 k_0=0.9996 x_0=500000 y_0=10000000|9001
2311|WGS 84 / TM 6 NE|WGS_1984_TM_6_NE|4326|tmerc|lon_0=6 k_0=0.9996 x_0=500000|9001
2312|Garoua / UTM zone 33N|Garoua_UTM_Zone_33N|4197|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
2313|Kousseri / UTM zone 33N|Kousseri_UTM_Zone_33N|4198|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
2314|Trinidad 1903 / Trinidad Grid (ftCla)|Trinidad_1903_Trinidad_Grid_Feet_Clarke|4302|cass|lat_0=10.441666666667 lon_0=-61.333333333333 x_0=86501.46392052 y_0=65379.0134283|9005
2315|Campo Inchauspe / UTM zone 19S|Campo_Inchauspe_UTM_19S|4221|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
2316|Campo Inchauspe / UTM zone 20S|Campo_Inchauspe_UTM_20S|4221|tmerc|lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|9001
2317|PSAD56 / ICN Regional|PSAD_1956_ICN_Regional|4248|lcc|lat_0=6 lon_0=-66 lat_1=3 lat_2=9 x_0=1000000 y_0=1000000|9001|N
2318|Ain el Abd / Aramco Lambert|Ain_el_Abd_Aramco_Lambert|4204|lcc|lat_0=25.08951 lon_0=48 lat_1=17 lat_2=33|9001
2319|ED50 / TM27|ED_1950_TM27|4230|tmerc|lon_0=27 x_0=500000|9001|Y
2320|ED50 / TM30|ED_1950_TM30|4230|tmerc|lon_0=30 x_0=500000|9001|Y
2321|ED50 / TM33|ED_1950_TM33|4230|tmerc|lon_0=33 x_0=500000|9001|Y
2322|ED50 / TM36|ED_1950_TM36|4230|tmerc|lon_0=36 x_0=500000|9001|Y
2323|ED50 / TM39|ED_1950_TM39|4230|tmerc|lon_0=39 x_0=500000|9001|Y
2324|ED50 / TM42|ED_1950_TM42|4230|tmerc|lon_0=42 x_0=500000|9001|Y
2325|ED50 / TM45|ED_1950_TM45|4230|tmerc|lon_0=45 x_0=500000|9001|Y
2326|Hong Kong 1980 Grid System|Hong_Kong_1980_Grid|4611|tmerc|lat_0=22.312133333333 lon_0=114.17855555556 x_0=836694.05 y_0=819069.8|9001|Y
2327|Xian 1980 / Gauss-Kruger zone 13|Xian_1980_GK_Zone_13|4610|tmerc|lon_0=75 x_0=13500000|9001|Y
2328|Xian 1980 / Gauss-Kruger zone 14|Xian_1980_GK_Zone_14|4610|tmerc|lon_0=81 x_0=14500000|9001|Y
2329|Xian 1980 / Gauss-Kruger zone 15|Xian_1980_GK_Zone_15|4610|tmerc|lon_0=87 x_0=15500000|9001|Y
2330|Xian 1980 / Gauss-Kruger zone 16|Xian_1980_GK_Zone_16|4610|tmerc|lon_0=93 x_0=16500000|9001|Y
2331|Xian 1980 / Gauss-Kruger zone 17|Xian_1980_GK_Zone_17|4610|tmerc|lon_0=99 x_0=17500000|9001|Y
2332|Xian 1980 / Gauss-Kruger zone 18|Xian_1980_GK_Zone_18|4610|tmerc|lon_0=105 x_0=18500000|9001|Y
2333|Xian 1980 / Gauss-Kruger zone 19|Xian_1980_GK_Zone_19|4610|tmerc|lon_0=111 x_0=19500000|9001|Y
2334|Xian 1980 / Gauss-Kruger zone 20|Xian_1980_GK_Zone_20|4610|tmerc|lon_0=117 x_0=20500000|9001|Y
2335|Xian 1980 / Gauss-Kruger zone 21|Xian_1980_GK_Zone_21|4610|tmerc|lon_0=123 x_0=21500000|9001|Y
2336|Xian 1980 / Gauss-Kruger zone 22|Xian_1980_GK_Zone_22|4610|tmerc|lon_0=129 x_0=22500000|9001|Y
2337|Xian 1980 / Gauss-Kruger zone 23|Xian_1980_GK_Zone_23|4610|tmerc|lon_0=135 x_0=23500000|9001|Y
2338|Xian 1980 / Gauss-Kruger CM 75E|Xian_1980_GK_CM_75E|4610|tmerc|lon_0=75 x_0=500000|9001|Y
2339|Xian 1980 / Gauss-Kruger CM 81E|Xian_1980_GK_CM_81E|4610|tmerc|lon_0=81 x_0=500000|9001|Y
2340|Xian 1980 / Gauss-Kruger CM 87E|Xian_1980_GK_CM_87E|4610|tmerc|lon_0=87 x_0=500000|9001|Y
2341|Xian 1980 / Gauss-Kruger CM 93E|Xian_1980_GK_CM_93E|4610|tmerc|lon_0=93 x_0=500000|9001|Y
2342|Xian 1980 / Gauss-Kruger CM 99E|Xian_1980_GK_CM_99E|4610|tmerc|lon_0=99 x_0=500000|9001|Y
2343|Xian 1980 / Gauss-Kruger CM 105E|Xian_1980_GK_CM_105E|4610|tmerc|lon_0=105 x_0=500000|9001|Y
2344|Xian 1980 / Gauss-Kruger CM 111E|Xian_1980_GK_CM_111E|4610|tmerc|lon_0=111 x_0=500000|9001|Y
2345|Xian 1980 / Gauss-Kruger CM 117E|Xian_1980_GK_CM_117E|4610|tmerc|lon_0=117 x_0=500000|9001|Y
2346|Xian 1980 / Gauss-Kruger CM 123E|Xian_1980_GK_CM_123E|4610|tmerc|lon_0=123 x_0=500000|9001|Y
2347|Xian 1980 / Gauss-Kruger CM 129E|Xian_1980_GK_CM_129E|4610|tmerc|lon_0=129 x_0=500000|9001|Y
2348|Xian 1980 / Gauss-Kruger CM 135E|Xian_1980_GK_CM_135E|4610|tmerc|lon_0=135 x_0=500000|9001|Y
2349|Xian 1980 / 3-degree Gauss-Kruger zone 25|Xian_1980_3_Degree_GK_Zone_25|4610|tmerc|lon_0=75 x_0=25500000|9001|Y
2350|Xian 1980 / 3-degree Gauss-Kruger zone 26|Xian_1980_3_Degree_GK_Zone_26|4610|tmerc|lon_0=78 x_0=26500000|9001|Y
2351|Xian 1980 / 3-degree Gauss-Kruger zone 27|Xian_1980_3_Degree_GK_Zone_27|4610|tmerc|lon_0=81 x_0=27500000|9001|Y
2352|Xian 1980 / 3-degree Gauss-Kruger zone 28|Xian_1980_3_Degree_GK_Zone_28|4610|tmerc|lon_0=84 x_0=28500000|9001|Y
2353|Xian 1980 / 3-degree Gauss-Kruger zone 29|Xian_1980_3_Degree_GK_Zone_29|4610|tmerc|lon_0=87 x_0=29500000|9001|Y
2354|Xian 1980 / 3-degree Gauss-Kruger zone 30|Xian_1980_3_Degree_GK_Zone_30|4610|tmerc|lon_0=90 x_0=30500000|9001|Y
2355|Xian 1980 / 3-degree Gauss-Kruger zone 31|Xian_1980_3_Degree_GK_Zone_31|4610|tmerc|lon_0=93 x_0=31500000|9001|Y
2356|Xian 1980 / 3-degree Gauss-Kruger zone 32|Xian_1980_3_Degree_GK_Zone_32|4610|tmerc|lon_0=96 x_0=32500000|9001|Y
2357|Xian 1980 / 3-degree Gauss-Kruger zone 33|Xian_1980_3_Degree_GK_Zone_33|4610|tmerc|lon_0=99 x_0=33500000|9001|Y
2358|Xian 1980 / 3-degree Gauss-Kruger zone 34|Xian_1980_3_Degree_GK_Zone_34|4610|tmerc|lon_0=102 x_0=34500000|9001|Y
2359|Xian 1980 / 3-degree Gauss-Kruger zone 35|Xian_1980_3_Degree_GK_Zone_35|4610|tmerc|lon_0=105 x_0=35500000|9001|Y
2360|Xian 1980 / 3-degree Gauss-Kruger zone 36|Xian_1980_3_Degree_GK_Zone_36|4610|tmerc|lon_0=108 x_0=36500000|9001|Y
2361|Xian 1980 / 3-degree Gauss-Kruger zone 37|Xian_1980_3_Degree_GK_Zone_37|4610|tmerc|lon_0=111 x_0=37500000|9001|Y
2362|Xian 1980 / 3-degree Gauss-Kruger zone 38|Xian_1980_3_Degree_GK_Zone_38|4610|tmerc|lon_0=114 x_0=38500000|9001|Y
2363|Xian 1980 / 3-degree Gauss-Kruger zone 39|Xian_1980_3_Degree_GK_Zone_39|4610|tmerc|lon_0=117 x_0=39500000|9001|Y
2364|Xian 1980 / 3-degree Gauss-Kruger zone 40|Xian_1980_3_Degree_GK_Zone_40|4610|tmerc|lon_0=120 x_0=40500000|9001|Y
2365|Xian 1980 / 3-degree Gauss-Kruger zone 41|Xian_1980_3_Degree_GK_Zone_41|4610|tmerc|lon_0=123 x_0=41500000|9001|Y
2366|Xian 1980 / 3-degree Gauss-Kruger zone 42|Xian_1980_3_Degree_GK_Zone_42|4610|tmerc|lon_0=126 x_0=42500000|9001|Y
2367|Xian 1980 / 3-degree Gauss-Kruger zone 43|Xian_1980_3_Degree_GK_Zone_43|4610|tmerc|lon_0=129 x_0=43500000|9001|Y
2368|Xian 1980 / 3-degree Gauss-Kruger zone 44|Xian_1980_3_Degree_GK_Zone_44|4610|tmerc|lon_0=132 x_0=44500000|9001|Y
2369|Xian 1980 / 3-degree Gauss-Kruger zone 45|Xian_1980_3_Degree_GK_Zone_45|4610|tmerc|lon_0=135 x_0=45500000|9001|Y
2370|Xian 1980 / 3-degree Gauss-Kruger CM 75E|Xian_1980_3_Degree_GK_CM_75E|4610|tmerc|lon_0=75 x_0=500000|9001|Y
2371|Xian 1980 / 3-degree Gauss-Kruger CM 78E|Xian_1980_3_Degree_GK_CM_78E|4610|tmerc|lon_0=78 x_0=500000|9001|Y
2372|Xian 1980 / 3-degree Gauss-Kruger CM 81E|Xian_1980_3_Degree_GK_CM_81E|4610|tmerc|lon_0=81 x_0=500000|9001|Y
2373|Xian 1980 / 3-degree Gauss-Kruger CM 84E|Xian_1980_3_Degree_GK_CM_84E|4610|tmerc|lon_0=84 x_0=500000|9001|Y
2374|Xian 1980 / 3-degree Gauss-Kruger CM 87E|Xian_1980_3_Degree_GK_CM_87E|4610|tmerc|lon_0=87 x_0=500000|9001|Y
2375|Xian 1980 / 3-degree Gauss-Kruger CM 90E|Xian_1980_3_Degree_GK_CM_90E|4610|tmerc|lon_0=90 x_0=500000|9001|Y
2376|Xian 1980 / 3-degree Gauss-Kruger CM 93E|Xian_1980_3_Degree_GK_CM_93E|4610|tmerc|lon_0=93 x_0=500000|9001|Y
2377|Xian 1980 / 3-degree Gauss-Kruger CM 96E|Xian_1980_3_Degree_GK_CM_96E|4610|tmerc|lon_0=96 x_0=500000|9001|Y
2378|Xian 1980 / 3-degree Gauss-Kruger CM 99E|Xian_1980_3_Degree_GK_CM_99E|4610|tmerc|lon_0=99 x_0=500000|9001|Y
2379|Xian 1980 / 3-degree Gauss-Kruger CM 102E|Xian_1980_3_Degree_GK_CM_102E|4610|tmerc|lon_0=102 x_0=500000|9001|Y
2380|Xian 1980 / 3-degree Gauss-Kruger CM 105E|Xian_1980_3_Degree_GK_CM_105E|4610|tmerc|lon_0=105 x_0=500000|9001|Y
2381|Xian 1980 / 3-degree Gauss-Kruger CM 108E|Xian_1980_3_Degree_GK_CM_108E|4610|tmerc|lon_0=108 x_0=500000|9001|Y
2382|Xian 1980 / 3-degree Gauss-Kruger CM 111E|Xian_1980_3_Degree_GK_CM_111E|4610|tmerc|lon_0=111 x_0=500000|9001|Y
2383|Xian 1980 / 3-degree Gauss-Kruger CM 114E|Xian_1980_3_Degree_GK_CM_114E|4610|tmerc|lon_0=114 x_0=500000|9001|Y
2384|Xian 1980 / 3-degree Gauss-Kruger CM 117E|Xian_1980_3_Degree_GK_CM_117E|4610|tmerc|lon_0=117 x_0=500000|9001|Y
2385|Xian 1980 / 3-degree Gauss-Kruger CM 120E|Xian_1980_3_Degree_GK_CM_120E|4610|tmerc|lon_0=120 x_0=500000|9001|Y
2386|Xian 1980 / 3-degree Gauss-Kruger CM 123E|Xian_1980_3_Degree_GK_CM_123E|4610|tmerc|lon_0=123 x_0=500000|9001|Y
2387|Xian 1980 / 3-degree Gauss-Kruger CM 126E|Xian_1980_3_Degree_GK_CM_126E|4610|tmerc|lon_0=126 x_0=500000|9001|Y
2388|Xian 1980 / 3-degree Gauss-Kruger CM 129E|Xian_1980_3_Degree_GK_CM_129E|4610|tmerc|lon_0=129 x_0=500000|9001|Y
2389|Xian 1980 / 3-degree Gauss-Kruger CM 132E|Xian_1980_3_Degree_GK_CM_132E|4610|tmerc|lon_0=132 x_0=500000|9001|Y
2390|Xian 1980 / 3-degree Gauss-Kruger CM 135E|Xian_1980_3_Degree_GK_CM_135E|4610|tmerc|lon_0=135 x_0=500000|9001|Y
2391|KKJ / Finland zone 1|Finland_Zone_1|4123|tmerc|lon_0=21 x_0=1500000|9001|Y
2392|KKJ / Finland zone 2|Finland_Zone_2|4123|tmerc|lon_0=24 x_0=2500000|9001|Y
2393|KKJ / Finland Uniform Coordinate System|Finland_Zone_3|4123|tmerc|lon_0=27 x_0=3500000|9001|Y
2394|KKJ / Finland zone 4|Finland_Zone_4|4123|tmerc|lon_0=30 x_0=4500000|9001|Y
2395|South Yemen / Gauss-Kruger zone 8|South_Yemen_GK_Zone_8|4164|tmerc|lon_0=45 x_0=8500000|9001|Y
2396|South Yemen / Gauss-Kruger zone 9|South_Yemen_GK_Zone_9|4164|tmerc|lon_0=51 x_0=9500000|9001|Y
2397|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 3|Pulkovo_1942_Adj_1983_3_Degree_GK_Zone_3|4178|tmerc|lon_0=9 x_0=3500000|9001|Y
2398|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 4|Pulkovo_1942_Adj_1983_3_Degree_GK_Zone_4|4178|tmerc|lon_0=12 x_0=4500000|9001|Y
2399|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 5|Pulkovo_1942_Adj_1983_3_Degree_GK_Zone_5|4178|tmerc|lon_0=15 x_0=5500000|9001|Y
2401|Beijing 1954 / 3-degree Gauss-Kruger zone 25|Beijing_1954_3_Degree_GK_Zone_25|4214|tmerc|lon_0=75 x_0=25500000|9001|Y
2402|Beijing 1954 / 3-degree Gauss-Kruger zone 26|Beijing_1954_3_Degree_GK_Zone_26|4214|tmerc|lon_0=78 x_0=26500000|9001|Y
2403|Beijing 1954 / 3-degree Gauss-Kruger zone 27|Beijing_1954_3_Degree_GK_Zone_27|4214|tmerc|lon_0=81 x_0=27500000|9001|Y
2404|Beijing 1954 / 3-degree Gauss-Kruger zone 28|Beijing_1954_3_Degree_GK_Zone_28|4214|tmerc|lon_0=84 x_0=28500000|9001|Y
2405|Beijing 1954 / 3-degree Gauss-Kruger zone 29|Beijing_1954_3_Degree_GK_Zone_29|4214|tmerc|lon_0=87 x_0=29500000|9001|Y
2406|Beijing 1954 / 3-degree Gauss-Kruger zone 30|Beijing_1954_3_Degree_GK_Zone_30|4214|tmerc|lon_0=90 x_0=30500000|9001|Y
2407|Beijing 1954 / 3-degree Gauss-Kruger zone 31|Beijing_1954_3_Degree_GK_Zone_31|4214|tmerc|lon_0=93 x_0=31500000|9001|Y
2408|Beijing 1954 / 3-degree Gauss-Kruger zone 32|Beijing_1954_3_Degree_GK_Zone_32|4214|tmerc|lon_0=96 x_0=32500000|9001|Y
2409|Beijing 1954 / 3-degree Gauss-Kruger zone 33|Beijing_1954_3_Degree_GK_Zone_33|4214|tmerc|lon_0=99 x_0=33500000|9001|Y
2410|Beijing 1954 / 3-degree Gauss-Kruger zone 34|Beijing_1954_3_Degree_GK_Zone_34|4214|tmerc|lon_0=102 x_0=34500000|9001|Y
2411|Beijing 1954 / 3-degree Gauss-Kruger zone 35|Beijing_1954_3_Degree_GK_Zone_35|4214|tmerc|lon_0=105 x_0=35500000|9001|Y
2412|Beijing 1954 / 3-degree Gauss-Kruger zone 36|Beijing_1954_3_Degree_GK_Zone_36|4214|tmerc|lon_0=108 x_0=36500000|9001|Y
2413|Beijing 1954 / 3-degree Gauss-Kruger zone 37|Beijing_1954_3_Degree_GK_Zone_37|4214|tmerc|lon_0=111 x_0=37500000|9001|Y
2414|Beijing 1954 / 3-degree Gauss-Kruger zone 38|Beijing_1954_3_Degree_GK_Zone_38|4214|tmerc|lon_0=114 x_0=38500000|9001|Y
2415|Beijing 1954 / 3-degree Gauss-Kruger zone 39|Beijing_1954_3_Degree_GK_Zone_39|4214|tmerc|lon_0=117 x_0=39500000|9001|Y
2416|Beijing 1954 / 3-degree Gauss-Kruger zone 40|Beijing_1954_3_Degree_GK_Zone_40|4214|tmerc|lon_0=120 x_0=40500000|9001|Y
2417|Beijing 1954 / 3-degree Gauss-Kruger zone 41|Beijing_1954_3_Degree_GK_Zone_41|4214|tmerc|lon_0=123 x_0=41500000|9001|Y
2418|Beijing 1954 / 3-degree Gauss-Kruger zone 42|Beijing_1954_3_Degree_GK_Zone_42|4214|tmerc|lon_0=126 x_0=42500000|9001|Y
2419|Beijing 1954 / 3-degree Gauss-Kruger zone 43|Beijing_1954_3_Degree_GK_Zone_43|4214|tmerc|lon_0=129 x_0=43500000|9001|Y
2420|Beijing 1954 / 3-degree Gauss-Kruger zone 44|Beijing_1954_3_Degree_GK_Zone_44|4214|tmerc|lon_0=132 x_0=44500000|9001|Y
2421|Beijing 1954 / 3-degree Gauss-Kruger zone 45|Beijing_1954_3_Degree_GK_Zone_45|4214|tmerc|lon_0=135 x_0=45500000|9001|Y
2422|Beijing 1954 / 3-degree Gauss-Kruger CM 75E|Beijing_1954_3_Degree_GK_CM_75E|4214|tmerc|lon_0=75 x_0=500000|9001|Y
2423|Beijing 1954 / 3-degree Gauss-Kruger CM 78E|Beijing_1954_3_Degree_GK_CM_78E|4214|tmerc|lon_0=78 x_0=500000|9001|Y
2424|Beijing 1954 / 3-degree Gauss-Kruger CM 81E|Beijing_1954_3_Degree_GK_CM_81E|4214|tmerc|lon_0=81 x_0=500000|9001|Y
2425|Beijing 1954 / 3-degree Gauss-Kruger CM 84E|Beijing_1954_3_Degree_GK_CM_84E|4214|tmerc|lon_0=84 x_0=500000|9001|Y
2426|Beijing 1954 / 3-degree Gauss-Kruger CM 87E|Beijing_1954_3_Degree_GK_CM_87E|4214|tmerc|lon_0=87 x_0=500000|9001|Y
2427|Beijing 1954 / 3-degree Gauss-Kruger CM 90E|Beijing_1954_3_Degree_GK_CM_90E|4214|tmerc|lon_0=90 x_0=500000|9001|Y
2428|Beijing 1954 / 3-degree Gauss-Kruger CM 93E|Beijing_1954_3_Degree_GK_CM_93E|4214|tmerc|lon_0=93 x_0=500000|9001|Y
2429|Beijing 1954 / 3-degree Gauss-Kruger CM 96E|Beijing_1954_3_Degree_GK_CM_96E|4214|tmerc|lon_0=96 x_0=500000|9001|Y
2430|Beijing 1954 / 3-degree Gauss-Kruger CM 99E|Beijing_1954_3_Degree_GK_CM_99E|4214|tmerc|lon_0=99 x_0=500000|9001|Y
2431|Beijing 1954 / 3-degree Gauss-Kruger CM 102E|Beijing_1954_3_Degree_GK_CM_102E|4214|tmerc|lon_0=102 x_0=500000|9001|Y
2432|Beijing 1954 / 3-degree Gauss-Kruger CM 105E|Beijing_1954_3_Degree_GK_CM_105E|4214|tmerc|lon_0=105 x_0=500000|9001|Y
2433|Beijing 1954 / 3-degree Gauss-Kruger CM 108E|Beijing_1954_3_Degree_GK_CM_108E|4214|tmerc|lon_0=108 x_0=500000|9001|Y
2434|Beijing 1954 / 3-degree Gauss-Kruger CM 111E|Beijing_1954_3_Degree_GK_CM_111E|4214|tmerc|lon_0=111 x_0=500000|9001|Y
2435|Beijing 1954 / 3-degree Gauss-Kruger CM 114E|Beijing_1954_3_Degree_GK_CM_114E|4214|tmerc|lon_0=114 x_0=500000|9001|Y
2436|Beijing 1954 / 3-degree Gauss-Kruger CM 117E|Beijing_1954_3_Degree_GK_CM_117E|4214|tmerc|lon_0=117 x_0=500000|9001|Y
2437|Beijing 1954 / 3-degree Gauss-Kruger CM 120E|Beijing_1954_3_Degree_GK_CM_120E|4214|tmerc|lon_0=120 x_0=500000|9001|Y
2438|Beijing 1954 / 3-degree Gauss-Kruger CM 123E|Beijing_1954_3_Degree_GK_CM_123E|4214|tmerc|lon_0=123 x_0=500000|9001|Y
2439|Beijing 1954 / 3-degree Gauss-Kruger CM 126E|Beijing_1954_3_Degree_GK_CM_126E|4214|tmerc|lon_0=126 x_0=500000|9001|Y
2440|Beijing 1954 / 3-degree Gauss-Kruger CM 129E|Beijing_1954_3_Degree_GK_CM_129E|4214|tmerc|lon_0=129 x_0=500000|9001|Y
2441|Beijing 1954 / 3-degree Gauss-Kruger CM 132E|Beijing_1954_3_Degree_GK_CM_132E|4214|tmerc|lon_0=132 x_0=500000|9001|Y
2442|Beijing 1954 / 3-degree Gauss-Kruger CM 135E|Beijing_1954_3_Degree_GK_CM_135E|4214|tmerc|lon_0=135 x_0=500000|9001|Y
2443|JGD2000 / Japan Plane Rectangular CS I|JGD_2000_Japan_Zone_1|4612|tmerc|lat_0=33 lon_0=129.5 k_0=0.9999|9001|Y
2444|JGD2000 / Japan Plane Rectangular CS II|JGD_2000_Japan_Zone_2|4612|tmerc|lat_0=33 lon_0=131 k_0=0.9999|9001|Y
2445|JGD2000 / Japan Plane Rectangular CS III|JGD_2000_Japan_Zone_3|4612|tmerc|lat_0=36 lon_0=132.16666666667 k_0=0.9999|9001|Y
2446|JGD2000 / Japan Plane Rectangular CS IV|JGD_2000_Japan_Zone_4|4612|tmerc|lat_0=33 lon_0=133.5 k_0=0.9999|9001|Y
2447|JGD2000 / Japan Plane Rectangular CS V|JGD_2000_Japan_Zone_5|4612|tmerc|lat_0=36 lon_0=134.33333333333 k_0=0.9999|9001|Y
2448|JGD2000 / Japan Plane Rectangular CS VI|JGD_2000_Japan_Zone_6|4612|tmerc|lat_0=36 lon_0=136 k_0=0.9999|9001|Y
2449|JGD2000 / Japan Plane Rectangular CS VII|JGD_2000_Japan_Zone_7|4612|tmerc|lat_0=36 lon_0=137.16666666667 k_0=0.9999|9001|Y
2450|JGD2000 / Japan Plane Rectangular CS VIII|JGD_2000_Japan_Zone_8|4612|tmerc|lat_0=36 lon_0=138.5 k_0=0.9999|9001|Y
2451|JGD2000 / Japan Plane Rectangular CS IX|JGD_2000_Japan_Zone_9|4612|tmerc|lat_0=36 lon_0=139.83333333333 k_0=0.9999|9001|Y
2452|JGD2000 / Japan Plane Rectangular CS X|JGD_2000_Japan_Zone_10|4612|tmerc|lat_0=40 lon_0=140.83333333333 k_0=0.9999|9001|Y
2453|JGD2000 / Japan Plane Rectangular CS XI|JGD_2000_Japan_Zone_11|4612|tmerc|lat_0=44 lon_0=140.25 k_0=0.9999|9001|Y
2454|JGD2000 / Japan Plane Rectangular CS XII|JGD_2000_Japan_Zone_12|4612|tmerc|lat_0=44 lon_0=142.25 k_0=0.9999|9001|Y
2455|JGD2000 / Japan Plane Rectangular CS XIII|JGD_2000_Japan_Zone_13|4612|tmerc|lat_0=44 lon_0=144.25 k_0=0.9999|9001|Y
2456|JGD2000 / Japan Plane Rectangular CS XIV|JGD_2000_Japan_Zone_14|4612|tmerc|lat_0=26 lon_0=142 k_0=0.9999|9001|Y
2457|JGD2000 / Japan Plane Rectangular CS XV|JGD_2000_Japan_Zone_15|4612|tmerc|lat_0=26 lon_0=127.5 k_0=0.9999|9001|Y
2458|JGD2000 / Japan Plane Rectangular CS XVI|JGD_2000_Japan_Zone_16|4612|tmerc|lat_0=26 lon_0=124 k_0=0.9999|9001|Y
2459|JGD2000 / Japan Plane Rectangular CS XVII|JGD_2000_Japan_Zone_17|4612|tmerc|lat_0=26 lon_0=131 k_0=0.9999|9001|Y
2460|JGD2000 / Japan Plane Rectangular CS XVIII|JGD_2000_Japan_Zone_18|4612|tmerc|lat_0=20 lon_0=136 k_0=0.9999|9001|Y
2461|JGD2000 / Japan Plane Rectangular CS XIX|JGD_2000_Japan_Zone_19|4612|tmerc|lat_0=26 lon_0=154 k_0=0.9999|9001|Y
2462|Albanian 1987 / Gauss-Kruger zone 4|Albanian_1987_GK_Zone_4|4191|tmerc|lon_0=21 x_0=4500000|9001|Y
2463|Pulkovo 1995 / Gauss-Kruger CM 21E|Pulkovo_1995_Gauss-Kruger_CM_21E|4200|tmerc|lon_0=21 x_0=500000|9001|Y
2464|Pulkovo 1995 / Gauss-Kruger CM 27E|Pulkovo_1995_Gauss-Kruger_CM_27E|4200|tmerc|lon_0=27 x_0=500000|9001|Y
2465|Pulkovo 1995 / Gauss-Kruger CM 33E|Pulkovo_1995_Gauss-Kruger_CM_33E|4200|tmerc|lon_0=33 x_0=500000|9001|Y
2466|Pulkovo 1995 / Gauss-Kruger CM 39E|Pulkovo_1995_Gauss-Kruger_CM_39E|4200|tmerc|lon_0=39 x_0=500000|9001|Y
2467|Pulkovo 1995 / Gauss-Kruger CM 45E|Pulkovo_1995_Gauss-Kruger_CM_45E|4200|tmerc|lon_0=45 x_0=500000|9001|Y
2468|Pulkovo 1995 / Gauss-Kruger CM 51E|Pulkovo_1995_Gauss-Kruger_CM_51E|4200|tmerc|lon_0=51 x_0=500000|9001|Y
2469|Pulkovo 1995 / Gauss-Kruger CM 57E|Pulkovo_1995_Gauss-Kruger_CM_57E|4200|tmerc|lon_0=57 x_0=500000|9001|Y
2470|Pulkovo 1995 / Gauss-Kruger CM 63E|Pulkovo_1995_Gauss-Kruger_CM_63E|4200|tmerc|lon_0=63 x_0=500000|9001|Y
2471|Pulkovo 1995 / Gauss-Kruger CM 69E|Pulkovo_1995_Gauss-Kruger_CM_69E|4200|tmerc|lon_0=69 x_0=500000|9001|Y
2472|Pulkovo 1995 / Gauss-Kruger CM 75E|Pulkovo_1995_Gauss-Kruger_CM_75E|4200|tmerc|lon_0=75 x_0=500000|9001|Y
2473|Pulkovo 1995 / Gauss-Kruger CM 81E|Pulkovo_1995_Gauss-Kruger_CM_81E|4200|tmerc|lon_0=81 x_0=500000|9001|Y
2474|Pulkovo 1995 / Gauss-Kruger CM 87E|Pulkovo_1995_Gauss-Kruger_CM_87E|4200|tmerc|lon_0=87 x_0=500000|9001|Y
2475|Pulkovo 1995 / Gauss-Kruger CM 93E|Pulkovo_1995_Gauss-Kruger_CM_93E|4200|tmerc|lon_0=93 x_0=500000|9001|Y
2476|Pulkovo 1995 / Gauss-Kruger CM 99E|Pulkovo_1995_Gauss-Kruger_CM_99E|4200|tmerc|lon_0=99 x_0=500000|9001|Y
2477|Pulkovo 1995 / Gauss-Kruger CM 105E|Pulkovo_1995_Gauss-Kruger_CM_105E|4200|tmerc|lon_0=105 x_0=500000|9001|Y
2478|Pulkovo 1995 / Gauss-Kruger CM 111E|Pulkovo_1995_Gauss-Kruger_CM_111E|4200|tmerc|lon_0=111 x_0=500000|9001|Y
2479|Pulkovo 1995 / Gauss-Kruger CM 117E|Pulkovo_1995_Gauss-Kruger_CM_117E|4200|tmerc|lon_0=117 x_0=500000|9001|Y
2480|Pulkovo 1995 / Gauss-Kruger CM 123E|Pulkovo_1995_Gauss-Kruger_CM_123E|4200|tmerc|lon_0=123 x_0=500000|9001|Y
2481|Pulkovo 1995 / Gauss-Kruger CM 129E|Pulkovo_1995_Gauss-Kruger_CM_129E|4200|tmerc|lon_0=129 x_0=500000|9001|Y
2482|Pulkovo 1995 / Gauss-Kruger CM 135E|Pulkovo_1995_Gauss-Kruger_CM_135E|4200|tmerc|lon_0=135 x_0=500000|9001|Y
2483|Pulkovo 1995 / Gauss-Kruger CM 141E|Pulkovo_1995_Gauss-Kruger_CM_141E|4200|tmerc|lon_0=141 x_0=500000|9001|Y
2484|Pulkovo 1995 / Gauss-Kruger CM 147E|Pulkovo_1995_Gauss-Kruger_CM_147E|4200|tmerc|lon_0=147 x_0=500000|9001|Y
2485|Pulkovo 1995 / Gauss-Kruger CM 153E|Pulkovo_1995_Gauss-Kruger_CM_153E|4200|tmerc|lon_0=153 x_0=500000|9001|Y
2486|Pulkovo 1995 / Gauss-Kruger CM 159E|Pulkovo_1995_Gauss-Kruger_CM_159E|4200|tmerc|lon_0=159 x_0=500000|9001|Y
2487|Pulkovo 1995 / Gauss-Kruger CM 165E|Pulkovo_1995_Gauss-Kruger_CM_165E|4200|tmerc|lon_0=165 x_0=500000|9001|Y
2488|Pulkovo 1995 / Gauss-Kruger CM 171E|Pulkovo_1995_Gauss-Kruger_CM_171E|4200|tmerc|lon_0=171 x_0=500000|9001|Y
2489|Pulkovo 1995 / Gauss-Kruger CM 177E|Pulkovo_1995_Gauss-Kruger_CM_177E|4200|tmerc|lon_0=177 x_0=500000|9001|Y
2490|Pulkovo 1995 / Gauss-Kruger CM 177W|Pulkovo_1995_Gauss-Kruger_CM_177W|4200|tmerc|lon_0=-177 x_0=500000|9001|Y
2491|Pulkovo 1995 / Gauss-Kruger CM 171W|Pulkovo_1995_Gauss-Kruger_CM_171W|4200|tmerc|lon_0=-171 x_0=500000|9001|Y
2494|Pulkovo 1942 / Gauss-Kruger CM 21E|Pulkovo_1942_Gauss-Kruger_CM_21E|4284|tmerc|lon_0=21 x_0=500000|9001|Y
2495|Pulkovo 1942 / Gauss-Kruger CM 27E|Pulkovo_1942_Gauss-Kruger_CM_27E|4284|tmerc|lon_0=27 x_0=500000|9001|Y
2496|Pulkovo 1942 / Gauss-Kruger CM 33E|Pulkovo_1942_Gauss-Kruger_CM_33E|4284|tmerc|lon_0=33 x_0=500000|9001|Y
2497|Pulkovo 1942 / Gauss-Kruger CM 39E|Pulkovo_1942_Gauss-Kruger_CM_39E|4284|tmerc|lon_0=39 x_0=500000|9001|Y
2498|Pulkovo 1942 / Gauss-Kruger CM 45E|Pulkovo_1942_Gauss-Kruger_CM_45E|4284|tmerc|lon_0=45 x_0=500000|9001|Y
2499|Pulkovo 1942 / Gauss-Kruger CM 51E|Pulkovo_1942_Gauss-Kruger_CM_51E|4284|tmerc|lon_0=51 x_0=500000|9001|Y
2500|Pulkovo 1942 / Gauss-Kruger CM 57E|Pulkovo_1942_Gauss-Kruger_CM_57E|4284|tmerc|lon_0=57 x_0=500000|9001|Y
2501|Pulkovo 1942 / Gauss-Kruger CM 63E|Pulkovo_1942_Gauss-Kruger_CM_63E|4284|tmerc|lon_0=63 x_0=500000|9001|Y
2502|Pulkovo 1942 / Gauss-Kruger CM 69E|Pulkovo_1942_Gauss-Kruger_CM_69E|4284|tmerc|lon_0=69 x_0=500000|9001|Y
2503|Pulkovo 1942 / Gauss-Kruger CM 75E|Pulkovo_1942_Gauss-Kruger_CM_75E|4284|tmerc|lon_0=75 x_0=500000|9001|Y
2504|Pulkovo 1942 / Gauss-Kruger CM 81E|Pulkovo_1942_Gauss-Kruger_CM_81E|4284|tmerc|lon_0=81 x_0=500000|9001|Y
2505|Pulkovo 1942 / Gauss-Kruger CM 87E|Pulkovo_1942_Gauss-Kruger_CM_87E|4284|tmerc|lon_0=87 x_0=500000|9001|Y
2506|Pulkovo 1942 / Gauss-Kruger CM 93E|Pulkovo_1942_Gauss-Kruger_CM_93E|4284|tmerc|lon_0=93 x_0=500000|9001|Y
2507|Pulkovo 1942 / Gauss-Kruger CM 99E|Pulkovo_1942_Gauss-Kruger_CM_99E|4284|tmerc|lon_0=99 x_0=500000|9001|Y
2508|Pulkovo 1942 / Gauss-Kruger CM 105E|Pulkovo_1942_Gauss-Kruger_CM_105E|4284|tmerc|lon_0=105 x_0=500000|9001|Y
2509|Pulkovo 1942 / Gauss-Kruger CM 111E|Pulkovo_1942_Gauss-Kruger_CM_111E|4284|tmerc|lon_0=111 x_0=500000|9001|Y
2510|Pulkovo 1942 / Gauss-Kruger CM 117E|Pulkovo_1942_Gauss-Kruger_CM_117E|4284|tmerc|lon_0=117 x_0=500000|9001|Y
2511|Pulkovo 1942 / Gauss-Kruger CM 123E|Pulkovo_1942_Gauss-Kruger_CM_123E|4284|tmerc|lon_0=123 x_0=500000|9001|Y
2512|Pulkovo 1942 / Gauss-Kruger CM 129E|Pulkovo_1942_Gauss-Kruger_CM_129E|4284|tmerc|lon_0=129 x_0=500000|9001|Y
2513|Pulkovo 1942 / Gauss-Kruger CM 135E|Pulkovo_1942_Gauss-Kruger_CM_135E|4284|tmerc|lon_0=135 x_0=500000|9001|Y
2514|Pulkovo 1942 / Gauss-Kruger CM 141E|Pulkovo_1942_Gauss-Kruger_CM_141E|4284|tmerc|lon_0=141 x_0=500000|9001|Y
2515|Pulkovo 1942 / Gauss-Kruger CM 147E|Pulkovo_1942_Gauss-Kruger_CM_147E|4284|tmerc|lon_0=147 x_0=500000|9001|Y
2516|Pulkovo 1942 / Gauss-Kruger CM 153E|Pulkovo_1942_Gauss-Kruger_CM_153E|4284|tmerc|lon_0=153 x_0=500000|9001|Y
2517|Pulkovo 1942 / Gauss-Kruger CM 159E|Pulkovo_1942_Gauss-Kruger_CM_159E|4284|tmerc|lon_0=159 x_0=500000|9001|Y
2518|Pulkovo 1942 / Gauss-Kruger CM 165E|Pulkovo_1942_Gauss-Kruger_CM_165E|4284|tmerc|lon_0=165 x_0=500000|9001|Y
2519|Pulkovo 1942 / Gauss-Kruger CM 171E|Pulkovo_1942_Gauss-Kruger_CM_171E|4284|tmerc|lon_0=171 x_0=500000|9001|Y
2520|Pulkovo 1942 / Gauss-Kruger CM 177E|Pulkovo_1942_Gauss-Kruger_CM_177E|4284|tmerc|lon_0=177 x_0=500000|9001|Y
2521|Pulkovo 1942 / Gauss-Kruger CM 177W|Pulkovo_1942_Gauss-Kruger_CM_177W|4284|tmerc|lon_0=-177 x_0=500000|9001|Y
2522|Pulkovo 1942 / Gauss-Kruger CM 171W|Pulkovo_1942_Gauss-Kruger_CM_171W|4284|tmerc|lon_0=-171 x_0=500000|9001|Y
2523|Pulkovo 1942 / 3-degree Gauss-Kruger zone 7|Pulkovo_1942_3_Degree_GK_Zone_7|4284|tmerc|lon_0=21 x_0=7500000|9001|Y
2524|Pulkovo 1942 / 3-degree Gauss-Kruger zone 8|Pulkovo_1942_3_Degree_GK_Zone_8|4284|tmerc|lon_0=24 x_0=8500000|9001|Y
2525|Pulkovo 1942 / 3-degree Gauss-Kruger zone 9|Pulkovo_1942_3_Degree_GK_Zone_9|4284|tmerc|lon_0=27 x_0=9500000|9001|Y
2526|Pulkovo 1942 / 3-degree Gauss-Kruger zone 10|Pulkovo_1942_3_Degree_GK_Zone_10|4284|tmerc|lon_0=30 x_0=10500000|9001|Y
2527|Pulkovo 1942 / 3-degree Gauss-Kruger zone 11|Pulkovo_1942_3_Degree_GK_Zone_11|4284|tmerc|lon_0=33 x_0=11500000|9001|Y
2528|Pulkovo 1942 / 3-degree Gauss-Kruger zone 12|Pulkovo_1942_3_Degree_GK_Zone_12|4284|tmerc|lon_0=36 x_0=12500000|9001|Y
2529|Pulkovo 1942 / 3-degree Gauss-Kruger zone 13|Pulkovo_1942_3_Degree_GK_Zone_13|4284|tmerc|lon_0=39 x_0=13500000|9001|Y
2530|Pulkovo 1942 / 3-degree Gauss-Kruger zone 14|Pulkovo_1942_3_Degree_GK_Zone_14|4284|tmerc|lon_0=42 x_0=14500000|9001|Y
2531|Pulkovo 1942 / 3-degree Gauss-Kruger zone 15|Pulkovo_1942_3_Degree_GK_Zone_15|4284|tmerc|lon_0=45 x_0=15500000|9001|Y
2532|Pulkovo 1942 / 3-degree Gauss-Kruger zone 16|Pulkovo_1942_3_Degree_GK_Zone_16|4284|tmerc|lon_0=48 x_0=16500000|9001|Y
2533|Pulkovo 1942 / 3-degree Gauss-Kruger zone 17|Pulkovo_1942_3_Degree_GK_Zone_17|4284|tmerc|lon_0=51 x_0=17500000|9001|Y
2534|Pulkovo 1942 / 3-degree Gauss-Kruger zone 18|Pulkovo_1942_3_Degree_GK_Zone_18|4284|tmerc|lon_0=54 x_0=18500000|9001|Y
2535|Pulkovo 1942 / 3-degree Gauss-Kruger zone 19|Pulkovo_1942_3_Degree_GK_Zone_19|4284|tmerc|lon_0=57 x_0=19500000|9001|Y
2536|Pulkovo 1942 / 3-degree Gauss-Kruger zone 20|Pulkovo_1942_3_Degree_GK_Zone_20|4284|tmerc|lon_0=60 x_0=20500000|9001|Y
2537|Pulkovo 1942 / 3-degree Gauss-Kruger zone 21|Pulkovo_1942_3_Degree_GK_Zone_21|4284|tmerc|lon_0=63 x_0=21500000|9001|Y
2538|Pulkovo 1942 / 3-degree Gauss-Kruger zone 22|Pulkovo_1942_3_Degree_GK_Zone_22|4284|tmerc|lon_0=66 x_0=22500000|9001|Y
2539|Pulkovo 1942 / 3-degree Gauss-Kruger zone 23|Pulkovo_1942_3_Degree_GK_Zone_23|4284|tmerc|lon_0=69 x_0=23500000|9001|Y
2540|Pulkovo 1942 / 3-degree Gauss-Kruger zone 24|Pulkovo_1942_3_Degree_GK_Zone_24|4284|tmerc|lon_0=72 x_0=24500000|9001|Y
2541|Pulkovo 1942 / 3-degree Gauss-Kruger zone 25|Pulkovo_1942_3_Degree_GK_Zone_25|4284|tmerc|lon_0=75 x_0=25500000|9001|Y
2542|Pulkovo 1942 / 3-degree Gauss-Kruger zone 26|Pulkovo_1942_3_Degree_GK_Zone_26|4284|tmerc|lon_0=78 x_0=26500000|9001|Y
2543|Pulkovo 1942 / 3-degree Gauss-Kruger zone 27|Pulkovo_1942_3_Degree_GK_Zone_27|4284|tmerc|lon_0=81 x_0=27500000|9001|Y
2544|Pulkovo 1942 / 3-degree Gauss-Kruger zone 28|Pulkovo_1942_3_Degree_GK_Zone_28|4284|tmerc|lon_0=84 x_0=28500000|9001|Y
2545|Pulkovo 1942 / 3-degree Gauss-Kruger zone 29|Pulkovo_1942_3_Degree_GK_Zone_29|4284|tmerc|lon_0=87 x_0=29500000|9001|Y
2546|Pulkovo 1942 / 3-degree Gauss-Kruger zone 30|Pulkovo_1942_3_Degree_GK_Zone_30|4284|tmerc|lon_0=90 x_0=30500000|9001|Y
2547|Pulkovo 1942 / 3-degree Gauss-Kruger zone 31|Pulkovo_1942_3_Degree_GK_Zone_31|4284|tmerc|lon_0=93 x_0=31500000|9001|Y
2548|Pulkovo 1942 / 3-degree Gauss-Kruger zone 32|Pulkovo_1942_3_Degree_GK_Zone_32|4284|tmerc|lon_0=96 x_0=32500000|9001|Y
2549|Pulkovo 1942 / 3-degree Gauss-Kruger zone 33|Pulkovo_1942_3_Degree_GK_Zone_33|4284|tmerc|lon_0=99 x_0=33500000|9001|Y
2551|Pulkovo 1942 / 3-degree Gauss-Kruger zone 34|Pulkovo_1942_3_Degree_GK_Zone_34|4284|tmerc|lon_0=102 x_0=34500000|9001|Y
2552|Pulkovo 1942 / 3-degree Gauss-Kruger zone 35|Pulkovo_1942_3_Degree_GK_Zone_35|4284|tmerc|lon_0=105 x_0=35500000|9001|Y
2553|Pulkovo 1942 / 3-degree Gauss-Kruger zone 36|Pulkovo_1942_3_Degree_GK_Zone_36|4284|tmerc|lon_0=108 x_0=36500000|9001|Y
2554|Pulkovo 1942 / 3-degree Gauss-Kruger zone 37|Pulkovo_1942_3_Degree_GK_Zone_37|4284|tmerc|lon_0=111 x_0=37500000|9001|Y
2555|Pulkovo 1942 / 3-degree Gauss-Kruger zone 38|Pulkovo_1942_3_Degree_GK_Zone_38|4284|tmerc|lon_0=114 x_0=38500000|9001|Y
2556|Pulkovo 1942 / 3-degree Gauss-Kruger zone 39|Pulkovo_1942_3_Degree_GK_Zone_39|4284|tmerc|lon_0=117 x_0=39500000|9001|Y
2557|Pulkovo 1942 / 3-degree Gauss-Kruger zone 40|Pulkovo_1942_3_Degree_GK_Zone_40|4284|tmerc|lon_0=120 x_0=40500000|9001|Y
2558|Pulkovo 1942 / 3-degree Gauss-Kruger zone 41|Pulkovo_1942_3_Degree_GK_Zone_41|4284|tmerc|lon_0=123 x_0=41500000|9001|Y
2559|Pulkovo 1942 / 3-degree Gauss-Kruger zone 42|Pulkovo_1942_3_Degree_GK_Zone_42|4284|tmerc|lon_0=126 x_0=42500000|9001|Y
2560|Pulkovo 1942 / 3-degree Gauss-Kruger zone 43|Pulkovo_1942_3_Degree_GK_Zone_43|4284|tmerc|lon_0=129 x_0=43500000|9001|Y
2561|Pulkovo 1942 / 3-degree Gauss-Kruger zone 44|Pulkovo_1942_3_Degree_GK_Zone_44|4284|tmerc|lon_0=132 x_0=44500000|9001|Y
2562|Pulkovo 1942 / 3-degree Gauss-Kruger zone 45|Pulkovo_1942_3_Degree_GK_Zone_45|4284|tmerc|lon_0=135 x_0=45500000|9001|Y
2563|Pulkovo 1942 / 3-degree Gauss-Kruger zone 46|Pulkovo_1942_3_Degree_GK_Zone_46|4284|tmerc|lon_0=138 x_0=46500000|9001|Y
2564|Pulkovo 1942 / 3-degree Gauss-Kruger zone 47|Pulkovo_1942_3_Degree_GK_Zone_47|4284|tmerc|lon_0=141 x_0=47500000|9001|Y
2565|Pulkovo 1942 / 3-degree Gauss-Kruger zone 48|Pulkovo_1942_3_Degree_GK_Zone_48|4284|tmerc|lon_0=144 x_0=48500000|9001|Y
2566|Pulkovo 1942 / 3-degree Gauss-Kruger zone 49|Pulkovo_1942_3_Degree_GK_Zone_49|4284|tmerc|lon_0=147 x_0=49500000|9001|Y
2567|Pulkovo 1942 / 3-degree Gauss-Kruger zone 50|Pulkovo_1942_3_Degree_GK_Zone_50|4284|tmerc|lon_0=150 x_0=50500000|9001|Y
2568|Pulkovo 1942 / 3-degree Gauss-Kruger zone 51|Pulkovo_1942_3_Degree_GK_Zone_51|4284|tmerc|lon_0=153 x_0=51500000|9001|Y
2569|Pulkovo 1942 / 3-degree Gauss-Kruger zone 52|Pulkovo_1942_3_Degree_GK_Zone_52|4284|tmerc|lon_0=156 x_0=52500000|9001|Y
2570|Pulkovo 1942 / 3-degree Gauss-Kruger zone 53|Pulkovo_1942_3_Degree_GK_Zone_53|4284|tmerc|lon_0=159 x_0=53500000|9001|Y
2571|Pulkovo 1942 / 3-degree Gauss-Kruger zone 54|Pulkovo_1942_3_Degree_GK_Zone_54|4284|tmerc|lon_0=162 x_0=54500000|9001|Y
2572|Pulkovo 1942 / 3-degree Gauss-Kruger zone 55|Pulkovo_1942_3_Degree_GK_Zone_55|4284|tmerc|lon_0=165 x_0=55500000|9001|Y
2573|Pulkovo 1942 / 3-degree Gauss-Kruger zone 56|Pulkovo_1942_3_Degree_GK_Zone_56|4284|tmerc|lon_0=168 x_0=56500000|9001|Y
2574|Pulkovo 1942 / 3-degree Gauss-Kruger zone 57|Pulkovo_1942_3_Degree_GK_Zone_57|4284|tmerc|lon_0=171 x_0=57500000|9001|Y
2575|Pulkovo 1942 / 3-degree Gauss-Kruger zone 58|Pulkovo_1942_3_Degree_GK_Zone_58|4284|tmerc|lon_0=174 x_0=58500000|9001|Y
2576|Pulkovo 1942 / 3-degree Gauss-Kruger zone 59|Pulkovo_1942_3_Degree_GK_Zone_59|4284|tmerc|lon_0=177 x_0=59500000|9001|Y
2578|Pulkovo 1942 / 3-degree Gauss-Kruger zone 61|Pulkovo_1942_3_Degree_GK_Zone_61|4284|tmerc|lon_0=-177 x_0=61500000|9001|Y
2579|Pulkovo 1942 / 3-degree Gauss-Kruger zone 62|Pulkovo_1942_3_Degree_GK_Zone_62|4284|tmerc|lon_0=-174 x_0=62500000|9001|Y
2580|Pulkovo 1942 / 3-degree Gauss-Kruger zone 63|Pulkovo_1942_3_Degree_GK_Zone_63|4284|tmerc|lon_0=-171 x_0=63500000|9001|Y
2581|Pulkovo 1942 / 3-degree Gauss-Kruger zone 64|Pulkovo_1942_3_Degree_GK_Zone_64|4284|tmerc|lon_0=-168 x_0=64500000|9001|Y
2582|Pulkovo 1942 / 3-degree Gauss-Kruger CM 21E|Pulkovo_1942_3_Degree_GK_CM_21E|4284|tmerc|lon_0=21 x_0=500000|9001|Y
2583|Pulkovo 1942 / 3-degree Gauss-Kruger CM 24E|Pulkovo_1942_3_Degree_GK_CM_24E|4284|tmerc|lon_0=24 x_0=500000|9001|Y
2584|Pulkovo 1942 / 3-degree Gauss-Kruger CM 27E|Pulkovo_1942_3_Degree_GK_CM_27E|4284|tmerc|lon_0=27 x_0=500000|9001|Y
2585|Pulkovo 1942 / 3-degree Gauss-Kruger CM 30E|Pulkovo_1942_3_Degree_GK_CM_30E|4284|tmerc|lon_0=30 x_0=500000|9001|Y
2586|Pulkovo 1942 / 3-degree Gauss-Kruger CM 33E|Pulkovo_1942_3_Degree_GK_CM_33E|4284|tmerc|lon_0=33 x_0=500000|9001|Y
2587|Pulkovo 1942 / 3-degree Gauss-Kruger CM 36E|Pulkovo_1942_3_Degree_GK_CM_36E|4284|tmerc|lon_0=36 x_0=500000|9001|Y
2588|Pulkovo 1942 / 3-degree Gauss-Kruger CM 39E|Pulkovo_1942_3_Degree_GK_CM_39E|4284|tmerc|lon_0=39 x_0=500000|9001|Y
2589|Pulkovo 1942 / 3-degree Gauss-Kruger CM 42E|Pulkovo_1942_3_Degree_GK_CM_42E|4284|tmerc|lon_0=42 x_0=500000|9001|Y
2590|Pulkovo 1942 / 3-degree Gauss-Kruger CM 45E|Pulkovo_1942_3_Degree_GK_CM_45E|4284|tmerc|lon_0=45 x_0=500000|9001|Y
2591|Pulkovo 1942 / 3-degree Gauss-Kruger CM 48E|Pulkovo_1942_3_Degree_GK_CM_48E|4284|tmerc|lon_0=48 x_0=500000|9001|Y
2592|Pulkovo 1942 / 3-degree Gauss-Kruger CM 51E|Pulkovo_1942_3_Degree_GK_CM_51E|4284|tmerc|lon_0=51 x_0=500000|9001|Y
2593|Pulkovo 1942 / 3-degree Gauss-Kruger CM 54E|Pulkovo_1942_3_Degree_GK_CM_54E|4284|tmerc|lon_0=54 x_0=500000|9001|Y
2594|Pulkovo 1942 / 3-degree Gauss-Kruger CM 57E|Pulkovo_1942_3_Degree_GK_CM_57E|4284|tmerc|lon_0=57 x_0=500000|9001|Y
2595|Pulkovo 1942 / 3-degree Gauss-Kruger CM 60E|Pulkovo_1942_3_Degree_GK_CM_60E|4284|tmerc|lon_0=60 x_0=500000|9001|Y
2596|Pulkovo 1942 / 3-degree Gauss-Kruger CM 63E|Pulkovo_1942_3_Degree_GK_CM_63E|4284|tmerc|lon_0=63 x_0=500000|9001|Y
2597|Pulkovo 1942 / 3-degree Gauss-Kruger CM 66E|Pulkovo_1942_3_Degree_GK_CM_66E|4284|tmerc|lon_0=66 x_0=500000|9001|Y
2598|Pulkovo 1942 / 3-degree Gauss-Kruger CM 69E|Pulkovo_1942_3_Degree_GK_CM_69E|4284|tmerc|lon_0=69 x_0=500000|9001|Y
2599|Pulkovo 1942 / 3-degree Gauss-Kruger CM 72E|Pulkovo_1942_3_Degree_GK_CM_72E|4284|tmerc|lon_0=72 x_0=500000|9001|Y
2601|Pulkovo 1942 / 3-degree Gauss-Kruger CM 75E|Pulkovo_1942_3_Degree_GK_CM_75E|4284|tmerc|lon_0=75 x_0=500000|9001|Y
2602|Pulkovo 1942 / 3-degree Gauss-Kruger CM 78E|Pulkovo_1942_3_Degree_GK_CM_78E|4284|tmerc|lon_0=78 x_0=500000|9001|Y
2603|Pulkovo 1942 / 3-degree Gauss-Kruger CM 81E|Pulkovo_1942_3_Degree_GK_CM_81E|4284|tmerc|lon_0=81 x_0=500000|9001|Y
2604|Pulkovo 1942 / 3-degree Gauss-Kruger CM 84E|Pulkovo_1942_3_Degree_GK_CM_84E|4284|tmerc|lon_0=84 x_0=500000|9001|Y
2605|Pulkovo 1942 / 3-degree Gauss-Kruger CM 87E|Pulkovo_1942_3_Degree_GK_CM_87E|4284|tmerc|lon_0=87 x_0=500000|9001|Y
2606|Pulkovo 1942 / 3-degree Gauss-Kruger CM 90E|Pulkovo_1942_3_Degree_GK_CM_90E|4284|tmerc|lon_0=90 x_0=500000|9001|Y
2607|Pulkovo 1942 / 3-degree Gauss-Kruger CM 93E|Pulkovo_1942_3_Degree_GK_CM_93E|4284|tmerc|lon_0=93 x_0=500000|9001|Y
2608|Pulkovo 1942 / 3-degree Gauss-Kruger CM 96E|Pulkovo_1942_3_Degree_GK_CM_96E|4284|tmerc|lon_0=96 x_0=500000|9001|Y
2609|Pulkovo 1942 / 3-degree Gauss-Kruger CM 99E|Pulkovo_1942_3_Degree_GK_CM_99E|4284|tmerc|lon_0=99 x_0=500000|9001|Y
2610|Pulkovo 1942 / 3-degree Gauss-Kruger CM 102E|Pulkovo_1942_3_Degree_GK_CM_102E|4284|tmerc|lon_0=102 x_0=500000|9001|Y
2611|Pulkovo 1942 / 3-degree Gauss-Kruger CM 105E|Pulkovo_1942_3_Degree_GK_CM_105E|4284|tmerc|lon_0=105 x_0=500000|9001|Y
2612|Pulkovo 1942 / 3-degree Gauss-Kruger CM 108E|Pulkovo_1942_3_Degree_GK_CM_108E|4284|tmerc|lon_0=108 x_0=500000|9001|Y
2613|Pulkovo 1942 / 3-degree Gauss-Kruger CM 111E|Pulkovo_1942_3_Degree_GK_CM_111E|4284|tmerc|lon_0=111 x_0=500000|9001|Y
2614|Pulkovo 1942 / 3-degree Gauss-Kruger CM 114E|Pulkovo_1942_3_Degree_GK_CM_114E|4284|tmerc|lon_0=114 x_0=500000|9001|Y
2615|Pulkovo 1942 / 3-degree Gauss-Kruger CM 117E|Pulkovo_1942_3_Degree_GK_CM_117E|4284|tmerc|lon_0=117 x_0=500000|9001|Y
2616|Pulkovo 1942 / 3-degree Gauss-Kruger CM 120E|Pulkovo_1942_3_Degree_GK_CM_120E|4284|tmerc|lon_0=120 x_0=500000|9001|Y
2617|Pulkovo 1942 / 3-degree Gauss-Kruger CM 123E|Pulkovo_1942_3_Degree_GK_CM_123E|4284|tmerc|lon_0=123 x_0=500000|9001|Y
2618|Pulkovo 1942 / 3-degree Gauss-Kruger CM 126E|Pulkovo_1942_3_Degree_GK_CM_126E|4284|tmerc|lon_0=126 x_0=500000|9001|Y
2619|Pulkovo 1942 / 3-degree Gauss-Kruger CM 129E|Pulkovo_1942_3_Degree_GK_CM_129E|4284|tmerc|lon_0=129 x_0=500000|9001|Y
2620|Pulkovo 1942 / 3-degree Gauss-Kruger CM 132E|Pulkovo_1942_3_Degree_GK_CM_132E|4284|tmerc|lon_0=132 x_0=500000|9001|Y
2621|Pulkovo 1942 / 3-degree Gauss-Kruger CM 135E|Pulkovo_1942_3_Degree_GK_CM_135E|4284|tmerc|lon_0=135 x_0=500000|9001|Y
2622|Pulkovo 1942 / 3-degree Gauss-Kruger CM 138E|Pulkovo_1942_3_Degree_GK_CM_138E|4284|tmerc|lon_0=138 x_0=500000|9001|Y
2623|Pulkovo 1942 / 3-degree Gauss-Kruger CM 141E|Pulkovo_1942_3_Degree_GK_CM_141E|4284|tmerc|lon_0=141 x_0=500000|9001|Y
2624|Pulkovo 1942 / 3-degree Gauss-Kruger CM 144E|Pulkovo_1942_3_Degree_GK_CM_144E|4284|tmerc|lon_0=144 x_0=500000|9001|Y
2625|Pulkovo 1942 / 3-degree Gauss-Kruger CM 147E|Pulkovo_1942_3_Degree_GK_CM_147E|4284|tmerc|lon_0=147 x_0=500000|9001|Y
2626|Pulkovo 1942 / 3-degree Gauss-Kruger CM 150E|Pulkovo_1942_3_Degree_GK_CM_150E|4284|tmerc|lon_0=150 x_0=500000|9001|Y
2627|Pulkovo 1942 / 3-degree Gauss-Kruger CM 153E|Pulkovo_1942_3_Degree_GK_CM_153E|4284|tmerc|lon_0=153 x_0=500000|9001|Y
2628|Pulkovo 1942 / 3-degree Gauss-Kruger CM 156E|Pulkovo_1942_3_Degree_GK_CM_156E|4284|tmerc|lon_0=156 x_0=500000|9001|Y
2629|Pulkovo 1942 / 3-degree Gauss-Kruger CM 159E|Pulkovo_1942_3_Degree_GK_CM_159E|4284|tmerc|lon_0=159 x_0=500000|9001|Y
2630|Pulkovo 1942 / 3-degree Gauss-Kruger CM 162E|Pulkovo_1942_3_Degree_GK_CM_162E|4284|tmerc|lon_0=162 x_0=500000|9001|Y
2631|Pulkovo 1942 / 3-degree Gauss-Kruger CM 165E|Pulkovo_1942_3_Degree_GK_CM_165E|4284|tmerc|lon_0=165 x_0=500000|9001|Y
2632|Pulkovo 1942 / 3-degree Gauss-Kruger CM 168E|Pulkovo_1942_3_Degree_GK_CM_168E|4284|tmerc|lon_0=168 x_0=500000|9001|Y
2633|Pulkovo 1942 / 3-degree Gauss-Kruger CM 171E|Pulkovo_1942_3_Degree_GK_CM_171E|4284|tmerc|lon_0=171 x_0=500000|9001|Y
2634|Pulkovo 1942 / 3-degree Gauss-Kruger CM 174E|Pulkovo_1942_3_Degree_GK_CM_174E|4284|tmerc|lon_0=174 x_0=500000|9001|Y
2635|Pulkovo 1942 / 3-degree Gauss-Kruger CM 177E|Pulkovo_1942_3_Degree_GK_CM_177E|4284|tmerc|lon_0=177 x_0=500000|9001|Y
2636|Pulkovo 1942 / 3-degree Gauss-Kruger CM 180E|Pulkovo_1942_3_Degree_GK_CM_180E|4284|tmerc|lon_0=180 x_0=500000|9001|Y
2637|Pulkovo 1942 / 3-degree Gauss-Kruger CM 177W|Pulkovo_1942_3_Degree_GK_CM_177W|4284|tmerc|lon_0=-177 x_0=500000|9001|Y
2638|Pulkovo 1942 / 3-degree Gauss-Kruger CM 174W|Pulkovo_1942_3_Degree_GK_CM_174W|4284|tmerc|lon_0=-174 x_0=500000|9001|Y
2639|Pulkovo 1942 / 3-degree Gauss-Kruger CM 171W|Pulkovo_1942_3_Degree_GK_CM_171W|4284|tmerc|lon_0=-171 x_0=500000|9001|Y
2640|Pulkovo 1942 / 3-degree Gauss-Kruger CM 168W|Pulkovo_1942_3_Degree_GK_CM_168W|4284|tmerc|lon_0=-168 x_0=500000|9001|Y
2641|Pulkovo 1995 / 3-degree Gauss-Kruger zone 7|Pulkovo_1995_3_Degree_GK_Zone_7|4200|tmerc|lon_0=21 x_0=7500000|9001|Y
2642|Pulkovo 1995 / 3-degree Gauss-Kruger zone 8|Pulkovo_1995_3_Degree_GK_Zone_8|4200|tmerc|lon_0=24 x_0=8500000|9001|Y
2643|Pulkovo 1995 / 3-degree Gauss-Kruger zone 9|Pulkovo_1995_3_Degree_GK_Zone_9|4200|tmerc|lon_0=27 x_0=9500000|9001|Y
2644|Pulkovo 1995 / 3-degree Gauss-Kruger zone 10|Pulkovo_1995_3_Degree_GK_Zone_10|4200|tmerc|lon_0=30 x_0=10500000|9001|Y
2645|Pulkovo 1995 / 3-degree Gauss-Kruger zone 11|Pulkovo_1995_3_Degree_GK_Zone_11|4200|tmerc|lon_0=33 x_0=11500000|9001|Y
2646|Pulkovo 1995 / 3-degree Gauss-Kruger zone 12|Pulkovo_1995_3_Degree_GK_Zone_12|4200|tmerc|lon_0=36 x_0=12500000|9001|Y
2647|Pulkovo 1995 / 3-degree Gauss-Kruger zone 13|Pulkovo_1995_3_Degree_GK_Zone_13|4200|tmerc|lon_0=39 x_0=13500000|9001|Y
2648|Pulkovo 1995 / 3-degree Gauss-Kruger zone 14|Pulkovo_1995_3_Degree_GK_Zone_14|4200|tmerc|lon_0=42 x_0=14500000|9001|Y
2649|Pulkovo 1995 / 3-degree Gauss-Kruger zone 15|Pulkovo_1995_3_Degree_GK_Zone_15|4200|tmerc|lon_0=45 x_0=15500000|9001|Y
2650|Pulkovo 1995 / 3-degree Gauss-Kruger zone 16|Pulkovo_1995_3_Degree_GK_Zone_16|4200|tmerc|lon_0=48 x_0=16500000|9001|Y
2651|Pulkovo 1995 / 3-degree Gauss-Kruger zone 17|Pulkovo_1995_3_Degree_GK_Zone_17|4200|tmerc|lon_0=51 x_0=17500000|9001|Y
2652|Pulkovo 1995 / 3-degree Gauss-Kruger zone 18|Pulkovo_1995_3_Degree_GK_Zone_18|4200|tmerc|lon_0=54 x_0=18500000|9001|Y
2653|Pulkovo 1995 / 3-degree Gauss-Kruger zone 19|Pulkovo_1995_3_Degree_GK_Zone_19|4200|tmerc|lon_0=57 x_0=19500000|9001|Y
2654|Pulkovo 1995 / 3-degree Gauss-Kruger zone 20|Pulkovo_1995_3_Degree_GK_Zone_20|4200|tmerc|lon_0=60 x_0=20500000|9001|Y
2655|Pulkovo 1995 / 3-degree Gauss-Kruger zone 21|Pulkovo_1995_3_Degree_GK_Zone_21|4200|tmerc|lon_0=63 x_0=21500000|9001|Y
2656|Pulkovo 1995 / 3-degree Gauss-Kruger zone 22|Pulkovo_1995_3_Degree_GK_Zone_22|4200|tmerc|lon_0=66 x_0=22500000|9001|Y
2657|Pulkovo 1995 / 3-degree Gauss-Kruger zone 23|Pulkovo_1995_3_Degree_GK_Zone_23|4200|tmerc|lon_0=69 x_0=23500000|9001|Y
2658|Pulkovo 1995 / 3-degree Gauss-Kruger zone 24|Pulkovo_1995_3_Degree_GK_Zone_24|4200|tmerc|lon_0=72 x_0=24500000|9001|Y
2659|Pulkovo 1995 / 3-degree Gauss-Kruger zone 25|Pulkovo_1995_3_Degree_GK_Zone_25|4200|tmerc|lon_0=75 x_0=25500000|9001|Y
2660|Pulkovo 1995 / 3-degree Gauss-Kruger zone 26|Pulkovo_1995_3_Degree_GK_Zone_26|4200|tmerc|lon_0=78 x_0=26500000|9001|Y
2661|Pulkovo 1995 / 3-degree Gauss-Kruger zone 27|Pulkovo_1995_3_Degree_GK_Zone_27|4200|tmerc|lon_0=81 x_0=27500000|9001|Y
2662|Pulkovo 1995 / 3-degree Gauss-Kruger zone 28|Pulkovo_1995_3_Degree_GK_Zone_28|4200|tmerc|lon_0=84 x_0=28500000|9001|Y
2663|Pulkovo 1995 / 3-degree Gauss-Kruger zone 29|Pulkovo_1995_3_Degree_GK_Zone_29|4200|tmerc|lon_0=87 x_0=29500000|9001|Y
2664|Pulkovo 1995 / 3-degree Gauss-Kruger zone 30|Pulkovo_1995_3_Degree_GK_Zone_30|4200|tmerc|lon_0=90 x_0=30500000|9001|Y
2665|Pulkovo 1995 / 3-degree Gauss-Kruger zone 31|Pulkovo_1995_3_Degree_GK_Zone_31|4200|tmerc|lon_0=93 x_0=31500000|9001|Y
2666|Pulkovo 1995 / 3-degree Gauss-Kruger zone 32|Pulkovo_1995_3_Degree_GK_Zone_32|4200|tmerc|lon_0=96 x_0=32500000|9001|Y
2667|Pulkovo 1995 / 3-degree Gauss-Kruger zone 33|Pulkovo_1995_3_Degree_GK_Zone_33|4200|tmerc|lon_0=99 x_0=33500000|9001|Y
2668|Pulkovo 1995 / 3-degree Gauss-Kruger zone 34|Pulkovo_1995_3_Degree_GK_Zone_34|4200|tmerc|lon_0=102 x_0=34500000|9001|Y
2669|Pulkovo 1995 / 3-degree Gauss-Kruger zone 35|Pulkovo_1995_3_Degree_GK_Zone_35|4200|tmerc|lon_0=105 x_0=35500000|9001|Y
2670|Pulkovo 1995 / 3-degree Gauss-Kruger zone 36|Pulkovo_1995_3_Degree_GK_Zone_36|4200|tmerc|lon_0=108 x_0=36500000|9001|Y
2671|Pulkovo 1995 / 3-degree Gauss-Kruger zone 37|Pulkovo_1995_3_Degree_GK_Zone_37|4200|tmerc|lon_0=111 x_0=37500000|9001|Y
2672|Pulkovo 1995 / 3-degree Gauss-Kruger zone 38|Pulkovo_1995_3_Degree_GK_Zone_38|4200|tmerc|lon_0=114 x_0=38500000|9001|Y
2673|Pulkovo 1995 / 3-degree Gauss-Kruger zone 39|Pulkovo_1995_3_Degree_GK_Zone_39|4200|tmerc|lon_0=117 x_0=39500000|9001|Y
2674|Pulkovo 1995 / 3-degree Gauss-Kruger zone 40|Pulkovo_1995_3_Degree_GK_Zone_40|4200|tmerc|lon_0=120 x_0=40500000|9001|Y
2675|Pulkovo 1995 / 3-degree Gauss-Kruger zone 41|Pulkovo_1995_3_Degree_GK_Zone_41|4200|tmerc|lon_0=123 x_0=41500000|9001|Y
2676|Pulkovo 1995 / 3-degree Gauss-Kruger zone 42|Pulkovo_1995_3_Degree_GK_Zone_42|4200|tmerc|lon_0=126 x_0=42500000|9001|Y
2677|Pulkovo 1995 / 3-degree Gauss-Kruger zone 43|Pulkovo_1995_3_Degree_GK_Zone_43|4200|tmerc|lon_0=129 x_0=43500000|9001|Y
2678|Pulkovo 1995 / 3-degree Gauss-Kruger zone 44|Pulkovo_1995_3_Degree_GK_Zone_44|4200|tmerc|lon_0=132 x_0=44500000|9001|Y
2679|Pulkovo 1995 / 3-degree Gauss-Kruger zone 45|Pulkovo_1995_3_Degree_GK_Zone_45|4200|tmerc|lon_0=135 x_0=45500000|9001|Y
2680|Pulkovo 1995 / 3-degree Gauss-Kruger zone 46|Pulkovo_1995_3_Degree_GK_Zone_46|4200|tmerc|lon_0=138 x_0=46500000|9001|Y
2681|Pulkovo 1995 / 3-degree Gauss-Kruger zone 47|Pulkovo_1995_3_Degree_GK_Zone_47|4200|tmerc|lon_0=141 x_0=47500000|9001|Y
2682|Pulkovo 1995 / 3-degree Gauss-Kruger zone 48|Pulkovo_1995_3_Degree_GK_Zone_48|4200|tmerc|lon_0=144 x_0=48500000|9001|Y
2683|Pulkovo 1995 / 3-degree Gauss-Kruger zone 49|Pulkovo_1995_3_Degree_GK_Zone_49|4200|tmerc|lon_0=147 x_0=49500000|9001|Y
2684|Pulkovo 1995 / 3-degree Gauss-Kruger zone 50|Pulkovo_1995_3_Degree_GK_Zone_50|4200|tmerc|lon_0=150 x_0=50500000|9001|Y
2685|Pulkovo 1995 / 3-degree Gauss-Kruger zone 51|Pulkovo_1995_3_Degree_GK_Zone_51|4200|tmerc|lon_0=153 x_0=51500000|9001|Y
2686|Pulkovo 1995 / 3-degree Gauss-Kruger zone 52|Pulkovo_1995_3_Degree_GK_Zone_52|4200|tmerc|lon_0=156 x_0=52500000|9001|Y
2687|Pulkovo 1995 / 3-degree Gauss-Kruger zone 53|Pulkovo_1995_3_Degree_GK_Zone_53|4200|tmerc|lon_0=159 x_0=53500000|9001|Y
2688|Pulkovo 1995 / 3-degree Gauss-Kruger zone 54|Pulkovo_1995_3_Degree_GK_Zone_54|4200|tmerc|lon_0=162 x_0=54500000|9001|Y
2689|Pulkovo 1995 / 3-degree Gauss-Kruger zone 55|Pulkovo_1995_3_Degree_GK_Zone_55|4200|tmerc|lon_0=165 x_0=55500000|9001|Y
2690|Pulkovo 1995 / 3-degree Gauss-Kruger zone 56|Pulkovo_1995_3_Degree_GK_Zone_56|4200|tmerc|lon_0=168 x_0=56500000|9001|Y
2691|Pulkovo 1995 / 3-degree Gauss-Kruger zone 57|Pulkovo_1995_3_Degree_GK_Zone_57|4200|tmerc|lon_0=171 x_0=57500000|9001|Y
2692|Pulkovo 1995 / 3-degree Gauss-Kruger zone 58|Pulkovo_1995_3_Degree_GK_Zone_58|4200|tmerc|lon_0=174 x_0=58500000|9001|Y
2693|Pulkovo 1995 / 3-degree Gauss-Kruger zone 59|Pulkovo_1995_3_Degree_GK_Zone_59|4200|tmerc|lon_0=177 x_0=59500000|9001|Y
2695|Pulkovo 1995 / 3-degree Gauss-Kruger zone 61|Pulkovo_1995_3_Degree_GK_Zone_61|4200|tmerc|lon_0=-177 x_0=61500000|9001|Y
2696|Pulkovo 1995 / 3-degree Gauss-Kruger zone 62|Pulkovo_1995_3_Degree_GK_Zone_62|4200|tmerc|lon_0=-174 x_0=62500000|9001|Y
2697|Pulkovo 1995 / 3-degree Gauss-Kruger zone 63|Pulkovo_1995_3_Degree_GK_Zone_63|4200|tmerc|lon_0=-171 x_0=63500000|9001|Y
2698|Pulkovo 1995 / 3-degree Gauss-Kruger zone 64|Pulkovo_1995_3_Degree_GK_Zone_64|4200|tmerc|lon_0=-168 x_0=64500000|9001|Y
2699|Pulkovo 1995 / 3-degree Gauss-Kruger CM 21E|Pulkovo_1995_3_Degree_GK_CM_21E|4200|tmerc|lon_0=21 x_0=500000|9001|Y
2700|Pulkovo 1995 / 3-degree Gauss-Kruger CM 24E|Pulkovo_1995_3_Degree_GK_CM_24E|4200|tmerc|lon_0=24 x_0=500000|9001|Y
2701|Pulkovo 1995 / 3-degree Gauss-Kruger CM 27E|Pulkovo_1995_3_Degree_GK_CM_27E|4200|tmerc|lon_0=27 x_0=500000|9001|Y
2702|Pulkovo 1995 / 3-degree Gauss-Kruger CM 30E|Pulkovo_1995_3_Degree_GK_CM_30E|4200|tmerc|lon_0=30 x_0=500000|9001|Y
2703|Pulkovo 1995 / 3-degree Gauss-Kruger CM 33E|Pulkovo_1995_3_Degree_GK_CM_33E|4200|tmerc|lon_0=33 x_0=500000|9001|Y
2704|Pulkovo 1995 / 3-degree Gauss-Kruger CM 36E|Pulkovo_1995_3_Degree_GK_CM_36E|4200|tmerc|lon_0=36 x_0=500000|9001|Y
2705|Pulkovo 1995 / 3-degree Gauss-Kruger CM 39E|Pulkovo_1995_3_Degree_GK_CM_39E|4200|tmerc|lon_0=39 x_0=500000|9001|Y
2706|Pulkovo 1995 / 3-degree Gauss-Kruger CM 42E|Pulkovo_1995_3_Degree_GK_CM_42E|4200|tmerc|lon_0=42 x_0=500000|9001|Y
2707|Pulkovo 1995 / 3-degree Gauss-Kruger CM 45E|Pulkovo_1995_3_Degree_GK_CM_45E|4200|tmerc|lon_0=45 x_0=500000|9001|Y
2708|Pulkovo 1995 / 3-degree Gauss-Kruger CM 48E|Pulkovo_1995_3_Degree_GK_CM_48E|4200|tmerc|lon_0=48 x_0=500000|9001|Y
2709|Pulkovo 1995 / 3-degree Gauss-Kruger CM 51E|Pulkovo_1995_3_Degree_GK_CM_51E|4200|tmerc|lon_0=51 x_0=500000|9001|Y
2710|Pulkovo 1995 / 3-degree Gauss-Kruger CM 54E|Pulkovo_1995_3_Degree_GK_CM_54E|4200|tmerc|lon_0=54 x_0=500000|9001|Y
2711|Pulkovo 1995 / 3-degree Gauss-Kruger CM 57E|Pulkovo_1995_3_Degree_GK_CM_57E|4200|tmerc|lon_0=57 x_0=500000|9001|Y
2712|Pulkovo 1995 / 3-degree Gauss-Kruger CM 60E|Pulkovo_1995_3_Degree_GK_CM_60E|4200|tmerc|lon_0=60 x_0=500000|9001|Y
2713|Pulkovo 1995 / 3-degree Gauss-Kruger CM 63E|Pulkovo_1995_3_Degree_GK_CM_63E|4200|tmerc|lon_0=63 x_0=500000|9001|Y
2714|Pulkovo 1995 / 3-degree Gauss-Kruger CM 66E|Pulkovo_1995_3_Degree_GK_CM_66E|4200|tmerc|lon_0=66 x_0=500000|9001|Y
2715|Pulkovo 1995 / 3-degree Gauss-Kruger CM 69E|Pulkovo_1995_3_Degree_GK_CM_69E|4200|tmerc|lon_0=69 x_0=500000|9001|Y
2716|Pulkovo 1995 / 3-degree Gauss-Kruger CM 72E|Pulkovo_1995_3_Degree_GK_CM_72E|4200|tmerc|lon_0=72 x_0=500000|9001|Y
2717|Pulkovo 1995 / 3-degree Gauss-Kruger CM 75E|Pulkovo_1995_3_Degree_GK_CM_75E|4200|tmerc|lon_0=75 x_0=500000|9001|Y
2718|Pulkovo 1995 / 3-degree Gauss-Kruger CM 78E|Pulkovo_1995_3_Degree_GK_CM_78E|4200|tmerc|lon_0=78 x_0=500000|9001|Y
2719|Pulkovo 1995 / 3-degree Gauss-Kruger CM 81E|Pulkovo_1995_3_Degree_GK_CM_81E|4200|tmerc|lon_0=81 x_0=500000|9001|Y
2720|Pulkovo 1995 / 3-degree Gauss-Kruger CM 84E|Pulkovo_1995_3_Degree_GK_CM_84E|4200|tmerc|lon_0=84 x_0=500000|9001|Y
2721|Pulkovo 1995 / 3-degree Gauss-Kruger CM 87E|Pulkovo_1995_3_Degree_GK_CM_87E|4200|tmerc|lon_0=87 x_0=500000|9001|Y
2722|Pulkovo 1995 / 3-degree Gauss-Kruger CM 90E|Pulkovo_1995_3_Degree_GK_CM_90E|4200|tmerc|lon_0=90 x_0=500000|9001|Y
2723|Pulkovo 1995 / 3-degree Gauss-Kruger CM 93E|Pulkovo_1995_3_Degree_GK_CM_93E|4200|tmerc|lon_0=93 x_0=500000|9001|Y
2724|Pulkovo 1995 / 3-degree Gauss-Kruger CM 96E|Pulkovo_1995_3_Degree_GK_CM_96E|4200|tmerc|lon_0=96 x_0=500000|9001|Y
2725|Pulkovo 1995 / 3-degree Gauss-Kruger CM 99E|Pulkovo_1995_3_Degree_GK_CM_99E|4200|tmerc|lon_0=99 x_0=500000|9001|Y
2726|Pulkovo 1995 / 3-degree Gauss-Kruger CM 102E|Pulkovo_1995_3_Degree_GK_CM_102E|4200|tmerc|lon_0=102 x_0=500000|9001|Y
2727|Pulkovo 1995 / 3-degree Gauss-Kruger CM 105E|Pulkovo_1995_3_Degree_GK_CM_105E|4200|tmerc|lon_0=105 x_0=500000|9001|Y
2728|Pulkovo 1995 / 3-degree Gauss-Kruger CM 108E|Pulkovo_1995_3_Degree_GK_CM_108E|4200|tmerc|lon_0=108 x_0=500000|9001|Y
2729|Pulkovo 1995 / 3-degree Gauss-Kruger CM 111E|Pulkovo_1995_3_Degree_GK_CM_111E|4200|tmerc|lon_0=111 x_0=500000|9001|Y
2730|Pulkovo 1995 / 3-degree Gauss-Kruger CM 114E|Pulkovo_1995_3_Degree_GK_CM_114E|4200|tmerc|lon_0=114 x_0=500000|9001|Y
2731|Pulkovo 1995 / 3-degree Gauss-Kruger CM 117E|Pulkovo_1995_3_Degree_GK_CM_117E|4200|tmerc|lon_0=117 x_0=500000|9001|Y
2732|Pulkovo 1995 / 3-degree Gauss-Kruger CM 120E|Pulkovo_1995_3_Degree_GK_CM_120E|4200|tmerc|lon_0=120 x_0=500000|9001|Y
2733|Pulkovo 1995 / 3-degree Gauss-Kruger CM 123E|Pulkovo_1995_3_Degree_GK_CM_123E|4200|tmerc|lon_0=123 x_0=500000|9001|Y
2734|Pulkovo 1995 / 3-degree Gauss-Kruger CM 126E|Pulkovo_1995_3_Degree_GK_CM_126E|4200|tmerc|lon_0=126 x_0=500000|9001|Y
2735|Pulkovo 1995 / 3-degree Gauss-Kruger CM 129E|Pulkovo_1995_3_Degree_GK_CM_129E|4200|tmerc|lon_0=129 x_0=500000|9001|Y
2736|Tete / UTM zone 36S|Tete_UTM_Zone_36S|4127|tmerc|lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|9001
2737|Tete / UTM zone 37S|Tete_UTM_Zone_37S|4127|tmerc|lon_0=39 k_0=0.9996 x_0=500000 y_0=10000000|9001
2738|Pulkovo 1995 / 3-degree Gauss-Kruger CM 132E|Pulkovo_1995_3_Degree_GK_CM_132E|4200|tmerc|lon_0=132 x_0=500000|9001|Y
2739|Pulkovo 1995 / 3-degree Gauss-Kruger CM 135E|Pulkovo_1995_3_Degree_GK_CM_135E|4200|tmerc|lon_0=135 x_0=500000|9001|Y
2740|Pulkovo 1995 / 3-degree Gauss-Kruger CM 138E|Pulkovo_1995_3_Degree_GK_CM_138E|4200|tmerc|lon_0=138 x_0=500000|9001|Y
2741|Pulkovo 1995 / 3-degree Gauss-Kruger CM 141E|Pulkovo_1995_3_Degree_GK_CM_141E|4200|tmerc|lon_0=141 x_0=500000|9001|Y
2742|Pulkovo 1995 / 3-degree Gauss-Kruger CM 144E|Pulkovo_1995_3_Degree_GK_CM_144E|4200|tmerc|lon_0=144 x_0=500000|9001|Y
2743|Pulkovo 1995 / 3-degree Gauss-Kruger CM 147E|Pulkovo_1995_3_Degree_GK_CM_147E|4200|tmerc|lon_0=147 x_0=500000|9001|Y
2744|Pulkovo 1995 / 3-degree Gauss-Kruger CM 150E|Pulkovo_1995_3_Degree_GK_CM_150E|4200|tmerc|lon_0=150 x_0=500000|9001|Y
2745|Pulkovo 1995 / 3-degree Gauss-Kruger CM 153E|Pulkovo_1995_3_Degree_GK_CM_153E|4200|tmerc|lon_0=153 x_0=500000|9001|Y
2746|Pulkovo 1995 / 3-degree Gauss-Kruger CM 156E|Pulkovo_1995_3_Degree_GK_CM_156E|4200|tmerc|lon_0=156 x_0=500000|9001|Y
2747|Pulkovo 1995 / 3-degree Gauss-Kruger CM 159E|Pulkovo_1995_3_Degree_GK_CM_159E|4200|tmerc|lon_0=159 x_0=500000|9001|Y
2748|Pulkovo 1995 / 3-degree Gauss-Kruger CM 162E|Pulkovo_1995_3_Degree_GK_CM_162E|4200|tmerc|lon_0=162 x_0=500000|9001|Y
2749|Pulkovo 1995 / 3-degree Gauss-Kruger CM 165E|Pulkovo_1995_3_Degree_GK_CM_165E|4200|tmerc|lon_0=165 x_0=500000|9001|Y
2750|Pulkovo 1995 / 3-degree Gauss-Kruger CM 168E|Pulkovo_1995_3_Degree_GK_CM_168E|4200|tmerc|lon_0=168 x_0=500000|9001|Y
2751|Pulkovo 1995 / 3-degree Gauss-Kruger CM 171E|Pulkovo_1995_3_Degree_GK_CM_171E|4200|tmerc|lon_0=171 x_0=500000|9001|Y
2752|Pulkovo 1995 / 3-degree Gauss-Kruger CM 174E|Pulkovo_1995_3_Degree_GK_CM_174E|4200|tmerc|lon_0=174 x_0=500000|9001|Y
2753|Pulkovo 1995 / 3-degree Gauss-Kruger CM 177E|Pulkovo_1995_3_Degree_GK_CM_177E|4200|tmerc|lon_0=177 x_0=500000|9001|Y
2754|Pulkovo 1995 / 3-degree Gauss-Kruger CM 180E|Pulkovo_1995_3_Degree_GK_CM_180E|4200|tmerc|lon_0=180 x_0=500000|9001|Y
2755|Pulkovo 1995 / 3-degree Gauss-Kruger CM 177W|Pulkovo_1995_3_Degree_GK_CM_177W|4200|tmerc|lon_0=-177 x_0=500000|9001|Y
2756|Pulkovo 1995 / 3-degree Gauss-Kruger CM 174W|Pulkovo_1995_3_Degree_GK_CM_174W|4200|tmerc|lon_0=-174 x_0=500000|9001|Y
2757|Pulkovo 1995 / 3-degree Gauss-Kruger CM 171W|Pulkovo_1995_3_Degree_GK_CM_171W|4200|tmerc|lon_0=-171 x_0=500000|9001|Y
2758|Pulkovo 1995 / 3-degree Gauss-Kruger CM 168W|Pulkovo_1995_3_Degree_GK_CM_168W|4200|tmerc|lon_0=-168 x_0=500000|9001|Y
2759|NAD83(HARN) / Alabama East|NAD_1983_HARN_StatePlane_Alabama_East_FIPS_0101|4152|tmerc|lat_0=30.5 lon_0=-85.833333333333 k_0=0.99996 x_0=200000|9001
2760|NAD83(HARN) / Alabama West|NAD_1983_HARN_StatePlane_Alabama_West_FIPS_0102|4152|tmerc|lat_0=30 lon_0=-87.5 k_0=0.999933333 x_0=600000|9001
2761|NAD83(HARN) / Arizona East|NAD_1983_HARN_StatePlane_Arizona_East_FIPS_0201|4152|tmerc|lat_0=31 lon_0=-110.16666666667 k_0=0.9999 x_0=213360|9001
2762|NAD83(HARN) / Arizona Central|NAD_1983_HARN_StatePlane_Arizona_Central_FIPS_0202|4152|tmerc|lat_0=31 lon_0=-111.91666666667 k_0=0.9999 x_0=213360|9001
2763|NAD83(HARN) / Arizona West|NAD_1983_HARN_StatePlane_Arizona_West_FIPS_0203|4152|tmerc|lat_0=31 lon_0=-113.75 k_0=0.999933333 x_0=213360|9001
2764|NAD83(HARN) / Arkansas North|NAD_1983_HARN_StatePlane_Arkansas_North_FIPS_0301|4152|lcc|lat_0=34.333333333333 lon_0=-92 lat_1=34.933333333333 lat_2=36.233333333333 x_0=400000|9001|N
2765|NAD83(HARN) / Arkansas South|NAD_1983_HARN_StatePlane_Arkansas_South_FIPS_0302|4152|lcc|lat_0=32.666666666667 lon_0=-92 lat_1=33.3 lat_2=34.766666666667 x_0=400000 y_0=400000|9001|N
2766|NAD83(HARN) / California zone 1|NAD_1983_HARN_StatePlane_California_I_FIPS_0401|4152|lcc|lat_0=39.333333333333 lon_0=-122 lat_1=40 lat_2=41.666666666667 x_0=2000000 y_0=500000|9001|N
2767|NAD83(HARN) / California zone 2|NAD_1983_HARN_StatePlane_California_II_FIPS_0402|4152|lcc|lat_0=37.666666666667 lon_0=-122 lat_1=38.333333333333 lat_2=39.833333333333 x_0=2000000 y_0=500000|9001|N
2768|NAD83(HARN) / California zone 3|NAD_1983_HARN_StatePlane_California_III_FIPS_0403|4152|lcc|lat_0=36.5 lon_0=-120.5 lat_1=37.066666666667 lat_2=38.433333333333 x_0=2000000 y_0=500000|9001|N
2769|NAD83(HARN) / California zone 4|NAD_1983_HARN_StatePlane_California_IV_FIPS_0404|4152|lcc|lat_0=35.333333333333 lon_0=-119 lat_1=36 lat_2=37.25 x_0=2000000 y_0=500000|9001|N
2770|NAD83(HARN) / California zone 5|NAD_1983_HARN_StatePlane_California_V_FIPS_0405|4152|lcc|lat_0=33.5 lon_0=-118 lat_1=34.033333333333 lat_2=35.466666666667 x_0=2000000 y_0=500000|9001|N
2771|NAD83(HARN) / California zone 6|NAD_1983_HARN_StatePlane_California_VI_FIPS_0406|4152|lcc|lat_0=32.166666666667 lon_0=-116.25 lat_1=32.783333333333 lat_2=33.883333333333 x_0=2000000 y_0=500000|9001|N
2772|NAD83(HARN) / Colorado North|NAD_1983_HARN_StatePlane_Colorado_North_FIPS_0501|4152|lcc|lat_0=39.333333333333 lon_0=-105.5 lat_1=39.716666666667 lat_2=40.783333333333 x_0=914401.8289 y_0=304800.6096|9001|N
2773|NAD83(HARN) / Colorado Central|NAD_1983_HARN_StatePlane_Colorado_Central_FIPS_0502|4152|lcc|lat_0=37.833333333333 lon_0=-105.5 lat_1=38.45 lat_2=39.75 x_0=914401.8289 y_0=304800.6096|9001|N
2774|NAD83(HARN) / Colorado South|NAD_1983_HARN_StatePlane_Colorado_South_FIPS_0503|4152|lcc|lat_0=36.666666666667 lon_0=-105.5 lat_1=37.233333333333 lat_2=38.433333333333 x_0=914401.8289 y_0=304800.6096|9001|N
2775|NAD83(HARN) / Connecticut|NAD_1983_HARN_StatePlane_Connecticut_FIPS_0600|4152|lcc|lat_0=40.833333333333 lon_0=-72.75 lat_1=41.2 lat_2=41.866666666667 x_0=304800.6096 y_0=152400.3048|9001|N
2776|NAD83(HARN) / Delaware|NAD_1983_HARN_StatePlane_Delaware_FIPS_0700|4152|tmerc|lat_0=38 lon_0=-75.416666666667 k_0=0.999995 x_0=200000|9001
2777|NAD83(HARN) / Florida East|NAD_1983_HARN_StatePlane_Florida_East_FIPS_0901|4152|tmerc|lat_0=24.333333333333 lon_0=-81 k_0=0.999941177 x_0=200000|9001
2778|NAD83(HARN) / Florida West|NAD_1983_HARN_StatePlane_Florida_West_FIPS_0902|4152|tmerc|lat_0=24.333333333333 lon_0=-82 k_0=0.999941177 x_0=200000|9001
2779|NAD83(HARN) / Florida North|NAD_1983_HARN_StatePlane_Florida_North_FIPS_0903|4152|lcc|lat_0=29 lon_0=-84.5 lat_1=29.583333333333 lat_2=30.75 x_0=600000|9001|N
2780|NAD83(HARN) / Georgia East|NAD_1983_HARN_StatePlane_Georgia_East_FIPS_1001|4152|tmerc|lat_0=30 lon_0=-82.166666666667 k_0=0.9999 x_0=200000|9001
2781|NAD83(HARN) / Georgia West|NAD_1983_HARN_StatePlane_Georgia_West_FIPS_1002|4152|tmerc|lat_0=30 lon_0=-84.166666666667 k_0=0.9999 x_0=700000|9001
2782|NAD83(HARN) / Hawaii zone 1|NAD_1983_HARN_StatePlane_Hawaii_1_FIPS_5101|4152|tmerc|lat_0=18.833333333333 lon_0=-155.5 k_0=0.999966667 x_0=500000|9001
2783|NAD83(HARN) / Hawaii zone 2|NAD_1983_HARN_StatePlane_Hawaii_2_FIPS_5102|4152|tmerc|lat_0=20.333333333333 lon_0=-156.66666666667 k_0=0.999966667 x_0=500000|9001
2784|NAD83(HARN) / Hawaii zone 3|NAD_1983_HARN_StatePlane_Hawaii_3_FIPS_5103|4152|tmerc|lat_0=21.166666666667 lon_0=-158 k_0=0.99999 x_0=500000|9001
2785|NAD83(HARN) / Hawaii zone 4|NAD_1983_HARN_StatePlane_Hawaii_4_FIPS_5104|4152|tmerc|lat_0=21.833333333333 lon_0=-159.5 k_0=0.99999 x_0=500000|9001
2786|NAD83(HARN) / Hawaii zone 5|NAD_1983_HARN_StatePlane_Hawaii_5_FIPS_5105|4152|tmerc|lat_0=21.666666666667 lon_0=-160.16666666667 x_0=500000|9001
2787|NAD83(HARN) / Idaho East|NAD_1983_HARN_StatePlane_Idaho_East_FIPS_1101|4152|tmerc|lat_0=41.666666666667 lon_0=-112.16666666667 k_0=0.999947368 x_0=200000|9001
2788|NAD83(HARN) / Idaho Central|NAD_1983_HARN_StatePlane_Idaho_Central_FIPS_1102|4152|tmerc|lat_0=41.666666666667 lon_0=-114 k_0=0.999947368 x_0=500000|9001
2789|NAD83(HARN) / Idaho West|NAD_1983_HARN_StatePlane_Idaho_West_FIPS_1103|4152|tmerc|lat_0=41.666666666667 lon_0=-115.75 k_0=0.999933333 x_0=800000|9001
2790|NAD83(HARN) / Illinois East|NAD_1983_HARN_StatePlane_Illinois_East_FIPS_1201|4152|tmerc|lat_0=36.666666666667 lon_0=-88.333333333333 k_0=0.999975 x_0=300000|9001
2791|NAD83(HARN) / Illinois West|NAD_1983_HARN_StatePlane_Illinois_West_FIPS_1202|4152|tmerc|lat_0=36.666666666667 lon_0=-90.166666666667 k_0=0.999941177 x_0=700000|9001
2792|NAD83(HARN) / Indiana East|NAD_1983_HARN_StatePlane_Indiana_East_FIPS_1301|4152|tmerc|lat_0=37.5 lon_0=-85.666666666667 k_0=0.999966667 x_0=100000 y_0=250000|9001
2793|NAD83(HARN) / Indiana West|NAD_1983_HARN_StatePlane_Indiana_West_FIPS_1302|4152|tmerc|lat_0=37.5 lon_0=-87.083333333333 k_0=0.999966667 x_0=900000 y_0=250000|9001
2794|NAD83(HARN) / Iowa North|NAD_1983_HARN_StatePlane_Iowa_North_FIPS_1401|4152|lcc|lat_0=41.5 lon_0=-93.5 lat_1=42.066666666667 lat_2=43.266666666667 x_0=1500000 y_0=1000000|9001|N
2795|NAD83(HARN) / Iowa South|NAD_1983_HARN_StatePlane_Iowa_South_FIPS_1402|4152|lcc|lat_0=40 lon_0=-93.5 lat_1=40.616666666667 lat_2=41.783333333333 x_0=500000|9001|N
2796|NAD83(HARN) / Kansas North|NAD_1983_HARN_StatePlane_Kansas_North_FIPS_1501|4152|lcc|lat_0=38.333333333333 lon_0=-98 lat_1=38.716666666667 lat_2=39.783333333333 x_0=400000|9001|N
2797|NAD83(HARN) / Kansas South|NAD_1983_HARN_StatePlane_Kansas_South_FIPS_1502|4152|lcc|lat_0=36.666666666667 lon_0=-98.5 lat_1=37.266666666667 lat_2=38.566666666667 x_0=400000 y_0=400000|9001|N
2798|NAD83(HARN) / Kentucky North|NAD_1983_HARN_StatePlane_Kentucky_North_FIPS_1601|4152|lcc|lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=500000|9001
2799|NAD83(HARN) / Kentucky South|NAD_1983_HARN_StatePlane_Kentucky_South_FIPS_1602|4152|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=36.733333333333 lat_2=37.933333333333 x_0=500000 y_0=500000|9001|N
2800|NAD83(HARN) / Louisiana North|NAD_1983_HARN_StatePlane_Louisiana_North_FIPS_1701|4152|lcc|lat_0=30.5 lon_0=-92.5 lat_1=31.166666666667 lat_2=32.666666666667 x_0=1000000|9001|N
2801|NAD83(HARN) / Louisiana South|NAD_1983_HARN_StatePlane_Louisiana_South_FIPS_1702|4152|lcc|lat_0=28.5 lon_0=-91.333333333333 lat_1=29.3 lat_2=30.7 x_0=1000000|9001|N
2802|NAD83(HARN) / Maine East|NAD_1983_HARN_StatePlane_Maine_East_FIPS_1801|4152|tmerc|lat_0=43.666666666667 lon_0=-68.5 k_0=0.9999 x_0=300000|9001
2803|NAD83(HARN) / Maine West|NAD_1983_HARN_StatePlane_Maine_West_FIPS_1802|4152|tmerc|lat_0=42.833333333333 lon_0=-70.166666666667 k_0=0.999966667 x_0=900000|9001
2804|NAD83(HARN) / Maryland|NAD_1983_HARN_StatePlane_Maryland_FIPS_1900|4152|lcc|lat_0=37.666666666667 lon_0=-77 lat_1=38.3 lat_2=39.45 x_0=400000|9001|N
2805|NAD83(HARN) / Massachusetts Mainland|NAD_1983_HARN_StatePlane_Massachusetts_Mainland_FIPS_2001|4152|lcc|lat_0=41 lon_0=-71.5 lat_1=41.716666666667 lat_2=42.683333333333 x_0=200000 y_0=750000|9001|N
2806|NAD83(HARN) / Massachusetts Island|NAD_1983_HARN_StatePlane_Massachusetts_Island_FIPS_2002|4152|lcc|lat_0=41 lon_0=-70.5 lat_1=41.283333333333 lat_2=41.483333333333 x_0=500000|9001|N
2807|NAD83(HARN) / Michigan North|NAD_1983_HARN_StatePlane_Michigan_North_FIPS_2111|4152|lcc|lat_0=44.783333333333 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 x_0=8000000|9001|N
2808|NAD83(HARN) / Michigan Central|NAD_1983_HARN_StatePlane_Michigan_Central_FIPS_2112|4152|lcc|lat_0=43.316666666667 lon_0=-84.366666666667 lat_1=44.183333333333 lat_2=45.7 x_0=6000000|9001|N
2809|NAD83(HARN) / Michigan South|NAD_1983_HARN_StatePlane_Michigan_South_FIPS_2113|4152|lcc|lat_0=41.5 lon_0=-84.366666666667 lat_1=42.1 lat_2=43.666666666667 x_0=4000000|9001|N
2810|NAD83(HARN) / Minnesota North|NAD_1983_HARN_StatePlane_Minnesota_North_FIPS_2201|4152|lcc|lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=800000 y_0=100000|9001|N
2811|NAD83(HARN) / Minnesota Central|NAD_1983_HARN_StatePlane_Minnesota_Central_FIPS_2202|4152|lcc|lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=800000 y_0=100000|9001|N
2812|NAD83(HARN) / Minnesota South|NAD_1983_HARN_StatePlane_Minnesota_South_FIPS_2203|4152|lcc|lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=800000 y_0=100000|9001|N
2813|NAD83(HARN) / Mississippi East|NAD_1983_HARN_StatePlane_Mississippi_East_FIPS_2301|4152|tmerc|lat_0=29.5 lon_0=-88.833333333333 k_0=0.99995 x_0=300000|9001
2814|NAD83(HARN) / Mississippi West|NAD_1983_HARN_StatePlane_Mississippi_West_FIPS_2302|4152|tmerc|lat_0=29.5 lon_0=-90.333333333333 k_0=0.99995 x_0=700000|9001
2815|NAD83(HARN) / Missouri East|NAD_1983_HARN_StatePlane_Missouri_East_FIPS_2401|4152|tmerc|lat_0=35.833333333333 lon_0=-90.5 k_0=0.999933333 x_0=250000|9001
2816|NAD83(HARN) / Missouri Central|NAD_1983_HARN_StatePlane_Missouri_Central_FIPS_2402|4152|tmerc|lat_0=35.833333333333 lon_0=-92.5 k_0=0.999933333 x_0=500000|9001
2817|NAD83(HARN) / Missouri West|NAD_1983_HARN_StatePlane_Missouri_West_FIPS_2403|4152|tmerc|lat_0=36.166666666667 lon_0=-94.5 k_0=0.999941177 x_0=850000|9001
2818|NAD83(HARN) / Montana|NAD_1983_HARN_StatePlane_Montana_FIPS_2500|4152|lcc|lat_0=44.25 lon_0=-109.5 lat_1=45 lat_2=49 x_0=600000|9001|N
2819|NAD83(HARN) / Nebraska|NAD_1983_HARN_StatePlane_Nebraska_FIPS_2600|4152|lcc|lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000|9001|N
2820|NAD83(HARN) / Nevada East|NAD_1983_HARN_StatePlane_Nevada_East_FIPS_2701|4152|tmerc|lat_0=34.75 lon_0=-115.58333333333 k_0=0.9999 x_0=200000 y_0=8000000|9001
2821|NAD83(HARN) / Nevada Central|NAD_1983_HARN_StatePlane_Nevada_Central_FIPS_2702|4152|tmerc|lat_0=34.75 lon_0=-116.66666666667 k_0=0.9999 x_0=500000 y_0=6000000|9001
2822|NAD83(HARN) / Nevada West|NAD_1983_HARN_StatePlane_Nevada_West_FIPS_2703|4152|tmerc|lat_0=34.75 lon_0=-118.58333333333 k_0=0.9999 x_0=800000 y_0=4000000|9001
2823|NAD83(HARN) / New Hampshire|NAD_1983_HARN_StatePlane_New_Hampshire_FIPS_2800|4152|tmerc|lat_0=42.5 lon_0=-71.666666666667 k_0=0.999966667 x_0=300000|9001
2824|NAD83(HARN) / New Jersey|NAD_1983_HARN_StatePlane_New_Jersey_FIPS_2900|4152|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9001
2825|NAD83(HARN) / New Mexico East|NAD_1983_HARN_StatePlane_New_Mexico_East_FIPS_3001|4152|tmerc|lat_0=31 lon_0=-104.33333333333 k_0=0.999909091 x_0=165000|9001
2826|NAD83(HARN) / New Mexico Central|NAD_1983_HARN_StatePlane_New_Mexico_Central_FIPS_3002|4152|tmerc|lat_0=31 lon_0=-106.25 k_0=0.9999 x_0=500000|9001
2827|NAD83(HARN) / New Mexico West|NAD_1983_HARN_StatePlane_New_Mexico_West_FIPS_3003|4152|tmerc|lat_0=31 lon_0=-107.83333333333 k_0=0.999916667 x_0=830000|9001
2828|NAD83(HARN) / New York East|NAD_1983_HARN_StatePlane_New_York_East_FIPS_3101|4152|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9001
2829|NAD83(HARN) / New York Central|NAD_1983_HARN_StatePlane_New_York_Central_FIPS_3102|4152|tmerc|lat_0=40 lon_0=-76.583333333333 k_0=0.9999375 x_0=250000|9001
2830|NAD83(HARN) / New York West|NAD_1983_HARN_StatePlane_New_York_West_FIPS_3103|4152|tmerc|lat_0=40 lon_0=-78.583333333333 k_0=0.9999375 x_0=350000|9001
2831|NAD83(HARN) / New York Long Island|NAD_1983_HARN_StatePlane_New_York_Long_Island_FIPS_3104|4152|lcc|lat_0=40.166666666667 lon_0=-74 lat_1=40.666666666667 lat_2=41.033333333333 x_0=300000|9001|N
2832|NAD83(HARN) / North Dakota North|NAD_1983_HARN_StatePlane_North_Dakota_North_FIPS_3301|4152|lcc|lat_0=47 lon_0=-100.5 lat_1=47.433333333333 lat_2=48.733333333333 x_0=600000|9001|N
2833|NAD83(HARN) / North Dakota South|NAD_1983_HARN_StatePlane_North_Dakota_South_FIPS_3302|4152|lcc|lat_0=45.666666666667 lon_0=-100.5 lat_1=46.183333333333 lat_2=47.483333333333 x_0=600000|9001|N
2834|NAD83(HARN) / Ohio North|NAD_1983_HARN_StatePlane_Ohio_North_FIPS_3401|4152|lcc|lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=600000|9001|N
2835|NAD83(HARN) / Ohio South|NAD_1983_HARN_StatePlane_Ohio_South_FIPS_3402|4152|lcc|lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=600000|9001|N
2836|NAD83(HARN) / Oklahoma North|NAD_1983_HARN_StatePlane_Oklahoma_North_FIPS_3501|4152|lcc|lat_0=35 lon_0=-98 lat_1=35.566666666667 lat_2=36.766666666667 x_0=600000|9001|N
2837|NAD83(HARN) / Oklahoma South|NAD_1983_HARN_StatePlane_Oklahoma_South_FIPS_3502|4152|lcc|lat_0=33.333333333333 lon_0=-98 lat_1=33.933333333333 lat_2=35.233333333333 x_0=600000|9001|N
2838|NAD83(HARN) / Oregon North|NAD_1983_HARN_StatePlane_Oregon_North_FIPS_3601|4152|lcc|lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000|9001|N
2839|NAD83(HARN) / Oregon South|NAD_1983_HARN_StatePlane_Oregon_South_FIPS_3602|4152|lcc|lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000|9001|N
2840|NAD83(HARN) / Rhode Island|NAD_1983_HARN_StatePlane_Rhode_Island_FIPS_3800|4152|tmerc|lat_0=41.083333333333 lon_0=-71.5 k_0=0.99999375 x_0=100000|9001
2841|NAD83(HARN) / South Dakota North|NAD_1983_HARN_StatePlane_South_Dakota_North_FIPS_4001|4152|lcc|lat_0=43.833333333333 lon_0=-100 lat_1=44.416666666667 lat_2=45.683333333333 x_0=600000|9001|N
2842|NAD83(HARN) / South Dakota South|NAD_1983_HARN_StatePlane_South_Dakota_South_FIPS_4002|4152|lcc|lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=42.833333333333 lat_2=44.4 x_0=600000|9001|N
2843|NAD83(HARN) / Tennessee|NAD_1983_HARN_StatePlane_Tennessee_FIPS_4100|4152|lcc|lat_0=34.333333333333 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=600000|9001|N
2844|NAD83(HARN) / Texas North|NAD_1983_HARN_StatePlane_Texas_North_FIPS_4201|4152|lcc|lat_0=34 lon_0=-101.5 lat_1=34.65 lat_2=36.183333333333 x_0=200000 y_0=1000000|9001|N
2845|NAD83(HARN) / Texas North Central|NAD_1983_HARN_StatePlane_Texas_North_Central_FIPS_4202|4152|lcc|lat_0=31.666666666667 lon_0=-98.5 lat_1=32.133333333333 lat_2=33.966666666667 x_0=600000 y_0=2000000|9001|N
2846|NAD83(HARN) / Texas Central|NAD_1983_HARN_StatePlane_Texas_Central_FIPS_4203|4152|lcc|lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=30.116666666667 lat_2=31.883333333333 x_0=700000 y_0=3000000|9001|N
2847|NAD83(HARN) / Texas South Central|NAD_1983_HARN_StatePlane_Texas_South_Central_FIPS_4204|4152|lcc|lat_0=27.833333333333 lon_0=-99 lat_1=28.383333333333 lat_2=30.283333333333 x_0=600000 y_0=4000000|9001|N
2848|NAD83(HARN) / Texas South|NAD_1983_HARN_StatePlane_Texas_South_FIPS_4205|4152|lcc|lat_0=25.666666666667 lon_0=-98.5 lat_1=26.166666666667 lat_2=27.833333333333 x_0=300000 y_0=5000000|9001|N
2849|NAD83(HARN) / Utah North|NAD_1983_HARN_StatePlane_Utah_North_FIPS_4301|4152|lcc|lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000 y_0=1000000|9001|N
2850|NAD83(HARN) / Utah Central|NAD_1983_HARN_StatePlane_Utah_Central_FIPS_4302|4152|lcc|lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000 y_0=2000000|9001|N
2851|NAD83(HARN) / Utah South|NAD_1983_HARN_StatePlane_Utah_South_FIPS_4303|4152|lcc|lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000 y_0=3000000|9001|N
2852|NAD83(HARN) / Vermont|NAD_1983_HARN_StatePlane_Vermont_FIPS_4400|4152|tmerc|lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=500000|9001
2853|NAD83(HARN) / Virginia North|NAD_1983_HARN_StatePlane_Virginia_North_FIPS_4501|4152|lcc|lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=3500000 y_0=2000000|9001|N
2854|NAD83(HARN) / Virginia South|NAD_1983_HARN_StatePlane_Virginia_South_FIPS_4502|4152|lcc|lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=3500000 y_0=1000000|9001|N
2855|NAD83(HARN) / Washington North|NAD_1983_HARN_StatePlane_Washington_North_FIPS_4601|4152|lcc|lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000|9001|N
2856|NAD83(HARN) / Washington South|NAD_1983_HARN_StatePlane_Washington_South_FIPS_4602|4152|lcc|lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=500000|9001|N
2857|NAD83(HARN) / West Virginia North|NAD_1983_HARN_StatePlane_West_Virginia_North_FIPS_4701|4152|lcc|lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=600000|9001|N
2858|NAD83(HARN) / West Virginia South|NAD_1983_HARN_StatePlane_West_Virginia_South_FIPS_4702|4152|lcc|lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=600000|9001|N
2859|NAD83(HARN) / Wisconsin North|NAD_1983_HARN_StatePlane_Wisconsin_North_FIPS_4801|4152|lcc|lat_0=45.166666666667 lon_0=-90 lat_1=45.566666666667 lat_2=46.766666666667 x_0=600000|9001|N
2860|NAD83(HARN) / Wisconsin Central|NAD_1983_HARN_StatePlane_Wisconsin_Central_FIPS_4802|4152|lcc|lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=600000|9001|N
2861|NAD83(HARN) / Wisconsin South|NAD_1983_HARN_StatePlane_Wisconsin_South_FIPS_4803|4152|lcc|lat_0=42 lon_0=-90 lat_1=42.733333333333 lat_2=44.066666666667 x_0=600000|9001|N
2862|NAD83(HARN) / Wyoming East|NAD_1983_HARN_StatePlane_Wyoming_East_FIPS_4901|4152|tmerc|lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000|9001
2863|NAD83(HARN) / Wyoming East Central|NAD_1983_HARN_StatePlane_Wyoming_East_Central_FIPS_4902|4152|tmerc|lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=400000 y_0=100000|9001
2864|NAD83(HARN) / Wyoming West Central|NAD_1983_HARN_StatePlane_Wyoming_West_Central_FIPS_4903|4152|tmerc|lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|9001
2865|NAD83(HARN) / Wyoming West|NAD_1983_HARN_StatePlane_Wyoming_West_FIPS_4904|4152|tmerc|lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000 y_0=100000|9001
2866|NAD83(HARN) / Puerto Rico and Virgin Is.|NAD_1983_HARN_StatePlane_Puerto_Rico_Virgin_Islands_FIPS_5200|4152|lcc|lat_0=17.833333333333 lon_0=-66.433333333333 lat_1=18.033333333333 lat_2=18.433333333333 x_0=200000 y_0=200000|9001|N
2867|NAD83(HARN) / Arizona East (ft)|NAD_1983_HARN_StatePlane_Arizona_East_FIPS_0201_Feet_Intl|4152|tmerc|lat_0=31 lon_0=-110.16666666667 k_0=0.9999 x_0=213360|9002
2868|NAD83(HARN) / Arizona Central (ft)|NAD_1983_HARN_StatePlane_Arizona_Central_FIPS_0202_Feet_Intl|4152|tmerc|lat_0=31 lon_0=-111.91666666667 k_0=0.9999 x_0=213360|9002
2869|NAD83(HARN) / Arizona West (ft)|NAD_1983_HARN_StatePlane_Arizona_West_FIPS_0203_Feet_Intl|4152|tmerc|lat_0=31 lon_0=-113.75 k_0=0.999933333 x_0=213360|9002
2870|NAD83(HARN) / California zone 1 (ftUS)|NAD_1983_HARN_StatePlane_California_I_FIPS_0401_Feet|4152|lcc|lat_0=39.333333333333 lon_0=-122 lat_1=40 lat_2=41.666666666667 x_0=2000000.0001016 y_0=500000.0001016|9003|N
2871|NAD83(HARN) / California zone 2 (ftUS)|NAD_1983_HARN_StatePlane_California_II_FIPS_0402_Feet|4152|lcc|lat_0=37.666666666667 lon_0=-122 lat_1=38.333333333333 lat_2=39.833333333333 x_0=2000000.0001016 y_0=500000.0001016|9003|N
2872|NAD83(HARN) / California zone 3 (ftUS)|NAD_1983_HARN_StatePlane_California_III_FIPS_0403_Feet|4152|lcc|lat_0=36.5 lon_0=-120.5 lat_1=37.066666666667 lat_2=38.433333333333 x_0=2000000.0001016 y_0=500000.0001016|9003|N
2873|NAD83(HARN) / California zone 4 (ftUS)|NAD_1983_HARN_StatePlane_California_IV_FIPS_0404_Feet|4152|lcc|lat_0=35.333333333333 lon_0=-119 lat_1=36 lat_2=37.25 x_0=2000000.0001016 y_0=500000.0001016|9003|N
2874|NAD83(HARN) / California zone 5 (ftUS)|NAD_1983_HARN_StatePlane_California_V_FIPS_0405_Feet|4152|lcc|lat_0=33.5 lon_0=-118 lat_1=34.033333333333 lat_2=35.466666666667 x_0=2000000.0001016 y_0=500000.0001016|9003|N
2875|NAD83(HARN) / California zone 6 (ftUS)|NAD_1983_HARN_StatePlane_California_VI_FIPS_0406_Feet|4152|lcc|lat_0=32.166666666667 lon_0=-116.25 lat_1=32.783333333333 lat_2=33.883333333333 x_0=2000000.0001016 y_0=500000.0001016|9003|N
2876|NAD83(HARN) / Colorado North (ftUS)|NAD_1983_HARN_StatePlane_Colorado_North_FIPS_0501_Feet|4152|lcc|lat_0=39.333333333333 lon_0=-105.5 lat_1=39.716666666667 lat_2=40.783333333333 x_0=914401.82880366 y_0=304800.60960122|9003|N
2877|NAD83(HARN) / Colorado Central (ftUS)|NAD_1983_HARN_StatePlane_Colorado_Central_FIPS_0502_Feet|4152|lcc|lat_0=37.833333333333 lon_0=-105.5 lat_1=38.45 lat_2=39.75 x_0=914401.82880366 y_0=304800.60960122|9003|N
2878|NAD83(HARN) / Colorado South (ftUS)|NAD_1983_HARN_StatePlane_Colorado_South_FIPS_0503_Feet|4152|lcc|lat_0=36.666666666667 lon_0=-105.5 lat_1=37.233333333333 lat_2=38.433333333333 x_0=914401.82880366 y_0=304800.60960122|9003|N
2879|NAD83(HARN) / Connecticut (ftUS)|NAD_1983_HARN_StatePlane_Connecticut_FIPS_0600_Feet|4152|lcc|lat_0=40.833333333333 lon_0=-72.75 lat_1=41.2 lat_2=41.866666666667 x_0=304800.60960122 y_0=152400.30480061|9003|N
2880|NAD83(HARN) / Delaware (ftUS)|NAD_1983_HARN_StatePlane_Delaware_FIPS_0700_Feet|4152|tmerc|lat_0=38 lon_0=-75.416666666667 k_0=0.999995 x_0=200000.0001016|9003
2881|NAD83(HARN) / Florida East (ftUS)|NAD_1983_HARN_StatePlane_Florida_East_FIPS_0901_Feet|4152|tmerc|lat_0=24.333333333333 lon_0=-81 k_0=0.999941177 x_0=200000.0001016|9003
2882|NAD83(HARN) / Florida West (ftUS)|NAD_1983_HARN_StatePlane_Florida_West_FIPS_0902_Feet|4152|tmerc|lat_0=24.333333333333 lon_0=-82 k_0=0.999941177 x_0=200000.0001016|9003
2883|NAD83(HARN) / Florida North (ftUS)|NAD_1983_HARN_StatePlane_Florida_North_FIPS_0903_Feet|4152|lcc|lat_0=29 lon_0=-84.5 lat_1=29.583333333333 lat_2=30.75 x_0=600000|9003|N
2884|NAD83(HARN) / Georgia East (ftUS)|NAD_1983_HARN_StatePlane_Georgia_East_FIPS_1001_Feet|4152|tmerc|lat_0=30 lon_0=-82.166666666667 k_0=0.9999 x_0=200000.0001016|9003
2885|NAD83(HARN) / Georgia West (ftUS)|NAD_1983_HARN_StatePlane_Georgia_West_FIPS_1002_Feet|4152|tmerc|lat_0=30 lon_0=-84.166666666667 k_0=0.9999 x_0=699999.9998984|9003
2886|NAD83(HARN) / Idaho East (ftUS)|NAD_1983_HARN_StatePlane_Idaho_East_FIPS_1101_Feet|4152|tmerc|lat_0=41.666666666667 lon_0=-112.16666666667 k_0=0.999947368 x_0=200000.0001016|9003
2887|NAD83(HARN) / Idaho Central (ftUS)|NAD_1983_HARN_StatePlane_Idaho_Central_FIPS_1102_Feet|4152|tmerc|lat_0=41.666666666667 lon_0=-114 k_0=0.999947368 x_0=500000.0001016|9003
2888|NAD83(HARN) / Idaho West (ftUS)|NAD_1983_HARN_StatePlane_Idaho_West_FIPS_1103_Feet|4152|tmerc|lat_0=41.666666666667 lon_0=-115.75 k_0=0.999933333 x_0=800000.0001016|9003
2891|NAD83(HARN) / Kentucky North (ftUS)|NAD_1983_HARN_StatePlane_Kentucky_North_FIPS_1601_Feet|4152|lcc|lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=500000.0001016|9003
2892|NAD83(HARN) / Kentucky South (ftUS)|NAD_1983_HARN_StatePlane_Kentucky_South_FIPS_1602_Feet|4152|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=36.733333333333 lat_2=37.933333333333 x_0=500000.0001016 y_0=500000.0001016|9003|N
2893|NAD83(HARN) / Maryland (ftUS)|NAD_1983_HARN_StatePlane_Maryland_FIPS_1900_Feet|4152|lcc|lat_0=37.666666666667 lon_0=-77 lat_1=38.3 lat_2=39.45 x_0=399999.9998984|9003|N
2894|NAD83(HARN) / Massachusetts Mainland (ftUS)|NAD_1983_HARN_StatePlane_Massachusetts_Mainland_FIPS_2001_Feet|4152|lcc|lat_0=41 lon_0=-71.5 lat_1=41.716666666667 lat_2=42.683333333333 x_0=200000.0001016 y_0=750000|9003|N
2895|NAD83(HARN) / Massachusetts Island (ftUS)|NAD_1983_HARN_StatePlane_Massachusetts_Island_FIPS_2002_Feet|4152|lcc|lat_0=41 lon_0=-70.5 lat_1=41.283333333333 lat_2=41.483333333333 x_0=500000.0001016|9003|N
2896|NAD83(HARN) / Michigan North (ft)|NAD_1983_HARN_StatePlane_Michigan_North_FIPS_2111_Feet_Intl|4152|lcc|lat_0=44.783333333333 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 x_0=7999999.999968|9002|N
2897|NAD83(HARN) / Michigan Central (ft)|NAD_1983_HARN_StatePlane_Michigan_Central_FIPS_2112_Feet_Intl|4152|lcc|lat_0=43.316666666667 lon_0=-84.366666666667 lat_1=44.183333333333 lat_2=45.7 x_0=5999999.999976|9002|N
2898|NAD83(HARN) / Michigan South (ft)|NAD_1983_HARN_StatePlane_Michigan_South_FIPS_2113_Feet_Intl|4152|lcc|lat_0=41.5 lon_0=-84.366666666667 lat_1=42.1 lat_2=43.666666666667 x_0=3999999.999984|9002|N
2899|NAD83(HARN) / Mississippi East (ftUS)|NAD_1983_HARN_StatePlane_Mississippi_East_FIPS_2301_Feet|4152|tmerc|lat_0=29.5 lon_0=-88.833333333333 k_0=0.99995 x_0=300000|9003
2900|NAD83(HARN) / Mississippi West (ftUS)|NAD_1983_HARN_StatePlane_Mississippi_West_FIPS_2302_Feet|4152|tmerc|lat_0=29.5 lon_0=-90.333333333333 k_0=0.99995 x_0=699999.9998984|9003
2901|NAD83(HARN) / Montana (ft)|NAD_1983_HARN_StatePlane_Montana_FIPS_2500_Feet_Intl|4152|lcc|lat_0=44.25 lon_0=-109.5 lat_1=45 lat_2=49 x_0=599999.9999976|9002|N
2902|NAD83(HARN) / New Mexico East (ftUS)|NAD_1983_HARN_StatePlane_New_Mexico_East_FIPS_3001_Feet|4152|tmerc|lat_0=31 lon_0=-104.33333333333 k_0=0.999909091 x_0=165000|9003
2903|NAD83(HARN) / New Mexico Central (ftUS)|NAD_1983_HARN_StatePlane_New_Mexico_Central_FIPS_3002_Feet|4152|tmerc|lat_0=31 lon_0=-106.25 k_0=0.9999 x_0=500000.0001016|9003
2904|NAD83(HARN) / New Mexico West (ftUS)|NAD_1983_HARN_StatePlane_New_Mexico_West_FIPS_3003_Feet|4152|tmerc|lat_0=31 lon_0=-107.83333333333 k_0=0.999916667 x_0=830000.0001016|9003
2905|NAD83(HARN) / New York East (ftUS)|NAD_1983_HARN_StatePlane_New_York_East_FIPS_3101_Feet|4152|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9003
2906|NAD83(HARN) / New York Central (ftUS)|NAD_1983_HARN_StatePlane_New_York_Central_FIPS_3102_Feet|4152|tmerc|lat_0=40 lon_0=-76.583333333333 k_0=0.9999375 x_0=249999.9998984|9003
2907|NAD83(HARN) / New York West (ftUS)|NAD_1983_HARN_StatePlane_New_York_West_FIPS_3103_Feet|4152|tmerc|lat_0=40 lon_0=-78.583333333333 k_0=0.9999375 x_0=350000.0001016|9003
2908|NAD83(HARN) / New York Long Island (ftUS)|NAD_1983_HARN_StatePlane_New_York_Long_Island_FIPS_3104_Feet|4152|lcc|lat_0=40.166666666667 lon_0=-74 lat_1=40.666666666667 lat_2=41.033333333333 x_0=300000|9003|N
2909|NAD83(HARN) / North Dakota North (ft)|NAD_1983_HARN_StatePlane_North_Dakota_North_FIPS_3301_Feet_Intl|4152|lcc|lat_0=47 lon_0=-100.5 lat_1=47.433333333333 lat_2=48.733333333333 x_0=599999.9999976|9002|N
2910|NAD83(HARN) / North Dakota South (ft)|NAD_1983_HARN_StatePlane_North_Dakota_South_FIPS_3302_Feet_Intl|4152|lcc|lat_0=45.666666666667 lon_0=-100.5 lat_1=46.183333333333 lat_2=47.483333333333 x_0=599999.9999976|9002|N
2911|NAD83(HARN) / Oklahoma North (ftUS)|NAD_1983_HARN_StatePlane_Oklahoma_North_FIPS_3501_Feet|4152|lcc|lat_0=35 lon_0=-98 lat_1=35.566666666667 lat_2=36.766666666667 x_0=600000|9003|N
2912|NAD83(HARN) / Oklahoma South (ftUS)|NAD_1983_HARN_StatePlane_Oklahoma_South_FIPS_3502_Feet|4152|lcc|lat_0=33.333333333333 lon_0=-98 lat_1=33.933333333333 lat_2=35.233333333333 x_0=600000|9003|N
2913|NAD83(HARN) / Oregon North (ft)|NAD_1983_HARN_StatePlane_Oregon_North_FIPS_3601_Feet_Intl|4152|lcc|lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000.0001424|9002|N
2914|NAD83(HARN) / Oregon South (ft)|NAD_1983_HARN_StatePlane_Oregon_South_FIPS_3602_Feet_Intl|4152|lcc|lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000.0001464|9002|N
2915|NAD83(HARN) / Tennessee (ftUS)|NAD_1983_HARN_StatePlane_Tennessee_FIPS_4100_Feet|4152|lcc|lat_0=34.333333333333 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=600000|9003|N
2916|NAD83(HARN) / Texas North (ftUS)|NAD_1983_HARN_StatePlane_Texas_North_FIPS_4201_Feet|4152|lcc|lat_0=34 lon_0=-101.5 lat_1=34.65 lat_2=36.183333333333 x_0=200000.0001016 y_0=999999.9998984|9003|N
2917|NAD83(HARN) / Texas North Central (ftUS)|NAD_1983_HARN_StatePlane_Texas_North_Central_FIPS_4202_Feet|4152|lcc|lat_0=31.666666666667 lon_0=-98.5 lat_1=32.133333333333 lat_2=33.966666666667 x_0=600000 y_0=2000000.0001016|9003|N
2918|NAD83(HARN) / Texas Central (ftUS)|NAD_1983_HARN_StatePlane_Texas_Central_FIPS_4203_Feet|4152|lcc|lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=30.116666666667 lat_2=31.883333333333 x_0=699999.9998984 y_0=3000000|9003|N
2919|NAD83(HARN) / Texas South Central (ftUS)|NAD_1983_HARN_StatePlane_Texas_South_Central_FIPS_4204_Feet|4152|lcc|lat_0=27.833333333333 lon_0=-99 lat_1=28.383333333333 lat_2=30.283333333333 x_0=600000 y_0=3999999.9998984|9003|N
2920|NAD83(HARN) / Texas South (ftUS)|NAD_1983_HARN_StatePlane_Texas_South_FIPS_4205_Feet|4152|lcc|lat_0=25.666666666667 lon_0=-98.5 lat_1=26.166666666667 lat_2=27.833333333333 x_0=300000 y_0=5000000.0001016|9003|N
2921|NAD83(HARN) / Utah North (ft)|NAD_1983_HARN_StatePlane_Utah_North_FIPS_4301_Feet_Intl|4152|lcc|lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000.0001504 y_0=999999.999996|9002|N
2922|NAD83(HARN) / Utah Central (ft)|NAD_1983_HARN_StatePlane_Utah_Central_FIPS_4302_Feet_Intl|4152|lcc|lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000.0001504 y_0=1999999.999992|9002|N
2923|NAD83(HARN) / Utah South (ft)|NAD_1983_HARN_StatePlane_Utah_South_FIPS_4303_Feet_Intl|4152|lcc|lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000.0001504 y_0=2999999.999988|9002|N
2924|NAD83(HARN) / Virginia North (ftUS)|NAD_1983_HARN_StatePlane_Virginia_North_FIPS_4501_Feet|4152|lcc|lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=3500000.0001016 y_0=2000000.0001016|9003|N
2925|NAD83(HARN) / Virginia South (ftUS)|NAD_1983_HARN_StatePlane_Virginia_South_FIPS_4502_Feet|4152|lcc|lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=3500000.0001016 y_0=999999.9998984|9003|N
2926|NAD83(HARN) / Washington North (ftUS)|NAD_1983_HARN_StatePlane_Washington_North_FIPS_4601_Feet|4152|lcc|lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000.0001016|9003|N
2927|NAD83(HARN) / Washington South (ftUS)|NAD_1983_HARN_StatePlane_Washington_South_FIPS_4602_Feet|4152|lcc|lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=500000.0001016|9003|N
2928|NAD83(HARN) / Wisconsin North (ftUS)|NAD_1983_HARN_StatePlane_Wisconsin_North_FIPS_4801_Feet|4152|lcc|lat_0=45.166666666667 lon_0=-90 lat_1=45.566666666667 lat_2=46.766666666667 x_0=600000|9003|N
2929|NAD83(HARN) / Wisconsin Central (ftUS)|NAD_1983_HARN_StatePlane_Wisconsin_Central_FIPS_4802_Feet|4152|lcc|lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=600000|9003|N
2930|NAD83(HARN) / Wisconsin South (ftUS)|NAD_1983_HARN_StatePlane_Wisconsin_South_FIPS_4803_Feet|4152|lcc|lat_0=42 lon_0=-90 lat_1=42.733333333333 lat_2=44.066666666667 x_0=600000|9003|N
2931|Beduaram / TM 13 NE|Beduaram_TM_13_NE|4213|tmerc|lon_0=13 k_0=0.9996 x_0=500000|9001
2932|QND95 / Qatar National Grid|QND_1995_Qatar_National_Grid|4614|tmerc|lat_0=24.45 lon_0=51.216666666667 k_0=0.99999 x_0=200000 y_0=300000|9001
2933|Segara / UTM zone 50S|Gunung_Segara_UTM_Zone_50S|4613|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
2935|Pulkovo 1942 / CS63 zone A1|Pulkovo_1942_CS63_Zone_A1|4284|tmerc|lat_0=0.11666666666667 lon_0=41.533333333333 x_0=1300000|9001|Y
2936|Pulkovo 1942 / CS63 zone A2|Pulkovo_1942_CS63_Zone_A2|4284|tmerc|lat_0=0.11666666666667 lon_0=44.533333333333 x_0=2300000|9001|Y
2937|Pulkovo 1942 / CS63 zone A3|Pulkovo_1942_CS63_Zone_A3|4284|tmerc|lat_0=0.11666666666667 lon_0=47.533333333333 x_0=3300000|9001|Y
2938|Pulkovo 1942 / CS63 zone A4|Pulkovo_1942_CS63_Zone_A4|4284|tmerc|lat_0=0.11666666666667 lon_0=50.533333333333 x_0=4300000|9001|Y
2939|Pulkovo 1942 / CS63 zone K2|Pulkovo_1942_CS63_Zone_K2|4284|tmerc|lat_0=0.13333333333333 lon_0=50.766666666667 x_0=2300000|9001|Y
2940|Pulkovo 1942 / CS63 zone K3|Pulkovo_1942_CS63_Zone_K3|4284|tmerc|lat_0=0.13333333333333 lon_0=53.766666666667 x_0=3300000|9001|Y
2941|Pulkovo 1942 / CS63 zone K4|Pulkovo_1942_CS63_Zone_K4|4284|tmerc|lat_0=0.13333333333333 lon_0=56.766666666667 x_0=4300000|9001|Y
2942|Porto Santo / UTM zone 28N|Porto_Santo_1936_UTM_Zone_28N|4615|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
2943|Selvagem Grande / UTM zone 28N|Selvagem_Grande_1938_UTM_Zone_28N|4616|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
2945|NAD83(CSRS) / MTM zone 3|NAD_1983_CSRS_MTM_3|4617|tmerc|lon_0=-58.5 k_0=0.9999 x_0=304800|9001
2946|NAD83(CSRS) / MTM zone 4|NAD_1983_CSRS_MTM_4|4617|tmerc|lon_0=-61.5 k_0=0.9999 x_0=304800|9001
2947|NAD83(CSRS) / MTM zone 5|NAD_1983_CSRS_MTM_5|4617|tmerc|lon_0=-64.5 k_0=0.9999 x_0=304800|9001
2948|NAD83(CSRS) / MTM zone 6|NAD_1983_CSRS_MTM_6|4617|tmerc|lon_0=-67.5 k_0=0.9999 x_0=304800|9001
2949|NAD83(CSRS) / MTM zone 7|NAD_1983_CSRS_MTM_7|4617|tmerc|lon_0=-70.5 k_0=0.9999 x_0=304800|9001
2950|NAD83(CSRS) / MTM zone 8|NAD_1983_CSRS_MTM_8|4617|tmerc|lon_0=-73.5 k_0=0.9999 x_0=304800|9001
2951|NAD83(CSRS) / MTM zone 9|NAD_1983_CSRS_MTM_9|4617|tmerc|lon_0=-76.5 k_0=0.9999 x_0=304800|9001
2952|NAD83(CSRS) / MTM zone 10|NAD_1983_CSRS_MTM_10|4617|tmerc|lon_0=-79.5 k_0=0.9999 x_0=304800|9001
2953|NAD83(CSRS) / New Brunswick Stereographic|NAD_1983_CSRS_New_Brunswick_Stereographic|4617|sterea|lat_0=46.5 lon_0=-66.5 k_0=0.999912 x_0=2500000 y_0=7500000|9001|Y
2954|NAD83(CSRS) / Prince Edward Isl. Stereographic (NAD83)|NAD_1983_CSRS_Prince_Edward_Island|4617|sterea|lat_0=47.25 lon_0=-63 k_0=0.999912 x_0=400000 y_0=800000|9001
2955|NAD83(CSRS) / UTM zone 11N|NAD_1983_CSRS_UTM_Zone_11N|4617|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
2956|NAD83(CSRS) / UTM zone 12N|NAD_1983_CSRS_UTM_Zone_12N|4617|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
2957|NAD83(CSRS) / UTM zone 13N|NAD_1983_CSRS_UTM_Zone_13N|4617|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
2958|NAD83(CSRS) / UTM zone 17N|NAD_1983_CSRS_UTM_Zone_17N|4617|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
2959|NAD83(CSRS) / UTM zone 18N|NAD_1983_CSRS_UTM_Zone_18N|4617|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
2960|NAD83(CSRS) / UTM zone 19N|NAD_1983_CSRS_UTM_Zone_19N|4617|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
2961|NAD83(CSRS) / UTM zone 20N|NAD_1983_CSRS_UTM_Zone_20N|4617|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
2962|NAD83(CSRS) / UTM zone 21N|NAD_1983_CSRS_UTM_Zone_21N|4617|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
2963|Lisbon 1890 (Lisbon) / Portugal Bonne||4904|Bonne (South Orientated)|lat_0=39.666666666667 lon_0=1 x_0=0 y_0=0|9001
2964|NAD27 / Alaska Albers|NAD_1927_Alaska_Albers_Feet|4267|aea|lat_0=50 lon_0=-154 lat_1=55 lat_2=65|9003
2965|NAD83 / Indiana East (ftUS)|NAD_1983_StatePlane_Indiana_East_FIPS_1301_Feet|4269|tmerc|lat_0=37.5 lon_0=-85.666666666667 k_0=0.999966667 x_0=99999.9998984 y_0=249999.9998984|9003
2966|NAD83 / Indiana West (ftUS)|NAD_1983_StatePlane_Indiana_West_FIPS_1302_Feet|4269|tmerc|lat_0=37.5 lon_0=-87.083333333333 k_0=0.999966667 x_0=900000 y_0=249999.9998984|9003
2967|NAD83(HARN) / Indiana East (ftUS)|NAD_1983_HARN_StatePlane_Indiana_East_FIPS_1301_Feet|4152|tmerc|lat_0=37.5 lon_0=-85.666666666667 k_0=0.999966667 x_0=99999.9998984 y_0=249999.9998984|9003
2968|NAD83(HARN) / Indiana West (ftUS)|NAD_1983_HARN_StatePlane_Indiana_West_FIPS_1302_Feet|4152|tmerc|lat_0=37.5 lon_0=-87.083333333333 k_0=0.999966667 x_0=900000 y_0=249999.9998984|9003
2969|Fort Marigot / UTM zone 20N|Fort_Marigot_UTM_20N|4621|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
2970|Guadeloupe 1948 / UTM zone 20N|Sainte_Anne_UTM_20N|4622|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
2971|CSG67 / UTM zone 22N|CSG_1967_UTM_22N|4623|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
2972|RGFG95 / UTM zone 22N|RGFG_1995_UTM_22N|4624|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
2973|Martinique 1938 / UTM zone 20N|Fort_Desaix_UTM_20N|4625|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
2975|RGR92 / UTM zone 40S|RGR_1992_UTM_40S|4627|tmerc|lon_0=57 k_0=0.9996 x_0=500000 y_0=10000000|9001
2976|Tahiti 52 / UTM zone 6S|Tahiti_1952_UTM_6S|4628|tmerc|lon_0=-147 k_0=0.9996 x_0=500000 y_0=10000000|9001
2977|Tahaa 54 / UTM zone 5S|Tahaa_1954_UTM_5S|4629|tmerc|lon_0=-153 k_0=0.9996 x_0=500000 y_0=10000000|9001
2978|IGN72 Nuku Hiva / UTM zone 7S|IGN72_Nuku_Hiva_UTM_7S|4630|tmerc|lon_0=-141 k_0=0.9996 x_0=500000 y_0=10000000|9001
2980|Combani 1950 / UTM zone 38S|Combani_1950_UTM_38S|4632|tmerc|lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|9001
2981|IGN56 Lifou / UTM zone 58S|IGN56_Lifou_UTM_58S|4633|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
2985|Petrels 1972 / Terre Adelie Polar Stereographic|Petrels_1972_Terre_Adelie_Polar_Stereographic|4636|Polar Stereographic (variant C)|lat_1=-67 lon_0=140 x_0=300000 y_0=200000|9001|n
2986|Perroud 1950 / Terre Adelie Polar Stereographic|Perroud_1950_Terre_Adelie_Polar_Stereographic|4637|Polar Stereographic (variant C)|lat_1=-67 lon_0=140 x_0=300000 y_0=200000|9001|n
2987|Saint Pierre et Miquelon 1950 / UTM zone 21N|Saint_Pierre_et_Miquelon_1950_UTM_21N|4638|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
2988|MOP78 / UTM zone 1S|MOP78_UTM_1S|4639|tmerc|lon_0=-177 k_0=0.9996 x_0=500000 y_0=10000000|9001
2991|NAD83 / Oregon LCC (m)|NAD_1983_Oregon_Statewide_Lambert|4269|lcc|lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=400000|9001
2992|NAD83 / Oregon GIC Lambert (ft)|NAD_1983_Oregon_Statewide_Lambert_Feet_Intl|4269|lcc|lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=399999.9999984|9002
2993|NAD83(HARN) / Oregon LCC (m)|NAD_1983_HARN_Oregon_Statewide_Lambert|4152|lcc|lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=400000|9001
2994|NAD83(HARN) / Oregon GIC Lambert (ft)|NAD_1983_HARN_Oregon_Statewide_Lambert_Feet_Intl|4152|lcc|lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=399999.9999984|9002
2995|IGN53 Mare / UTM zone 58S|IGN53_Mare_UTM_58S|4641|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
2996|ST84 Ile des Pins / UTM zone 58S|ST84_Ile_des_Pins_UTM_58S|4642|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
2997|ST71 Belep / UTM zone 58S|ST71_Belep_UTM_58S|4643|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
2998|NEA74 Noumea / UTM zone 58S|NEA74_Noumea_UTM_58S|4644|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
2999|Grand Comoros / UTM zone 38S|Grand_Comoros_UTM_38S|4646|tmerc|lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|9001
3000|Segara / NEIEZ|Gunung_Segara_NEIEZ|4613|merc|lon_0=110 k_0=0.997 x_0=3900000 y_0=900000|9001
3001|Batavia / NEIEZ|Batavia_NEIEZ|4211|merc|lon_0=110 k_0=0.997 x_0=3900000 y_0=900000|9001
3002|Makassar / NEIEZ|Makassar_NEIEZ|4257|merc|lon_0=110 k_0=0.997 x_0=3900000 y_0=900000|9001
3003|Monte Mario / Italy zone 1|Monte_Mario_Italy_1|4265|tmerc|lon_0=9 k_0=0.9996 x_0=1500000|9001
3004|Monte Mario / Italy zone 2|Monte_Mario_Italy_2|4265|tmerc|lon_0=15 k_0=0.9996 x_0=2520000|9001
3005|NAD83 / BC Albers|NAD_1983_BC_Environment_Albers|4269|aea|lat_0=45 lon_0=-126 lat_1=50 lat_2=58.5 x_0=1000000|9001
3006|SWEREF99 TM|SWEREF99_TM|4619|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001|Y
3007|SWEREF99 12 00|SWEREF99_12_00|4619|tmerc|lon_0=12 x_0=150000|9001|Y
3008|SWEREF99 13 30|SWEREF99_13_30|4619|tmerc|lon_0=13.5 x_0=150000|9001|Y
3009|SWEREF99 15 00|SWEREF99_15_00|4619|tmerc|lon_0=15 x_0=150000|9001|Y
3010|SWEREF99 16 30|SWEREF99_16_30|4619|tmerc|lon_0=16.5 x_0=150000|9001|Y
3011|SWEREF99 18 00|SWEREF99_18_00|4619|tmerc|lon_0=18 x_0=150000|9001|Y
3012|SWEREF99 14 15|SWEREF99_14_15|4619|tmerc|lon_0=14.25 x_0=150000|9001|Y
3013|SWEREF99 15 45|SWEREF99_15_45|4619|tmerc|lon_0=15.75 x_0=150000|9001|Y
3014|SWEREF99 17 15|SWEREF99_17_15|4619|tmerc|lon_0=17.25 x_0=150000|9001|Y
3015|SWEREF99 18 45|SWEREF99_18_45|4619|tmerc|lon_0=18.75 x_0=150000|9001|Y
3016|SWEREF99 20 15|SWEREF99_20_15|4619|tmerc|lon_0=20.25 x_0=150000|9001|Y
3017|SWEREF99 21 45|SWEREF99_21_45|4619|tmerc|lon_0=21.75 x_0=150000|9001|Y
3018|SWEREF99 23 15|SWEREF99_23_15|4619|tmerc|lon_0=23.25 x_0=150000|9001|Y
3019|RT90 7.5 gon V|RT90_75_gon_V|4124|tmerc|lon_0=11.308277777778 x_0=1500000|9001|Y
3020|RT90 5 gon V|RT90_5_gon_V|4124|tmerc|lon_0=13.558277777778 x_0=1500000|9001|Y
3021|RT90 2.5 gon V|RT90_25_gon_V|4124|tmerc|lon_0=15.808277777778 x_0=1500000|9001|Y
3022|RT90 0 gon|RT90_0_gon|4124|tmerc|lon_0=18.058277777778 x_0=1500000|9001|Y
3023|RT90 2.5 gon O|RT90_25_gon_O|4124|tmerc|lon_0=20.308277777778 x_0=1500000|9001|Y
3024|RT90 5 gon O|RT90_5_gon_O|4124|tmerc|lon_0=22.558277777778 x_0=1500000|9001|Y
3025|RT38 7.5 gon V|RT38_75_gon_V|4308|tmerc|lon_0=11.308277777778 x_0=1500000|9001|Y
3026|RT38 5 gon V|RT38_5_gon_V|4308|tmerc|lon_0=13.558277777778 x_0=1500000|9001|Y
3027|RT38 2.5 gon V|RT38_25_gon_V|4308|tmerc|lon_0=15.808277777778 x_0=1500000|9001|Y
3028|RT38 0 gon|RT38_0_gon|4308|tmerc|lon_0=18.058277777778 x_0=1500000|9001|Y
3029|RT38 2.5 gon O|RT38_25_gon_O|4308|tmerc|lon_0=20.308277777778 x_0=1500000|9001|Y
3030|RT38 5 gon O|RT38_5_gon_O|4308|tmerc|lon_0=22.558277777778 x_0=1500000|9001|Y
3031|WGS 84 / Antarctic Polar Stereographic|WGS_1984_Antarctic_Polar_Stereographic|4326|stere|lat_0=-90 lat_ts=-71|9001|n
3032|WGS 84 / Australian Antarctic Polar Stereographic|WGS_1984_Australian_Antarctic_Polar_Stereographic|4326|stere|lat_0=-90 lon_0=70 lat_ts=-71 x_0=6000000 y_0=6000000|9001|n
3033|WGS 84 / Australian Antarctic Lambert|WGS_1984_Australian_Antarctic_Lambert|4326|lcc|lat_0=-50 lon_0=70 lat_1=-74.5 lat_2=-68.5 x_0=6000000 y_0=6000000|9001|N
3034|ETRS89-extended / LCC Europe|ETRS_1989_LCC|4258|lcc|lat_0=52 lon_0=10 lat_1=35 lat_2=65 x_0=4000000 y_0=2800000|9001|Y
3035|ETRS89-extended / LAEA Europe|ETRS_1989_LAEA|4258|laea|lat_0=52 lon_0=10 x_0=4321000 y_0=3210000|9001|Y
3036|Moznet / UTM zone 36S|Moznet_UTM_Zone_36S|4130|tmerc|lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|9001
3037|Moznet / UTM zone 37S|Moznet_UTM_Zone_37S|4130|tmerc|lon_0=39 k_0=0.9996 x_0=500000 y_0=10000000|9001
3052|Reykjavik 1900 / Lambert 1900||4657|Lambert Conic Conformal (West Orientated)|lat_0=65 lon_0=-19.022125 k_0=1 x_0=0 y_0=0|9001
3053|Hjorsey 1955 / Lambert 1955||4658|Lambert Conic Conformal (West Orientated)|lat_0=65 lon_0=-18 k_0=1 x_0=500000 y_0=500000|9001
3054|Hjorsey 1955 / UTM zone 26N|Hjorsey_1955_UTM_Zone_26N|4658|tmerc|lon_0=-27 k_0=0.9996 x_0=500000|9001
3055|Hjorsey 1955 / UTM zone 27N|Hjorsey_1955_UTM_Zone_27N|4658|tmerc|lon_0=-21 k_0=0.9996 x_0=500000|9001
3056|Hjorsey 1955 / UTM zone 28N|Hjorsey_1955_UTM_Zone_28N|4658|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
3057|ISN93 / Lambert 1993|ISN_1993_Lambert_1993|4659|lcc|lat_0=65 lon_0=-19 lat_1=64.25 lat_2=65.75 x_0=500000 y_0=500000|9001
3058|Helle 1954 / Jan Mayen Grid|Helle_1954_Jan_Mayen_Grid|4660|tmerc|lon_0=-8.5 x_0=50000 y_0=-7800000|9001|Y
3059|LKS92 / Latvia TM|LKS_1992_Latvia_TM|4661|tmerc|lon_0=24 k_0=0.9996 x_0=500000 y_0=-6000000|9001|Y
3060|IGN72 Grande Terre / UTM zone 58S|IGN72_Grande_Terre_UTM_58S|4662|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
3061|Porto Santo 1995 / UTM zone 28N|Porto_Santo_1995_UTM_Zone_28N|4663|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
3062|Azores Oriental 1995 / UTM zone 26N|Azores_Oriental_1995_UTM_Zone_26N|4664|tmerc|lon_0=-27 k_0=0.9996 x_0=500000|9001
3063|Azores Central 1995 / UTM zone 26N|Azores_Central_1995_UTM_Zone_26N|4665|tmerc|lon_0=-27 k_0=0.9996 x_0=500000|9001
3064|IGM95 / UTM zone 32N|IGM_1995_UTM_Zone_32N|4670|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
3065|IGM95 / UTM zone 33N|IGM_1995_UTM_Zone_33N|4670|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
3066|ED50 / Jordan TM|ED_1950_Jordan_TM|4230|tmerc|lon_0=37 k_0=0.9998 x_0=500000 y_0=-3000000|9001
3067|ETRS89 / TM35FIN(E,N)|EUREF_FIN_TM35FIN|4258|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001
3068|DHDN / Soldner Berlin|DHDN_Soldner_Berlin|4314|cass|lat_0=52.418648277778 lon_0=13.627203666667 x_0=40000 y_0=10000|9001|Y
3069|NAD27 / Wisconsin Transverse Mercator|NAD_1927_Wisconsin_TM|4267|tmerc|lon_0=-90 k_0=0.9996 x_0=500000 y_0=-4500000|9001
3070|NAD83 / Wisconsin Transverse Mercator|NAD_1983_Wisconsin_TM|4269|tmerc|lon_0=-90 k_0=0.9996 x_0=520000 y_0=-4480000|9001
3071|NAD83(HARN) / Wisconsin Transverse Mercator|NAD_1983_HARN_Wisconsin_TM|4152|tmerc|lon_0=-90 k_0=0.9996 x_0=520000 y_0=-4480000|9001
3072|NAD83 / Maine CS2000 East|NAD_1983_Maine_2000_East_Zone|4269|tmerc|lat_0=43.833333333333 lon_0=-67.875 k_0=0.99998 x_0=700000|9001
3074|NAD83 / Maine CS2000 West|NAD_1983_Maine_2000_West_Zone|4269|tmerc|lat_0=42.833333333333 lon_0=-70.375 k_0=0.99998 x_0=300000|9001
3075|NAD83(HARN) / Maine CS2000 East|NAD_1983_HARN_Maine_2000_East_Zone|4152|tmerc|lat_0=43.833333333333 lon_0=-67.875 k_0=0.99998 x_0=700000|9001
3077|NAD83(HARN) / Maine CS2000 West|NAD_1983_HARN_Maine_2000_West_Zone|4152|tmerc|lat_0=42.833333333333 lon_0=-70.375 k_0=0.99998 x_0=300000|9001
3078|NAD83 / Michigan Oblique Mercator|NAD_1983_Michigan_GeoRef_Meters|4269|omerc_natural|lat_0=45.309166666667 lon_0=-86 alpha=337.25556 gamma=337.25556 k_0=0.9996 x_0=2546731.496 y_0=-4354009.816|9001
3079|NAD83(HARN) / Michigan Oblique Mercator|NAD_1983_HARN_Michigan_GeoRef_Meters|4152|omerc_natural|lat_0=45.309166666667 lon_0=-86 alpha=337.25556 gamma=337.25556 k_0=0.9996 x_0=2546731.496 y_0=-4354009.816|9001
3080|NAD27 / Shackleford|NAD_1927_Texas_Statewide_Mapping_System|4267|lcc|lat_0=31.166666666667 lon_0=-100 lat_1=27.416666666667 lat_2=34.916666666667 x_0=914400 y_0=914400|9002
3081|NAD83 / Texas State Mapping System|NAD_1983_Texas_Statewide_Mapping_System|4269|lcc|lat_0=31.166666666667 lon_0=-100 lat_1=27.416666666667 lat_2=34.916666666667 x_0=1000000 y_0=1000000|9001
3082|NAD83 / Texas Centric Lambert Conformal|NAD_1983_Texas_Centric_Mapping_System_Lambert|4269|lcc|lat_0=18 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=5000000|9001
3083|NAD83 / Texas Centric Albers Equal Area|NAD_1983_Texas_Centric_Mapping_System_Albers|4269|aea|lat_0=18 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=6000000|9001
3084|NAD83(HARN) / Texas Centric Lambert Conformal|NAD_1983_HARN_Texas_Centric_Mapping_System_Lambert|4152|lcc|lat_0=18 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=5000000|9001
3085|NAD83(HARN) / Texas Centric Albers Equal Area|NAD_1983_HARN_Texas_Centric_Mapping_System_Albers|4152|aea|lat_0=18 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=6000000|9001
3086|NAD83 / Florida GDL Albers|NAD_1983_Florida_GDL_Albers|4269|aea|lat_0=24 lon_0=-84 lat_1=24 lat_2=31.5 x_0=400000|9001
3087|NAD83(HARN) / Florida GDL Albers|NAD_1983_HARN_Florida_GDL_Albers|4152|aea|lat_0=24 lon_0=-84 lat_1=24 lat_2=31.5 x_0=400000|9001
3088|NAD83 / Kentucky Single Zone|NAD_1983_StatePlane_Kentucky_FIPS_1600|4269|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=37.083333333333 lat_2=38.666666666667 x_0=1500000 y_0=1000000|9001
3089|NAD83 / Kentucky Single Zone (ftUS)|NAD_1983_StatePlane_Kentucky_FIPS_1600_Feet|4269|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=37.083333333333 lat_2=38.666666666667 x_0=1500000 y_0=999999.9998984|9003
3090|NAD83(HARN) / Kentucky Single Zone|NAD_1983_HARN_StatePlane_Kentucky_FIPS_1600|4152|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=37.083333333333 lat_2=38.666666666667 x_0=1500000 y_0=1000000|9001
3091|NAD83(HARN) / Kentucky Single Zone (ftUS)|NAD_1983_HARN_StatePlane_Kentucky_FIPS_1600_Feet|4152|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=37.083333333333 lat_2=38.666666666667 x_0=1500000 y_0=999999.9998984|9003
3092|Tokyo / UTM zone 51N|Tokyo_UTM_Zone_51N|4301|tmerc|lon_0=123 k_0=0.9996 x_0=500000|9001
3093|Tokyo / UTM zone 52N|Tokyo_UTM_Zone_52N|4301|tmerc|lon_0=129 k_0=0.9996 x_0=500000|9001
3094|Tokyo / UTM zone 53N|Tokyo_UTM_Zone_53N|4301|tmerc|lon_0=135 k_0=0.9996 x_0=500000|9001
3095|Tokyo / UTM zone 54N|Tokyo_UTM_Zone_54N|4301|tmerc|lon_0=141 k_0=0.9996 x_0=500000|9001
3096|Tokyo / UTM zone 55N|Tokyo_UTM_Zone_55N|4301|tmerc|lon_0=147 k_0=0.9996 x_0=500000|9001
3097|JGD2000 / UTM zone 51N|JGD_2000_UTM_Zone_51N|4612|tmerc|lon_0=123 k_0=0.9996 x_0=500000|9001
3098|JGD2000 / UTM zone 52N|JGD_2000_UTM_Zone_52N|4612|tmerc|lon_0=129 k_0=0.9996 x_0=500000|9001
3099|JGD2000 / UTM zone 53N|JGD_2000_UTM_Zone_53N|4612|tmerc|lon_0=135 k_0=0.9996 x_0=500000|9001
3100|JGD2000 / UTM zone 54N|JGD_2000_UTM_Zone_54N|4612|tmerc|lon_0=141 k_0=0.9996 x_0=500000|9001
3101|JGD2000 / UTM zone 55N|JGD_2000_UTM_Zone_55N|4612|tmerc|lon_0=147 k_0=0.9996 x_0=500000|9001
3102|American Samoa 1962 / American Samoa Lambert|Samoa_1962_Samoa_Lambert|4169|lcc|lat_0=-14.266666666667 lon_0=-170 lat_1=-14.266666666667 lat_2=-14.266666666667 x_0=152400.30480061 y_0=95169.311658623|9003
3106|Gulshan 303 / TM 90 NE|Gulshan_303_Bangladesh_TM|4682|tmerc|lon_0=90 k_0=0.9996 x_0=500000|9001
3107|GDA94 / SA Lambert|GDA_1994_South_Australia_Lambert|4283|lcc|lat_0=-32 lon_0=135 lat_1=-36 lat_2=-28 x_0=1000000 y_0=2000000|9001|N
3108|ETRS89 / Guernsey Grid|ETRS_1989_Guernsey_Grid|4258|tmerc|lat_0=49.5 lon_0=-2.4166666666667 k_0=0.999997 x_0=47000 y_0=50000|9001
3109|ETRS89 / Jersey Transverse Mercator|ETRS_1989_Jersey_Transverse_Mercator|4258|tmerc|lat_0=49.225 lon_0=-2.135 k_0=0.9999999 x_0=40000 y_0=70000|9001
3110|AGD66 / Vicgrid66|AGD_1966_VICGRID|4202|lcc|lat_0=-37 lon_0=145 lat_1=-38 lat_2=-36 x_0=2500000 y_0=4500000|9001|N
3111|GDA94 / Vicgrid|GDA_1994_VICGRID94|4283|lcc|lat_0=-37 lon_0=145 lat_1=-38 lat_2=-36 x_0=2500000 y_0=2500000|9001|N
3112|GDA94 / Geoscience Australia Lambert|GDA_1994_Geoscience_Australia_Lambert|4283|lcc|lon_0=134 lat_1=-36 lat_2=-18|9001|N
3113|GDA94 / BCSG02|GDA_1994_BCSG02|4283|tmerc|lat_0=-28 lon_0=153 k_0=0.99999 x_0=50000 y_0=100000|9001
3114|MAGNA-SIRGAS / Colombia Far West zone|MAGNA_Colombia_Oeste_Oeste|4686|tmerc|lat_0=4.5962004166667 lon_0=-80.077507916667 x_0=1000000 y_0=1000000|9001|Y
3115|MAGNA-SIRGAS / Colombia West zone|MAGNA_Colombia_Oeste|4686|tmerc|lat_0=4.5962004166667 lon_0=-77.077507916667 x_0=1000000 y_0=1000000|9001|Y
3116|MAGNA-SIRGAS / Colombia Bogota zone|MAGNA_Colombia_Bogota|4686|tmerc|lat_0=4.5962004166667 lon_0=-74.077507916667 x_0=1000000 y_0=1000000|9001|Y
3117|MAGNA-SIRGAS / Colombia East Central zone|MAGNA_Colombia_Este|4686|tmerc|lat_0=4.5962004166667 lon_0=-71.077507916667 x_0=1000000 y_0=1000000|9001|Y
3118|MAGNA-SIRGAS / Colombia East zone|MAGNA_Colombia_Este_Este|4686|tmerc|lat_0=4.5962004166667 lon_0=-68.077507916667 x_0=1000000 y_0=1000000|9001|Y
3119|Douala 1948 / AEF west|Douala_1948_AEF_West|4192|tmerc|lon_0=10.5 k_0=0.999 x_0=1000000 y_0=1000000|9001
3120|Pulkovo 1942(58) / Poland zone I|Pulkovo_1942_Adj_1958_Poland_Zone_I|4179|sterea|lat_0=50.625 lon_0=21.083333333333 k_0=0.9998 x_0=4637000 y_0=5467000|9001|Y
3121|PRS92 / Philippines zone 1|PRS_1992_Philippines_Zone_I|4683|tmerc|lon_0=117 k_0=0.99995 x_0=500000|9001
3122|PRS92 / Philippines zone 2|PRS_1992_Philippines_Zone_II|4683|tmerc|lon_0=119 k_0=0.99995 x_0=500000|9001
3123|PRS92 / Philippines zone 3|PRS_1992_Philippines_Zone_III|4683|tmerc|lon_0=121 k_0=0.99995 x_0=500000|9001
3124|PRS92 / Philippines zone 4|PRS_1992_Philippines_Zone_IV|4683|tmerc|lon_0=123 k_0=0.99995 x_0=500000|9001
3125|PRS92 / Philippines zone 5|PRS_1992_Philippines_Zone_V|4683|tmerc|lon_0=125 k_0=0.99995 x_0=500000|9001
3126|ETRS89 / ETRS-GK19FIN|ETRS_1989_ETRS-GK19FIN|4258|tmerc|lon_0=19 x_0=500000|9001|Y
3127|ETRS89 / ETRS-GK20FIN|ETRS_1989_ETRS-GK20FIN|4258|tmerc|lon_0=20 x_0=500000|9001|Y
3128|ETRS89 / ETRS-GK21FIN|ETRS_1989_ETRS-GK21FIN|4258|tmerc|lon_0=21 x_0=500000|9001|Y
3129|ETRS89 / ETRS-GK22FIN|ETRS_1989_ETRS-GK22FIN|4258|tmerc|lon_0=22 x_0=500000|9001|Y
3130|ETRS89 / ETRS-GK23FIN|ETRS_1989_ETRS-GK23FIN|4258|tmerc|lon_0=23 x_0=500000|9001|Y
3131|ETRS89 / ETRS-GK24FIN|ETRS_1989_ETRS-GK24FIN|4258|tmerc|lon_0=24 x_0=500000|9001|Y
3132|ETRS89 / ETRS-GK25FIN|ETRS_1989_ETRS-GK25FIN|4258|tmerc|lon_0=25 x_0=500000|9001|Y
3133|ETRS89 / ETRS-GK26FIN|ETRS_1989_ETRS-GK26FIN|4258|tmerc|lon_0=26 x_0=500000|9001|Y
3134|ETRS89 / ETRS-GK27FIN|ETRS_1989_ETRS-GK27FIN|4258|tmerc|lon_0=27 x_0=500000|9001|Y
3135|ETRS89 / ETRS-GK28FIN|ETRS_1989_ETRS-GK28FIN|4258|tmerc|lon_0=28 x_0=500000|9001|Y
3136|ETRS89 / ETRS-GK29FIN|ETRS_1989_ETRS-GK29FIN|4258|tmerc|lon_0=29 x_0=500000|9001|Y
3137|ETRS89 / ETRS-GK30FIN|ETRS_1989_ETRS-GK30FIN|4258|tmerc|lon_0=30 x_0=500000|9001|Y
3138|ETRS89 / ETRS-GK31FIN|ETRS_1989_ETRS-GK31FIN|4258|tmerc|lon_0=31 x_0=500000|9001|Y
3139|Vanua Levu 1915 / Vanua Levu Grid||4748|Hyperbolic Cassini-Soldner|lat_0=-16.25 lon_0=179.33333333333 x_0=251727.9155424 y_0=334519.953768|9098|Y
3140|Viti Levu 1912 / Viti Levu Grid||4752|cass|lat_0=-18 lon_0=178 x_0=109435.392 y_0=141622.272|9098|Y
3141|Fiji 1956 / UTM zone 60S|Fiji_1956_UTM_Zone_60S|4721|tmerc|lon_0=177 k_0=0.9996 x_0=500000 y_0=10000000|9001
3142|Fiji 1956 / UTM zone 1S|Fiji_1956_UTM_Zone_1S|4721|tmerc|lon_0=-177 k_0=0.9996 x_0=500000 y_0=10000000|9001
3144|FD54 / Faroe Lambert||4741|Lambert Conic Conformal (West Orientated)|lat_0=62 lon_0=-9 k_0=1 x_0=500000 y_0=500000|9001|Y
3145|ETRS89 / Faroe Lambert||4258|Lambert Conic Conformal (West Orientated)|lat_0=62 lon_0=-9 k_0=1 x_0=500000 y_0=500000|9001|Y
3148|Indian 1960 / UTM zone 48N|Indian_1960_UTM_Zone_48N|4131|tmerc|lon_0=105 k_0=0.9996 x_0=500000|9001
3149|Indian 1960 / UTM zone 49N|Indian_1960_UTM_Zone_49N|4131|tmerc|lon_0=111 k_0=0.9996 x_0=500000|9001
3152|ST74||4619|tmerc|lon_0=18.05779 k_0=0.99999425 x_0=100178.1808 y_0=-6500614.7836|9001|Y
3153|NAD83(CSRS) / BC Albers|NAD_1983_CSRS_BC_Environment_Albers|4617|aea|lat_0=45 lon_0=-126 lat_1=50 lat_2=58.5 x_0=1000000|9001
3154|NAD83(CSRS) / UTM zone 7N|NAD_1983_CSRS_UTM_Zone_7N|4617|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
3155|NAD83(CSRS) / UTM zone 8N|NAD_1983_CSRS_UTM_Zone_8N|4617|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
3156|NAD83(CSRS) / UTM zone 9N|NAD_1983_CSRS_UTM_Zone_9N|4617|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
3157|NAD83(CSRS) / UTM zone 10N|NAD_1983_CSRS_UTM_Zone_10N|4617|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
3158|NAD83(CSRS) / UTM zone 14N|NAD_1983_CSRS_UTM_Zone_14N|4617|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
3159|NAD83(CSRS) / UTM zone 15N|NAD_1983_CSRS_UTM_Zone_15N|4617|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
3160|NAD83(CSRS) / UTM zone 16N|NAD_1983_CSRS_UTM_Zone_16N|4617|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
3161|NAD83 / Ontario MNR Lambert|NAD_1983_Ontario_MNR_Lambert|4269|lcc|lon_0=-85 lat_1=44.5 lat_2=53.5 x_0=930000 y_0=6430000|9001
3162|NAD83(CSRS) / Ontario MNR Lambert|NAD_1983_CSRS_Ontario_MNR_Lambert|4617|lcc|lon_0=-85 lat_1=44.5 lat_2=53.5 x_0=930000 y_0=6430000|9001
3163|RGNC91-93 / Lambert New Caledonia|RGNC_1991_93_Lambert_New_Caledonia|4749|lcc|lat_0=-21.5 lon_0=166 lat_1=-22.333333333333 lat_2=-20.666666666667 x_0=400000 y_0=300000|9001|N
3164|ST87 Ouvea / UTM zone 58S|ST87_Ouvea_UTM_58S|4750|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
3165|NEA74 Noumea / Noumea Lambert|NEA74_Noumea_Lambert|4644|lcc|lat_0=-22.26969175 lon_0=166.44242575 lat_1=-22.29469175 lat_2=-22.24469175 x_0=0.66 y_0=1.02|9001|N
3166|NEA74 Noumea / Noumea Lambert 2|NEA74_Noumea_Lambert_2|4644|lcc|lat_0=-22.269722222222 lon_0=166.4425 lat_1=-22.294722222222 lat_2=-22.244722222222 x_0=8.313 y_0=-2.354|9001|N
3167|Kertau (RSO) / RSO Malaya (ch)|Kertau_RSO_RSO_Malaya_ChSears1922trunc|4751|omerc_natural|lat_0=4 lon_0=102.25 alpha=323.0257905 gamma=323.13010236111 k_0=0.99984 x_0=804670.24|9301
3168|Kertau (RSO) / RSO Malaya (m)|Kertau_RSO_RSO_Malaya|4751|omerc_natural|lat_0=4 lon_0=102.25 alpha=323.0257905 gamma=323.13010236111 k_0=0.99984 x_0=804670.24|9001
3169|RGNC91-93 / UTM zone 57S|RGNC_1991-93_UTM_Zone_57S|4749|tmerc|lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|9001
3170|RGNC91-93 / UTM zone 58S|RGNC_1991-93_UTM_Zone_58S|4749|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
3171|RGNC91-93 / UTM zone 59S|RGNC_1991-93_UTM_Zone_59S|4749|tmerc|lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|9001
3172|IGN53 Mare / UTM zone 59S|IGN53_Mare_UTM_Zone_59S|4641|tmerc|lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|9001
3173|fk89 / Faroe Lambert FK89||4753|Lambert Conic Conformal (West Orientated)|lat_0=62 lon_0=-9 k_0=1 x_0=700000 y_0=700000|9001|Y
3174|NAD83 / Great Lakes Albers|NAD_1983_Great_Lakes_Basin_Albers|4269|aea|lat_0=45.568977 lon_0=-84.455955 lat_1=42.122774 lat_2=49.01518 x_0=1000000 y_0=1000000|9001
3175|NAD83 / Great Lakes and St Lawrence Albers|NAD_1983_Great_Lakes_and_St_Lawrence_Albers|4269|aea|lat_0=45.568977 lon_0=-83.248627 lat_1=42.122774 lat_2=49.01518 x_0=1000000 y_0=1000000|9001
3176|Indian 1960 / TM 106 NE|Indian_1960_TM_106NE|4131|tmerc|lon_0=106 k_0=0.9996 x_0=500000|9001
3177|LGD2006 / Libya TM|LGD2006_Libya_TM|4754|tmerc|lon_0=17 k_0=0.9965 x_0=1000000|9001
3178|GR96 / UTM zone 18N|Greenland_1996_UTM_Zone_18N|4747|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
3179|GR96 / UTM zone 19N|Greenland_1996_UTM_Zone_19N|4747|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
3180|GR96 / UTM zone 20N|Greenland_1996_UTM_Zone_20N|4747|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
3181|GR96 / UTM zone 21N|Greenland_1996_UTM_Zone_21N|4747|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
3182|GR96 / UTM zone 22N|Greenland_1996_UTM_Zone_22N|4747|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
3183|GR96 / UTM zone 23N|Greenland_1996_UTM_Zone_23N|4747|tmerc|lon_0=-45 k_0=0.9996 x_0=500000|9001
3184|GR96 / UTM zone 24N|Greenland_1996_UTM_Zone_24N|4747|tmerc|lon_0=-39 k_0=0.9996 x_0=500000|9001
3185|GR96 / UTM zone 25N|Greenland_1996_UTM_Zone_25N|4747|tmerc|lon_0=-33 k_0=0.9996 x_0=500000|9001
3186|GR96 / UTM zone 26N|Greenland_1996_UTM_Zone_26N|4747|tmerc|lon_0=-27 k_0=0.9996 x_0=500000|9001
3187|GR96 / UTM zone 27N|Greenland_1996_UTM_Zone_27N|4747|tmerc|lon_0=-21 k_0=0.9996 x_0=500000|9001
3188|GR96 / UTM zone 28N|Greenland_1996_UTM_Zone_28N|4747|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
3189|GR96 / UTM zone 29N|Greenland_1996_UTM_Zone_29N|4747|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
3190|LGD2006 / Libya TM zone 5|LGD2006_Libya_TM_Zone_5|4754|tmerc|lon_0=9 k_0=0.99995 x_0=200000|9001
3191|LGD2006 / Libya TM zone 6|LGD2006_Libya_TM_Zone_6|4754|tmerc|lon_0=11 k_0=0.99995 x_0=200000|9001
3192|LGD2006 / Libya TM zone 7|LGD2006_Libya_TM_Zone_7|4754|tmerc|lon_0=13 k_0=0.99995 x_0=200000|9001
3193|LGD2006 / Libya TM zone 8|LGD2006_Libya_TM_Zone_8|4754|tmerc|lon_0=15 k_0=0.99995 x_0=200000|9001
3194|LGD2006 / Libya TM zone 9|LGD2006_Libya_TM_Zone_9|4754|tmerc|lon_0=17 k_0=0.99995 x_0=200000|9001
3195|LGD2006 / Libya TM zone 10|LGD2006_Libya_TM_Zone_10|4754|tmerc|lon_0=19 k_0=0.99995 x_0=200000|9001
3196|LGD2006 / Libya TM zone 11|LGD2006_Libya_TM_Zone_11|4754|tmerc|lon_0=21 k_0=0.99995 x_0=200000|9001
3197|LGD2006 / Libya TM zone 12|LGD2006_Libya_TM_Zone_12|4754|tmerc|lon_0=23 k_0=0.99995 x_0=200000|9001
3198|LGD2006 / Libya TM zone 13|LGD2006_Libya_TM_Zone_13|4754|tmerc|lon_0=25 k_0=0.99995 x_0=200000|9001
3199|LGD2006 / UTM zone 32N|LGD2006_UTM_Zone_32N|4754|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
3200|FD58 / Iraq zone|FD_1958_Iraq|4132|lcc|lat_0=32.5 lon_0=45 lat_1=32.5 lat_2=32.5 k_0=0.9987864078 x_0=1500000 y_0=1166200|9001
3201|LGD2006 / UTM zone 33N|LGD2006_UTM_Zone_33N|4754|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
3202|LGD2006 / UTM zone 34N|LGD2006_UTM_Zone_34N|4754|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
3203|LGD2006 / UTM zone 35N|LGD2006_UTM_Zone_35N|4754|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001
3204|WGS 84 / SCAR IMW SP19-20||4326|lcc|lat_0=-90 lon_0=-66 lat_1=-63.333333333333 lat_2=-60.666666666667|9001|N
3205|WGS 84 / SCAR IMW SP21-22||4326|lcc|lat_0=-90 lon_0=-54 lat_1=-63.333333333333 lat_2=-60.666666666667|9001|N
3206|WGS 84 / SCAR IMW SP23-24||4326|lcc|lat_0=-90 lon_0=-42 lat_1=-63.333333333333 lat_2=-60.666666666667|9001|N
3207|WGS 84 / SCAR IMW SQ01-02||4326|lcc|lat_0=-90 lon_0=-174 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3208|WGS 84 / SCAR IMW SQ19-20||4326|lcc|lat_0=-90 lon_0=-66 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3209|WGS 84 / SCAR IMW SQ21-22||4326|lcc|lat_0=-90 lon_0=-54 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3210|WGS 84 / SCAR IMW SQ37-38||4326|lcc|lat_0=-90 lon_0=42 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3211|WGS 84 / SCAR IMW SQ39-40||4326|lcc|lat_0=-90 lon_0=54 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3212|WGS 84 / SCAR IMW SQ41-42||4326|lcc|lat_0=-90 lon_0=66 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3213|WGS 84 / SCAR IMW SQ43-44||4326|lcc|lat_0=-90 lon_0=78 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3214|WGS 84 / SCAR IMW SQ45-46||4326|lcc|lat_0=-90 lon_0=90 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3215|WGS 84 / SCAR IMW SQ47-48||4326|lcc|lat_0=-90 lon_0=102 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3216|WGS 84 / SCAR IMW SQ49-50||4326|lcc|lat_0=-90 lon_0=114 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3217|WGS 84 / SCAR IMW SQ51-52||4326|lcc|lat_0=-90 lon_0=126 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3218|WGS 84 / SCAR IMW SQ53-54||4326|lcc|lat_0=-90 lon_0=138 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3219|WGS 84 / SCAR IMW SQ55-56||4326|lcc|lat_0=-90 lon_0=150 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3220|WGS 84 / SCAR IMW SQ57-58||4326|lcc|lat_0=-90 lon_0=162 lat_1=-67.333333333333 lat_2=-64.666666666667|9001|N
3221|WGS 84 / SCAR IMW SR13-14||4326|lcc|lat_0=-90 lon_0=-102 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3222|WGS 84 / SCAR IMW SR15-16||4326|lcc|lat_0=-90 lon_0=-90 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3223|WGS 84 / SCAR IMW SR17-18||4326|lcc|lat_0=-90 lon_0=-78 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3224|WGS 84 / SCAR IMW SR19-20||4326|lcc|lat_0=-90 lon_0=-66 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3225|WGS 84 / SCAR IMW SR27-28||4326|lcc|lat_0=-90 lon_0=-18 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3226|WGS 84 / SCAR IMW SR29-30||4326|lcc|lat_0=-90 lon_0=-6 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3227|WGS 84 / SCAR IMW SR31-32||4326|lcc|lat_0=-90 lon_0=6 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3228|WGS 84 / SCAR IMW SR33-34||4326|lcc|lat_0=-90 lon_0=18 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3229|WGS 84 / SCAR IMW SR35-36||4326|lcc|lat_0=-90 lon_0=30 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3230|WGS 84 / SCAR IMW SR37-38||4326|lcc|lat_0=-90 lon_0=42 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3231|WGS 84 / SCAR IMW SR39-40||4326|lcc|lat_0=-90 lon_0=54 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3232|WGS 84 / SCAR IMW SR41-42||4326|lcc|lat_0=-90 lon_0=66 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3233|WGS 84 / SCAR IMW SR43-44||4326|lcc|lat_0=-90 lon_0=78 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3234|WGS 84 / SCAR IMW SR45-46||4326|lcc|lat_0=-90 lon_0=90 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3235|WGS 84 / SCAR IMW SR47-48||4326|lcc|lat_0=-90 lon_0=102 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3236|WGS 84 / SCAR IMW SR49-50||4326|lcc|lat_0=-90 lon_0=114 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3237|WGS 84 / SCAR IMW SR51-52||4326|lcc|lat_0=-90 lon_0=126 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3238|WGS 84 / SCAR IMW SR53-54||4326|lcc|lat_0=-90 lon_0=138 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3239|WGS 84 / SCAR IMW SR55-56||4326|lcc|lat_0=-90 lon_0=150 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3240|WGS 84 / SCAR IMW SR57-58||4326|lcc|lat_0=-90 lon_0=162 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3241|WGS 84 / SCAR IMW SR59-60||4326|lcc|lat_0=-90 lon_0=174 lat_1=-71.333333333333 lat_2=-68.666666666667|9001|N
3242|WGS 84 / SCAR IMW SS04-06||4326|lcc|lat_0=-90 lon_0=-153 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3243|WGS 84 / SCAR IMW SS07-09||4326|lcc|lat_0=-90 lon_0=-135 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3244|WGS 84 / SCAR IMW SS10-12||4326|lcc|lat_0=-90 lon_0=-117 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3245|WGS 84 / SCAR IMW SS13-15||4326|lcc|lat_0=-90 lon_0=-99 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3246|WGS 84 / SCAR IMW SS16-18||4326|lcc|lat_0=-90 lon_0=-81 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3247|WGS 84 / SCAR IMW SS19-21||4326|lcc|lat_0=-90 lon_0=-63 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3248|WGS 84 / SCAR IMW SS25-27||4326|lcc|lat_0=-90 lon_0=-27 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3249|WGS 84 / SCAR IMW SS28-30||4326|lcc|lat_0=-90 lon_0=-9 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3250|WGS 84 / SCAR IMW SS31-33||4326|lcc|lat_0=-90 lon_0=9 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3251|WGS 84 / SCAR IMW SS34-36||4326|lcc|lat_0=-90 lon_0=27 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3252|WGS 84 / SCAR IMW SS37-39||4326|lcc|lat_0=-90 lon_0=45 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3253|WGS 84 / SCAR IMW SS40-42||4326|lcc|lat_0=-90 lon_0=63 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3254|WGS 84 / SCAR IMW SS43-45||4326|lcc|lat_0=-90 lon_0=81 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3255|WGS 84 / SCAR IMW SS46-48||4326|lcc|lat_0=-90 lon_0=99 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3256|WGS 84 / SCAR IMW SS49-51||4326|lcc|lat_0=-90 lon_0=117 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3257|WGS 84 / SCAR IMW SS52-54||4326|lcc|lat_0=-90 lon_0=135 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3258|WGS 84 / SCAR IMW SS55-57||4326|lcc|lat_0=-90 lon_0=153 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3259|WGS 84 / SCAR IMW SS58-60||4326|lcc|lat_0=-90 lon_0=171 lat_1=-75.333333333333 lat_2=-72.666666666667|9001|N
3260|WGS 84 / SCAR IMW ST01-04||4326|lcc|lat_0=-90 lon_0=-168 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3261|WGS 84 / SCAR IMW ST05-08||4326|lcc|lat_0=-90 lon_0=-144 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3262|WGS 84 / SCAR IMW ST09-12||4326|lcc|lat_0=-90 lon_0=-120 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3263|WGS 84 / SCAR IMW ST13-16||4326|lcc|lat_0=-90 lon_0=-96 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3264|WGS 84 / SCAR IMW ST17-20||4326|lcc|lat_0=-90 lon_0=-72 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3265|WGS 84 / SCAR IMW ST21-24||4326|lcc|lat_0=-90 lon_0=-48 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3266|WGS 84 / SCAR IMW ST25-28||4326|lcc|lat_0=-90 lon_0=-24 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3267|WGS 84 / SCAR IMW ST29-32||4326|lcc|lat_0=-90 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3268|WGS 84 / SCAR IMW ST33-36||4326|lcc|lat_0=-90 lon_0=24 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3269|WGS 84 / SCAR IMW ST37-40||4326|lcc|lat_0=-90 lon_0=48 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3270|WGS 84 / SCAR IMW ST41-44||4326|lcc|lat_0=-90 lon_0=72 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3271|WGS 84 / SCAR IMW ST45-48||4326|lcc|lat_0=-90 lon_0=96 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3272|WGS 84 / SCAR IMW ST49-52||4326|lcc|lat_0=-90 lon_0=120 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3273|WGS 84 / SCAR IMW ST53-56||4326|lcc|lat_0=-90 lon_0=144 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3274|WGS 84 / SCAR IMW ST57-60||4326|lcc|lat_0=-90 lon_0=168 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3275|WGS 84 / SCAR IMW SU01-05||4326|stere|lat_0=-90 lon_0=-165 lat_ts=-80.238611111111|9001|n
3276|WGS 84 / SCAR IMW SU06-10||4326|stere|lat_0=-90 lon_0=-135 lat_ts=-80.238611111111|9001|n
3277|WGS 84 / SCAR IMW SU11-15||4326|stere|lat_0=-90 lon_0=-105 lat_ts=-80.238611111111|9001|n
3278|WGS 84 / SCAR IMW SU16-20||4326|stere|lat_0=-90 lon_0=-75 lat_ts=-80.238611111111|9001|n
3279|WGS 84 / SCAR IMW SU21-25||4326|stere|lat_0=-90 lon_0=-45 lat_ts=-80.238611111111|9001|n
3280|WGS 84 / SCAR IMW SU26-30||4326|stere|lat_0=-90 lon_0=-15 lat_ts=-80.238611111111|9001|n
3281|WGS 84 / SCAR IMW SU31-35||4326|stere|lat_0=-90 lon_0=15 lat_ts=-80.238611111111|9001|n
3282|WGS 84 / SCAR IMW SU36-40||4326|stere|lat_0=-90 lon_0=45 lat_ts=-80.238611111111|9001|n
3283|WGS 84 / SCAR IMW SU41-45||4326|stere|lat_0=-90 lon_0=75 lat_ts=-80.238611111111|9001|n
3284|WGS 84 / SCAR IMW SU46-50||4326|stere|lat_0=-90 lon_0=105 lat_ts=-80.238611111111|9001|n
3285|WGS 84 / SCAR IMW SU51-55||4326|stere|lat_0=-90 lon_0=135 lat_ts=-80.238611111111|9001|n
3286|WGS 84 / SCAR IMW SU56-60||4326|stere|lat_0=-90 lon_0=165 lat_ts=-80.238611111111|9001|n
3287|WGS 84 / SCAR IMW SV01-10||4326|stere|lat_0=-90 lon_0=-150 lat_ts=-80.238611111111|9001|n
3288|WGS 84 / SCAR IMW SV11-20||4326|stere|lat_0=-90 lon_0=-90 lat_ts=-80.238611111111|9001|n
3289|WGS 84 / SCAR IMW SV21-30||4326|stere|lat_0=-90 lon_0=-30 lat_ts=-80.238611111111|9001|n
3290|WGS 84 / SCAR IMW SV31-40||4326|stere|lat_0=-90 lon_0=30 lat_ts=-80.238611111111|9001|n
3291|WGS 84 / SCAR IMW SV41-50||4326|stere|lat_0=-90 lon_0=90 lat_ts=-80.238611111111|9001|n
3292|WGS 84 / SCAR IMW SV51-60||4326|stere|lat_0=-90 lon_0=150 lat_ts=-80.238611111111|9001|n
3293|WGS 84 / SCAR IMW SW01-60||4326|stere|lat_0=-90 lat_ts=-80.238611111111|9001|n
3294|WGS 84 / USGS Transantarctic Mountains|WGS_1984_USGS_Transantarctic_Mountains|4326|lcc|lat_0=-78 lon_0=162 lat_1=-79.333333333333 lat_2=-76.666666666667|9001|N
3295|Guam 1963 / Yap Islands|Guam_1963_Yap_Islands|4675|aeqd|lat_0=9.5467083333333 lon_0=138.16874444444 x_0=40000 y_0=60000|9001
3296|RGPF / UTM zone 5S|RGPF_UTM_Zone_5S|4687|tmerc|lon_0=-153 k_0=0.9996 x_0=500000 y_0=10000000|9001
3297|RGPF / UTM zone 6S|RGPF_UTM_Zone_6S|4687|tmerc|lon_0=-147 k_0=0.9996 x_0=500000 y_0=10000000|9001
3298|RGPF / UTM zone 7S|RGPF_UTM_Zone_7S|4687|tmerc|lon_0=-141 k_0=0.9996 x_0=500000 y_0=10000000|9001
3299|RGPF / UTM zone 8S|RGPF_UTM_Zone_8S|4687|tmerc|lon_0=-135 k_0=0.9996 x_0=500000 y_0=10000000|9001
3300|Estonian Coordinate System of 1992|Estonian_Coordinate_System_of_1992|4133|lcc|lat_0=57.517553930556 lon_0=24 lat_1=58 lat_2=59.333333333333 x_0=500000 y_0=6375000|9001|NY
3301|Estonian Coordinate System of 1997|Estonia_1997_Estonia_National_Grid|4180|lcc|lat_0=57.517553930556 lon_0=24 lat_1=58 lat_2=59.333333333333 x_0=500000 y_0=6375000|9001|NY
3302|IGN63 Hiva Oa / UTM zone 7S|IGN63_Hiva_Oa_UTM_Zone_7S|4689|tmerc|lon_0=-141 k_0=0.9996 x_0=500000 y_0=10000000|9001
3303|Fatu Iva 72 / UTM zone 7S|Fatu_Iva_1972_UTM_Zone_7S|4688|tmerc|lon_0=-141 k_0=0.9996 x_0=500000 y_0=10000000|9001
3304|Tahiti 79 / UTM zone 6S|Tahiti_1979_UTM_Zone_6S|4690|tmerc|lon_0=-147 k_0=0.9996 x_0=500000 y_0=10000000|9001
3305|Moorea 87 / UTM zone 6S|Moorea_1987_UTM_Zone_6S|4691|tmerc|lon_0=-147 k_0=0.9996 x_0=500000 y_0=10000000|9001
3306|Maupiti 83 / UTM zone 5S|Maupiti_1983_UTM_Zone_5S|4692|tmerc|lon_0=-153 k_0=0.9996 x_0=500000 y_0=10000000|9001
3307|Nakhl-e Ghanem / UTM zone 39N|Nakhl-e_Ghanem_UTM_Zone_39N|4693|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
3308|GDA94 / NSW Lambert|GDA_1994_NSW_Lambert|4283|lcc|lat_0=-33.25 lon_0=147 lat_1=-35.75 lat_2=-30.75 x_0=9300000 y_0=4500000|9001|N
3309|NAD27 / California Albers|NAD_1927_California_Teale_Albers|4267|aea|lon_0=-120 lat_1=34 lat_2=40.5 y_0=-4000000|9001
3310|NAD83 / California Albers|NAD_1983_California_Teale_Albers|4269|aea|lon_0=-120 lat_1=34 lat_2=40.5 y_0=-4000000|9001
3311|NAD83(HARN) / California Albers|NAD_1983_HARN_California_Teale_Albers|4152|aea|lon_0=-120 lat_1=34 lat_2=40.5 y_0=-4000000|9001
3312|CSG67 / UTM zone 21N|CSG_1967_UTM_Zone_21N|4623|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
3313|RGFG95 / UTM zone 21N|RGFG_1995_UTM_Zone_21N|4624|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
3316|Kasai 1953 / Congo TM zone 22|Kasai_1953_Congo_TM_Zone_22|4696|tmerc|lon_0=22 k_0=0.9999 x_0=500000 y_0=10000000|9001
3317|Kasai 1953 / Congo TM zone 24|Kasai_1953_Congo_TM_Zone_24|4696|tmerc|lon_0=24 k_0=0.9999 x_0=500000 y_0=10000000|9001
3318|IGC 1962 / Congo TM zone 12|IGC_1962_Congo_TM_Zone_12|4697|tmerc|lon_0=12 k_0=0.9999 x_0=500000 y_0=10000000|9001
3319|IGC 1962 / Congo TM zone 14|IGC_1962_Congo_TM_Zone_14|4697|tmerc|lon_0=14 k_0=0.9999 x_0=500000 y_0=10000000|9001
3320|IGC 1962 / Congo TM zone 16|IGC_1962_Congo_TM_Zone_16|4697|tmerc|lon_0=16 k_0=0.9999 x_0=500000 y_0=10000000|9001
3321|IGC 1962 / Congo TM zone 18|IGC_1962_Congo_TM_Zone_18|4697|tmerc|lon_0=18 k_0=0.9999 x_0=500000 y_0=10000000|9001
3322|IGC 1962 / Congo TM zone 20|IGC_1962_Congo_TM_Zone_20|4697|tmerc|lon_0=20 k_0=0.9999 x_0=500000 y_0=10000000|9001
3323|IGC 1962 / Congo TM zone 22|IGC_1962_Congo_TM_Zone_22|4697|tmerc|lon_0=22 k_0=0.9999 x_0=500000 y_0=10000000|9001
3324|IGC 1962 / Congo TM zone 24|IGC_1962_Congo_TM_Zone_24|4697|tmerc|lon_0=24 k_0=0.9999 x_0=500000 y_0=10000000|9001
3325|IGC 1962 / Congo TM zone 26|IGC_1962_Congo_TM_Zone_26|4697|tmerc|lon_0=26 k_0=0.9999 x_0=500000 y_0=10000000|9001
3326|IGC 1962 / Congo TM zone 28|IGC_1962_Congo_TM_Zone_28|4697|tmerc|lon_0=28 k_0=0.9999 x_0=500000 y_0=10000000|9001
3327|IGC 1962 / Congo TM zone 30|IGC_1962_Congo_TM_Zone_30|4697|tmerc|lon_0=30 k_0=0.9999 x_0=500000 y_0=10000000|9001
3328|Pulkovo 1942(58) / GUGiK-80|Pulkovo_1942_Adj_1958_GUGiK-80|4179|sterea|lat_0=52.166666666667 lon_0=19.166666666667 k_0=0.999714 x_0=500000 y_0=500000|9001|Y
3329|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 5|Pulkovo_1942_Adj_1958_3_Degree_GK_Zone_5|4179|tmerc|lon_0=15 x_0=5500000|9001|Y
3330|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 6|Pulkovo_1942_Adj_1958_3_Degree_GK_Zone_6|4179|tmerc|lon_0=18 x_0=6500000|9001|Y
3331|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 7|Pulkovo_1942_Adj_1958_3_Degree_GK_Zone_7|4179|tmerc|lon_0=21 x_0=7500000|9001|Y
3332|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 8|Pulkovo_1942_Adj_1958_3_Degree_GK_Zone_8|4179|tmerc|lon_0=24 x_0=8500000|9001|Y
3333|Pulkovo 1942(58) / Gauss-Kruger zone 3|Pulkovo_1942_Adj_1958_GK_Zone_3|4179|tmerc|lon_0=15 x_0=3500000|9001|Y
3334|Pulkovo 1942(58) / Gauss-Kruger zone 4|Pulkovo_1942_Adj_1958_GK_Zone_4|4179|tmerc|lon_0=21 x_0=4500000|9001|Y
3335|Pulkovo 1942(58) / Gauss-Kruger zone 5|Pulkovo_1942_Adj_1958_GK_Zone_5|4179|tmerc|lon_0=27 x_0=5500000|9001|Y
3336|IGN 1962 Kerguelen / UTM zone 42S|Kerguelen_Island_1949_UTM_42S|4698|tmerc|lon_0=69 k_0=0.9996 x_0=500000 y_0=10000000|9001
3337|Le Pouce 1934 / Mauritius Grid|Le_Pouce_1934_Mauritius_Grid|4699|lcc|lat_0=-20.195069444444 lon_0=57.521827777778 lat_1=-20.195069444444 lat_2=-20.195069444444 x_0=1000000 y_0=1000000|9001
3338|NAD83 / Alaska Albers|NAD_1983_Alaska_Albers|4269|aea|lat_0=50 lon_0=-154 lat_1=55 lat_2=65|9001
3339|IGCB 1955 / Congo TM zone 12|IGCB_1955_Congo_TM_Zone_12|4701|tmerc|lon_0=12 k_0=0.9999 x_0=500000 y_0=10000000|9001
3340|IGCB 1955 / Congo TM zone 14|IGCB_1955_Congo_TM_Zone_14|4701|tmerc|lon_0=14 k_0=0.9999 x_0=500000 y_0=10000000|9001
3341|IGCB 1955 / Congo TM zone 16|IGCB_1955_Congo_TM_Zone_16|4701|tmerc|lon_0=16 k_0=0.9999 x_0=500000 y_0=10000000|9001
3342|IGCB 1955 / UTM zone 33S|IGCB_1955_UTM_Zone_33S|4701|tmerc|lon_0=15 k_0=0.9996 x_0=500000 y_0=10000000|9001
3343|Mauritania 1999 / UTM zone 28N|Mauritania_1999_UTM_Zone_28N|4702|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
3344|Mauritania 1999 / UTM zone 29N|Mauritania_1999_UTM_Zone_29N|4702|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
3345|Mauritania 1999 / UTM zone 30N|Mauritania_1999_UTM_Zone_30N|4702|tmerc|lon_0=-3 k_0=0.9996 x_0=500000|9001
3346|LKS94 / Lithuania TM|LKS_1994_Lithuania_TM|4669|tmerc|lon_0=24 k_0=0.9998 x_0=500000|9001|Y
3347|NAD83 / Statistics Canada Lambert|NAD_1983_Statistics_Canada_Lambert|4269|lcc|lat_0=63.390675 lon_0=-91.866666666667 lat_1=49 lat_2=77 x_0=6200000 y_0=3000000|9001
3348|NAD83(CSRS) / Statistics Canada Lambert|NAD_1983_CSRS_Statistics_Canada_Lambert|4617|lcc|lat_0=63.390675 lon_0=-91.866666666667 lat_1=49 lat_2=77 x_0=6200000 y_0=3000000|9001
3350|Pulkovo 1942 / CS63 zone C0|Pulkovo_1942_CS63_Zone_C0|4284|tmerc|lat_0=0.1 lon_0=21.95 x_0=250000|9001|Y
3351|Pulkovo 1942 / CS63 zone C1|Pulkovo_1942_CS63_Zone_C1|4284|tmerc|lat_0=0.1 lon_0=24.95 x_0=1250000|9001|Y
3352|Pulkovo 1942 / CS63 zone C2|Pulkovo_1942_CS63_Zone_C2|4284|tmerc|lat_0=0.1 lon_0=27.95 x_0=2250000|9001|Y
3353|Mhast (onshore) / UTM zone 32S|Mhast_Onshore_UTM_Zone_32S|4704|tmerc|lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|9001
3354|Mhast (offshore) / UTM zone 32S|Mhast_Offshore_UTM_Zone_32S|4705|tmerc|lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|9001
3355|Egypt Gulf of Suez S-650 TL / Red Belt|Egypt_Gulf_of_Suez_S-650_TL_Red_Belt|4706|tmerc|lat_0=30 lon_0=31 x_0=615000 y_0=810000|9001
3358|NAD83(HARN) / North Carolina|NAD_1983_HARN_StatePlane_North_Carolina_FIPS_3200|4152|lcc|lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.22|9001|N
3360|NAD83(HARN) / South Carolina|NAD_1983_HARN_StatePlane_South_Carolina_FIPS_3900|4152|lcc|lat_0=31.833333333333 lon_0=-81 lat_1=32.5 lat_2=34.833333333333 x_0=609600|9001|N
3361|NAD83(HARN) / South Carolina (ft)|NAD_1983_HARN_StatePlane_South_Carolina_FIPS_3900_Feet_Intl|4152|lcc|lat_0=31.833333333333 lon_0=-81 lat_1=32.5 lat_2=34.833333333333 x_0=609600|9002|N
3362|NAD83(HARN) / Pennsylvania North|NAD_1983_HARN_StatePlane_Pennsylvania_North_FIPS_3701|4152|lcc|lat_0=40.166666666667 lon_0=-77.75 lat_1=40.883333333333 lat_2=41.95 x_0=600000|9001|N
3363|NAD83(HARN) / Pennsylvania North (ftUS)|NAD_1983_HARN_StatePlane_Pennsylvania_North_FIPS_3701_Feet|4152|lcc|lat_0=40.166666666667 lon_0=-77.75 lat_1=40.883333333333 lat_2=41.95 x_0=600000|9003|N
3364|NAD83(HARN) / Pennsylvania South|NAD_1983_HARN_StatePlane_Pennsylvania_South_FIPS_3702|4152|lcc|lat_0=39.333333333333 lon_0=-77.75 lat_1=39.933333333333 lat_2=40.966666666667 x_0=600000|9001|N
3365|NAD83(HARN) / Pennsylvania South (ftUS)|NAD_1983_HARN_StatePlane_Pennsylvania_South_FIPS_3702_Feet|4152|lcc|lat_0=39.333333333333 lon_0=-77.75 lat_1=39.933333333333 lat_2=40.966666666667 x_0=600000|9003|N
3367|IGN Astro 1960 / UTM zone 28N|IGN_Astro_1960_UTM_Zone_28N|4700|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
3368|IGN Astro 1960 / UTM zone 29N|IGN_Astro_1960_UTM_Zone_29N|4700|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
3369|IGN Astro 1960 / UTM zone 30N|IGN_Astro_1960_UTM_Zone_30N|4700|tmerc|lon_0=-3 k_0=0.9996 x_0=500000|9001
3370|NAD27 / UTM zone 59N|NAD_1927_UTM_Zone_59N|4267|tmerc|lon_0=171 k_0=0.9996 x_0=500000|9001
3371|NAD27 / UTM zone 60N|NAD_1927_UTM_Zone_60N|4267|tmerc|lon_0=177 k_0=0.9996 x_0=500000|9001
3372|NAD83 / UTM zone 59N|NAD_1983_UTM_Zone_59N|4269|tmerc|lon_0=171 k_0=0.9996 x_0=500000|9001
3373|NAD83 / UTM zone 60N|NAD_1983_UTM_Zone_60N|4269|tmerc|lon_0=177 k_0=0.9996 x_0=500000|9001
3374|FD54 / UTM zone 29N|FD_1954_UTM_Zone_29N|4741|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
3375|GDM2000 / Peninsula RSO|GDM_2000_MRSO_Peninsular_Malaysia|4742|omerc_natural|lat_0=4 lon_0=102.25 alpha=323.02579646667 gamma=323.13010236111 k_0=0.99984 x_0=804671|9001
3376|GDM2000 / East Malaysia BRSO|GDM_2000_BRSO_East_Malaysia|4742|omerc_natural|lat_0=4 lon_0=115 alpha=53.31580995 gamma=53.130102361111 k_0=0.99984|9001
3377|GDM2000 / Johor Grid|GDM_2000_State_Cassini_Johor|4742|cass|lat_0=2.1216797444444 lon_0=103.42793623611 x_0=-14810.562 y_0=8758.32|9001
3378|GDM2000 / Sembilan and Melaka Grid|GDM_2000_State_Cassini_Negeri_Sembilan_and_Melaka|4742|cass|lat_0=2.6823476361111 lon_0=101.97490504167 x_0=3673.785 y_0=-4240.573|9001
3379|GDM2000 / Pahang Grid|GDM_2000_State_Cassini_Pahang|4742|cass|lat_0=3.7693880888889 lon_0=102.36829898333 x_0=-7368.228 y_0=6485.858|9001
3380|GDM2000 / Selangor Grid|GDM_2000_State_Cassini_Selangor|4742|cass|lat_0=3.68464905 lon_0=101.38910791389 x_0=-34836.161 y_0=56464.049|9001
3381|GDM2000 / Terengganu Grid|GDM_2000_State_Cassini_Terengganu|4742|cass|lat_0=4.9762852 lon_0=103.070275625 x_0=19594.245 y_0=3371.895|9001
3382|GDM2000 / Pinang Grid|GDM_2000_State_Cassini_Pulau_Pinang_and_Seberang_Perai|4742|cass|lat_0=5.4215175416667 lon_0=100.34437696389 x_0=-23.414 y_0=62.283|9001
3383|GDM2000 / Kedah and Perlis Grid|GDM_2000_State_Cassini_Perlis|4742|cass|lat_0=5.9646727138889 lon_0=100.63637111111|9001
3384|GDM2000 / Perak Grid|GDM_2000_State_Cassini_Perak|4742|cass|lat_0=4.8590630222222 lon_0=100.81541058611 x_0=-1.769 y_0=133454.779|9001
3385|GDM2000 / Kelantan Grid|GDM_2000_State_Cassini_Kelantan|4742|cass|lat_0=5.9725436583333 lon_0=102.29524166944 x_0=13227.851 y_0=8739.894|9001
3386|KKJ / Finland zone 0|KKJ_Finland_Zone_0|4123|tmerc|lon_0=18 x_0=500000|9001|Y
3387|KKJ / Finland zone 5|KKJ_Finland_Zone_5|4123|tmerc|lon_0=33 x_0=5500000|9001|Y
3388|Pulkovo 1942 / Caspian Sea Mercator|Pulkovo_1942_Caspian_Sea_Mercator|4284|merc|lon_0=51 lat_ts=42|9001|Y
3389|Pulkovo 1942 / 3-degree Gauss-Kruger zone 60|Pulkovo_1942_3_Degree_GK_Zone_60|4284|tmerc|lon_0=180 x_0=60500000|9001|Y
3390|Pulkovo 1995 / 3-degree Gauss-Kruger zone 60|Pulkovo_1995_3_Degree_GK_Zone_60|4200|tmerc|lon_0=180 x_0=60500000|9001|Y
3391|Karbala 1979 / UTM zone 37N|Karbala_1979_Polservice_UTM_Zone_37N|4743|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
3392|Karbala 1979 / UTM zone 38N|Karbala_1979_Polservice_UTM_Zone_38N|4743|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
3393|Karbala 1979 / UTM zone 39N|Karbala_1979_Polservice_UTM_Zone_39N|4743|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
3394|Nahrwan 1934 / Iraq zone|Nahrwan_1934_Iraq_Zone|4744|lcc|lat_0=32.5 lon_0=45 lat_1=32.5 lat_2=32.5 k_0=0.9987864078 x_0=1500000 y_0=1166200|9001
3395|WGS 84 / World Mercator|WGS_1984_World_Mercator|4326|merc||9001
3396|PD/83 / 3-degree Gauss-Kruger zone 3|PD/83_GK_Zone_3|4746|tmerc|lon_0=9 x_0=3500000|9001|Y
3397|PD/83 / 3-degree Gauss-Kruger zone 4|PD/83_GK_Zone_4|4746|tmerc|lon_0=12 x_0=4500000|9001|Y
3398|RD/83 / 3-degree Gauss-Kruger zone 4|RD/83_GK_Zone_4|4745|tmerc|lon_0=12 x_0=4500000|9001|Y
3399|RD/83 / 3-degree Gauss-Kruger zone 5|RD/83_GK_Zone_5|4745|tmerc|lon_0=15 x_0=5500000|9001|Y
3400|NAD83 / Alberta 10-TM (Forest)|NAD_1983_10TM_AEP_Forest|4269|tmerc|lon_0=-115 k_0=0.9992 x_0=500000|9001
3401|NAD83 / Alberta 10-TM (Resource)|NAD_1983_10TM_AEP_Resource|4269|tmerc|lon_0=-115 k_0=0.9992|9001
3402|NAD83(CSRS) / Alberta 10-TM (Forest)|NAD_1983_CSRS_10TM_AEP_Forest|4617|tmerc|lon_0=-115 k_0=0.9992 x_0=500000|9001
3403|NAD83(CSRS) / Alberta 10-TM (Resource)|NAD_1983_CSRS_10TM_AEP_Resource|4617|tmerc|lon_0=-115 k_0=0.9992|9001
3404|NAD83(HARN) / North Carolina (ftUS)|NAD_1983_HARN_StatePlane_North_Carolina_FIPS_3200_Feet|4152|lcc|lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.21920244|9003|N
3405|VN-2000 / UTM zone 48N|VN_2000_UTM_Zone_48N|4756|tmerc|lon_0=105 k_0=0.9996 x_0=500000|9001
3406|VN-2000 / UTM zone 49N|VN_2000_UTM_Zone_49N|4756|tmerc|lon_0=111 k_0=0.9996 x_0=500000|9001
3407|Hong Kong 1963 Grid System|Hong_Kong_1963_Grid_System|4738|cass|lat_0=22.312133333333 lon_0=114.17855555556 x_0=40243.577756042 y_0=19069.933515126|9005|Y
3413|WGS 84 / NSIDC Sea Ice Polar Stereographic North|WGS_1984_NSIDC_Sea_Ice_Polar_Stereographic_North|4326|stere|lat_0=90 lon_0=-45 lat_ts=70|9001|s
3414|SVY21 / Singapore TM|SVY21_Singapore_TM|4757|tmerc|lat_0=1.3666666666667 lon_0=103.83333333333 x_0=28001.642 y_0=38744.572|9001|Y
3415|WGS 72BE / South China Sea Lambert|WGS_1972_BE_South_China_Sea_Lambert|4324|lcc|lat_0=21 lon_0=114 lat_1=18 lat_2=24 x_0=500000 y_0=500000|9001
3416|ETRS89 / Austria Lambert|ETRS_1989_Austria_Lambert|4258|lcc|lat_0=47.5 lon_0=13.333333333333 lat_1=46 lat_2=49 x_0=400000 y_0=400000|9001|NY
3417|NAD83 / Iowa North (ftUS)|NAD_1983_StatePlane_Iowa_North_FIPS_1401_Feet|4269|lcc|lat_0=41.5 lon_0=-93.5 lat_1=42.066666666667 lat_2=43.266666666667 x_0=1500000 y_0=999999.99998984|9003|N
3418|NAD83 / Iowa South (ftUS)|NAD_1983_StatePlane_Iowa_South_FIPS_1402_Feet|4269|lcc|lat_0=40 lon_0=-93.5 lat_1=40.616666666667 lat_2=41.783333333333 x_0=500000.00001016|9003|N
3419|NAD83 / Kansas North (ftUS)|NAD_1983_StatePlane_Kansas_North_FIPS_1501_Feet|4269|lcc|lat_0=38.333333333333 lon_0=-98 lat_1=38.716666666667 lat_2=39.783333333333 x_0=399999.99998984|9003|N
3420|NAD83 / Kansas South (ftUS)|NAD_1983_StatePlane_Kansas_South_FIPS_1502_Feet|4269|lcc|lat_0=36.666666666667 lon_0=-98.5 lat_1=37.266666666667 lat_2=38.566666666667 x_0=399999.99998984 y_0=399999.99998984|9003|N
3421|NAD83 / Nevada East (ftUS)|NAD_1983_StatePlane_Nevada_East_FIPS_2701_Feet|4269|tmerc|lat_0=34.75 lon_0=-115.58333333333 k_0=0.9999 x_0=200000.00001016 y_0=8000000.0000102|9003
3422|NAD83 / Nevada Central (ftUS)|NAD_1983_StatePlane_Nevada_Central_FIPS_2702_Feet|4269|tmerc|lat_0=34.75 lon_0=-116.66666666667 k_0=0.9999 x_0=500000.00001016 y_0=6000000|9003
3423|NAD83 / Nevada West (ftUS)|NAD_1983_StatePlane_Nevada_West_FIPS_2703_Feet|4269|tmerc|lat_0=34.75 lon_0=-118.58333333333 k_0=0.9999 x_0=800000.00001016 y_0=3999999.9999898|9003
3424|NAD83 / New Jersey (ftUS)|NAD_1983_StatePlane_New_Jersey_FIPS_2900_Feet|4269|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9003
3425|NAD83(HARN) / Iowa North (ftUS)|NAD_1983_HARN_StatePlane_Iowa_North_FIPS_1401_Feet|4152|lcc|lat_0=41.5 lon_0=-93.5 lat_1=42.066666666667 lat_2=43.266666666667 x_0=1500000 y_0=999999.99998984|9003|N
3426|NAD83(HARN) / Iowa South (ftUS)|NAD_1983_HARN_StatePlane_Iowa_South_FIPS_1402_Feet|4152|lcc|lat_0=40 lon_0=-93.5 lat_1=40.616666666667 lat_2=41.783333333333 x_0=500000.00001016|9003|N
3427|NAD83(HARN) / Kansas North (ftUS)|NAD_1983_HARN_StatePlane_Kansas_North_FIPS_1501_Feet|4152|lcc|lat_0=38.333333333333 lon_0=-98 lat_1=38.716666666667 lat_2=39.783333333333 x_0=399999.99998984|9003|N
3428|NAD83(HARN) / Kansas South (ftUS)|NAD_1983_HARN_StatePlane_Kansas_South_FIPS_1502_Feet|4152|lcc|lat_0=36.666666666667 lon_0=-98.5 lat_1=37.266666666667 lat_2=38.566666666667 x_0=399999.99998984 y_0=399999.99998984|9003|N
3429|NAD83(HARN) / Nevada East (ftUS)|NAD_1983_HARN_StatePlane_Nevada_East_FIPS_2701_Feet|4152|tmerc|lat_0=34.75 lon_0=-115.58333333333 k_0=0.9999 x_0=200000.00001016 y_0=8000000.0000102|9003
3430|NAD83(HARN) / Nevada Central (ftUS)|NAD_1983_HARN_StatePlane_Nevada_Central_FIPS_2702_Feet|4152|tmerc|lat_0=34.75 lon_0=-116.66666666667 k_0=0.9999 x_0=500000.00001016 y_0=6000000|9003
3431|NAD83(HARN) / Nevada West (ftUS)|NAD_1983_HARN_StatePlane_Nevada_West_FIPS_2703_Feet|4152|tmerc|lat_0=34.75 lon_0=-118.58333333333 k_0=0.9999 x_0=800000.00001016 y_0=3999999.9999898|9003
3432|NAD83(HARN) / New Jersey (ftUS)|NAD_1983_HARN_StatePlane_New_Jersey_FIPS_2900_Feet|4152|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9003
3433|NAD83 / Arkansas North (ftUS)|NAD_1983_StatePlane_Arkansas_North_FIPS_0301_Feet|4269|lcc|lat_0=34.333333333333 lon_0=-92 lat_1=34.933333333333 lat_2=36.233333333333 x_0=399999.99998984|9003|N
3434|NAD83 / Arkansas South (ftUS)|NAD_1983_StatePlane_Arkansas_South_FIPS_0302_Feet|4269|lcc|lat_0=32.666666666667 lon_0=-92 lat_1=33.3 lat_2=34.766666666667 x_0=399999.99998984 y_0=399999.99998984|9003|N
3435|NAD83 / Illinois East (ftUS)|NAD_1983_StatePlane_Illinois_East_FIPS_1201_Feet|4269|tmerc|lat_0=36.666666666667 lon_0=-88.333333333333 k_0=0.999975 x_0=300000|9003
3436|NAD83 / Illinois West (ftUS)|NAD_1983_StatePlane_Illinois_West_FIPS_1202_Feet|4269|tmerc|lat_0=36.666666666667 lon_0=-90.166666666667 k_0=0.999941177 x_0=699999.99998984|9003
3437|NAD83 / New Hampshire (ftUS)|NAD_1983_StatePlane_New_Hampshire_FIPS_2800_Feet|4269|tmerc|lat_0=42.5 lon_0=-71.666666666667 k_0=0.999966667 x_0=300000|9003
3438|NAD83 / Rhode Island (ftUS)|NAD_1983_StatePlane_Rhode_Island_FIPS_3800_Feet|4269|tmerc|lat_0=41.083333333333 lon_0=-71.5 k_0=0.99999375 x_0=99999.99998984|9003
3439|PSD93 / UTM zone 39N|PDO_1993_UTM_Zone_39N|4134|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
3440|PSD93 / UTM zone 40N|PDO_1993_UTM_Zone_40N|4134|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
3441|NAD83(HARN) / Arkansas North (ftUS)|NAD_1983_HARN_StatePlane_Arkansas_North_FIPS_0301_Feet|4152|lcc|lat_0=34.333333333333 lon_0=-92 lat_1=34.933333333333 lat_2=36.233333333333 x_0=399999.99998984|9003|N
3442|NAD83(HARN) / Arkansas South (ftUS)|NAD_1983_HARN_StatePlane_Arkansas_South_FIPS_0302_Feet|4152|lcc|lat_0=32.666666666667 lon_0=-92 lat_1=33.3 lat_2=34.766666666667 x_0=399999.99998984 y_0=399999.99998984|9003|N
3443|NAD83(HARN) / Illinois East (ftUS)|NAD_1983_HARN_StatePlane_Illinois_East_FIPS_1201_Feet|4152|tmerc|lat_0=36.666666666667 lon_0=-88.333333333333 k_0=0.999975 x_0=300000|9003
3444|NAD83(HARN) / Illinois West (ftUS)|NAD_1983_HARN_StatePlane_Illinois_West_FIPS_1202_Feet|4152|tmerc|lat_0=36.666666666667 lon_0=-90.166666666667 k_0=0.999941177 x_0=699999.99998984|9003
3445|NAD83(HARN) / New Hampshire (ftUS)|NAD_1983_HARN_StatePlane_New_Hampshire_FIPS_2800_Feet|4152|tmerc|lat_0=42.5 lon_0=-71.666666666667 k_0=0.999966667 x_0=300000|9003
3446|NAD83(HARN) / Rhode Island (ftUS)|NAD_1983_HARN_StatePlane_Rhode_Island_FIPS_3800_Feet|4152|tmerc|lat_0=41.083333333333 lon_0=-71.5 k_0=0.99999375 x_0=99999.99998984|9003
3447|ETRS89 / Belgian Lambert 2005|Belge_Lambert_2005|4258|lcc|lat_0=50.797815 lon_0=4.3592158333333 lat_1=49.833333333333 lat_2=51.166666666667 x_0=150328 y_0=166262|9001
3448|JAD2001 / Jamaica Metric Grid|JAD_2001_Jamaica_Grid|4758|lcc|lat_0=18 lon_0=-77 lat_1=18 lat_2=18 x_0=750000 y_0=650000|9001
3449|JAD2001 / UTM zone 17N|JAD_2001_UTM_Zone_17N|4758|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
3450|JAD2001 / UTM zone 18N|JAD_2001_UTM_Zone_18N|4758|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
3451|NAD83 / Louisiana North (ftUS)|NAD_1983_StatePlane_Louisiana_North_FIPS_1701_Feet|4269|lcc|lat_0=30.5 lon_0=-92.5 lat_1=31.166666666667 lat_2=32.666666666667 x_0=999999.99998984|9003|N
3452|NAD83 / Louisiana South (ftUS)|NAD_1983_StatePlane_Louisiana_South_FIPS_1702_Feet|4269|lcc|lat_0=28.5 lon_0=-91.333333333333 lat_1=29.3 lat_2=30.7 x_0=999999.99998984|9003|N
3453|NAD83 / Louisiana Offshore (ftUS)|NAD_1983_StatePlane_Louisiana_Offshore_FIPS_1703_Feet|4269|lcc|lat_0=25.5 lon_0=-91.333333333333 lat_1=26.166666666667 lat_2=27.833333333333 x_0=999999.99998984|9003|N
3455|NAD83 / South Dakota South (ftUS)|NAD_1983_StatePlane_South_Dakota_South_FIPS_4002_Feet|4269|lcc|lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=42.833333333333 lat_2=44.4 x_0=600000|9003|N
3456|NAD83(HARN) / Louisiana North (ftUS)|NAD_1983_HARN_StatePlane_Louisiana_North_FIPS_1701_Feet|4152|lcc|lat_0=30.5 lon_0=-92.5 lat_1=31.166666666667 lat_2=32.666666666667 x_0=999999.99998984|9003|N
3457|NAD83(HARN) / Louisiana South (ftUS)|NAD_1983_HARN_StatePlane_Louisiana_South_FIPS_1702_Feet|4152|lcc|lat_0=28.5 lon_0=-91.333333333333 lat_1=29.3 lat_2=30.7 x_0=999999.99998984|9003|N
3458|NAD83(HARN) / South Dakota North (ftUS)|NAD_1983_HARN_StatePlane_South_Dakota_North_FIPS_4001_Feet|4152|lcc|lat_0=43.833333333333 lon_0=-100 lat_1=44.416666666667 lat_2=45.683333333333 x_0=600000|9003|N
3459|NAD83(HARN) / South Dakota South (ftUS)|NAD_1983_HARN_StatePlane_South_Dakota_South_FIPS_4002_Feet|4152|lcc|lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=42.833333333333 lat_2=44.4 x_0=600000|9003|N
3460|Fiji 1986 / Fiji Map Grid|Fiji_1986_Fiji_Map_Grid|4720|tmerc|lat_0=-17 lon_0=178.75 k_0=0.99985 x_0=2000000 y_0=4000000|9001
3461|Dabola 1981 / UTM zone 28N|Dabola_1981_UTM_Zone_28N|4155|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
3462|Dabola 1981 / UTM zone 29N|Dabola_1981_UTM_Zone_29N|4155|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
3463|NAD83 / Maine CS2000 Central|NAD_1983_Maine_2000_Central_Zone|4269|tmerc|lat_0=43.5 lon_0=-69.125 k_0=0.99998 x_0=500000|9001
3464|NAD83(HARN) / Maine CS2000 Central|NAD_1983_HARN_Maine_2000_Central_Zone|4152|tmerc|lat_0=43.5 lon_0=-69.125 k_0=0.99998 x_0=500000|9001
3465|NAD83(NSRS2007) / Alabama East|NAD_1983_NSRS2007_StatePlane_Alabama_East_FIPS_0101|4759|tmerc|lat_0=30.5 lon_0=-85.833333333333 k_0=0.99996 x_0=200000|9001
3466|NAD83(NSRS2007) / Alabama West|NAD_1983_NSRS2007_StatePlane_Alabama_West_FIPS_0102|4759|tmerc|lat_0=30 lon_0=-87.5 k_0=0.999933333 x_0=600000|9001
3467|NAD83(NSRS2007) / Alaska Albers|NAD_1983_NSRS2007_Alaska_Albers|4759|aea|lat_0=50 lon_0=-154 lat_1=55 lat_2=65|9001
3468|NAD83(NSRS2007) / Alaska zone 1|NAD_1983_NSRS2007_StatePlane_Alaska_1_FIPS_5001|4759|omerc_natural|lat_0=57 lon_0=-133.66666666667 alpha=323.13010236111 gamma=323.13010236111 k_0=0.9999 x_0=5000000 y_0=-5000000|9001
3469|NAD83(NSRS2007) / Alaska zone 2|NAD_1983_NSRS2007_StatePlane_Alaska_2_FIPS_5002|4759|tmerc|lat_0=54 lon_0=-142 k_0=0.9999 x_0=500000|9001
3470|NAD83(NSRS2007) / Alaska zone 3|NAD_1983_NSRS2007_StatePlane_Alaska_3_FIPS_5003|4759|tmerc|lat_0=54 lon_0=-146 k_0=0.9999 x_0=500000|9001
3471|NAD83(NSRS2007) / Alaska zone 4|NAD_1983_NSRS2007_StatePlane_Alaska_4_FIPS_5004|4759|tmerc|lat_0=54 lon_0=-150 k_0=0.9999 x_0=500000|9001
3472|NAD83(NSRS2007) / Alaska zone 5|NAD_1983_NSRS2007_StatePlane_Alaska_5_FIPS_5005|4759|tmerc|lat_0=54 lon_0=-154 k_0=0.9999 x_0=500000|9001
3473|NAD83(NSRS2007) / Alaska zone 6|NAD_1983_NSRS2007_StatePlane_Alaska_6_FIPS_5006|4759|tmerc|lat_0=54 lon_0=-158 k_0=0.9999 x_0=500000|9001
3474|NAD83(NSRS2007) / Alaska zone 7|NAD_1983_NSRS2007_StatePlane_Alaska_7_FIPS_5007|4759|tmerc|lat_0=54 lon_0=-162 k_0=0.9999 x_0=500000|9001
3475|NAD83(NSRS2007) / Alaska zone 8|NAD_1983_NSRS2007_StatePlane_Alaska_8_FIPS_5008|4759|tmerc|lat_0=54 lon_0=-166 k_0=0.9999 x_0=500000|9001
3476|NAD83(NSRS2007) / Alaska zone 9|NAD_1983_NSRS2007_StatePlane_Alaska_9_FIPS_5009|4759|tmerc|lat_0=54 lon_0=-170 k_0=0.9999 x_0=500000|9001
3477|NAD83(NSRS2007) / Alaska zone 10|NAD_1983_NSRS2007_StatePlane_Alaska_10_FIPS_5010|4759|lcc|lat_0=51 lon_0=-176 lat_1=51.833333333333 lat_2=53.833333333333 x_0=1000000|9001|N
3478|NAD83(NSRS2007) / Arizona Central|NAD_1983_NSRS2007_StatePlane_Arizona_Central_FIPS_0202|4759|tmerc|lat_0=31 lon_0=-111.91666666667 k_0=0.9999 x_0=213360|9001
3479|NAD83(NSRS2007) / Arizona Central (ft)|NAD_1983_NSRS2007_StatePlane_Arizona_Central_FIPS_0202_Ft_Intl|4759|tmerc|lat_0=31 lon_0=-111.91666666667 k_0=0.9999 x_0=213360|9002
3480|NAD83(NSRS2007) / Arizona East|NAD_1983_NSRS2007_StatePlane_Arizona_East_FIPS_0201|4759|tmerc|lat_0=31 lon_0=-110.16666666667 k_0=0.9999 x_0=213360|9001
3481|NAD83(NSRS2007) / Arizona East (ft)|NAD_1983_NSRS2007_StatePlane_Arizona_East_FIPS_0201_Ft_Intl|4759|tmerc|lat_0=31 lon_0=-110.16666666667 k_0=0.9999 x_0=213360|9002
3482|NAD83(NSRS2007) / Arizona West|NAD_1983_NSRS2007_StatePlane_Arizona_West_FIPS_0203|4759|tmerc|lat_0=31 lon_0=-113.75 k_0=0.999933333 x_0=213360|9001
3483|NAD83(NSRS2007) / Arizona West (ft)|NAD_1983_NSRS2007_StatePlane_Arizona_West_FIPS_0203_Ft_Intl|4759|tmerc|lat_0=31 lon_0=-113.75 k_0=0.999933333 x_0=213360|9002
3484|NAD83(NSRS2007) / Arkansas North|NAD_1983_NSRS2007_StatePlane_Arkansas_North_FIPS_0301|4759|lcc|lat_0=34.333333333333 lon_0=-92 lat_1=34.933333333333 lat_2=36.233333333333 x_0=400000|9001|N
3485|NAD83(NSRS2007) / Arkansas North (ftUS)|NAD_1983_NSRS2007_StatePlane_Arkansas_North_FIPS_0301_Ft_US|4759|lcc|lat_0=34.333333333333 lon_0=-92 lat_1=34.933333333333 lat_2=36.233333333333 x_0=399999.99998984|9003|N
3486|NAD83(NSRS2007) / Arkansas South|NAD_1983_NSRS2007_StatePlane_Arkansas_South_FIPS_0302|4759|lcc|lat_0=32.666666666667 lon_0=-92 lat_1=33.3 lat_2=34.766666666667 x_0=400000 y_0=400000|9001|N
3487|NAD83(NSRS2007) / Arkansas South (ftUS)|NAD_1983_NSRS2007_StatePlane_Arkansas_South_FIPS_0302_Ft_US|4759|lcc|lat_0=32.666666666667 lon_0=-92 lat_1=33.3 lat_2=34.766666666667 x_0=399999.99998984 y_0=399999.99998984|9003|N
3488|NAD83(NSRS2007) / California Albers|NAD_1983_NSRS2007_California_Teale_Albers|4759|aea|lon_0=-120 lat_1=34 lat_2=40.5 y_0=-4000000|9001
3489|NAD83(NSRS2007) / California zone 1|NAD_1983_NSRS2007_StatePlane_California_I_FIPS_0401|4759|lcc|lat_0=39.333333333333 lon_0=-122 lat_1=40 lat_2=41.666666666667 x_0=2000000 y_0=500000|9001|N
3490|NAD83(NSRS2007) / California zone 1 (ftUS)|NAD_1983_NSRS2007_StatePlane_California_I_FIPS_0401_Ft_US|4759|lcc|lat_0=39.333333333333 lon_0=-122 lat_1=40 lat_2=41.666666666667 x_0=2000000.0001016 y_0=500000.0001016|9003|N
3491|NAD83(NSRS2007) / California zone 2|NAD_1983_NSRS2007_StatePlane_California_II_FIPS_0402|4759|lcc|lat_0=37.666666666667 lon_0=-122 lat_1=38.333333333333 lat_2=39.833333333333 x_0=2000000 y_0=500000|9001|N
3492|NAD83(NSRS2007) / California zone 2 (ftUS)|NAD_1983_NSRS2007_StatePlane_California_II_FIPS_0402_Ft_US|4759|lcc|lat_0=37.666666666667 lon_0=-122 lat_1=38.333333333333 lat_2=39.833333333333 x_0=2000000.0001016 y_0=500000.0001016|9003|N
3493|NAD83(NSRS2007) / California zone 3|NAD_1983_NSRS2007_StatePlane_California_III_FIPS_0403|4759|lcc|lat_0=36.5 lon_0=-120.5 lat_1=37.066666666667 lat_2=38.433333333333 x_0=2000000 y_0=500000|9001|N
3494|NAD83(NSRS2007) / California zone 3 (ftUS)|NAD_1983_NSRS2007_StatePlane_California_III_FIPS_0403_Ft_US|4759|lcc|lat_0=36.5 lon_0=-120.5 lat_1=37.066666666667 lat_2=38.433333333333 x_0=2000000.0001016 y_0=500000.0001016|9003|N
3495|NAD83(NSRS2007) / California zone 4|NAD_1983_NSRS2007_StatePlane_California_IV_FIPS_0404|4759|lcc|lat_0=35.333333333333 lon_0=-119 lat_1=36 lat_2=37.25 x_0=2000000 y_0=500000|9001|N
3496|NAD83(NSRS2007) / California zone 4 (ftUS)|NAD_1983_NSRS2007_StatePlane_California_IV_FIPS_0404_Ft_US|4759|lcc|lat_0=35.333333333333 lon_0=-119 lat_1=36 lat_2=37.25 x_0=2000000.0001016 y_0=500000.0001016|9003|N
3497|NAD83(NSRS2007) / California zone 5|NAD_1983_NSRS2007_StatePlane_California_V_FIPS_0405|4759|lcc|lat_0=33.5 lon_0=-118 lat_1=34.033333333333 lat_2=35.466666666667 x_0=2000000 y_0=500000|9001|N
3498|NAD83(NSRS2007) / California zone 5 (ftUS)|NAD_1983_NSRS2007_StatePlane_California_V_FIPS_0405_Ft_US|4759|lcc|lat_0=33.5 lon_0=-118 lat_1=34.033333333333 lat_2=35.466666666667 x_0=2000000.0001016 y_0=500000.0001016|9003|N
3499|NAD83(NSRS2007) / California zone 6|NAD_1983_NSRS2007_StatePlane_California_VI_FIPS_0406|4759|lcc|lat_0=32.166666666667 lon_0=-116.25 lat_1=32.783333333333 lat_2=33.883333333333 x_0=2000000 y_0=500000|9001|N
3500|NAD83(NSRS2007) / California zone 6 (ftUS)|NAD_1983_NSRS2007_StatePlane_California_VI_FIPS_0406_Ft_US|4759|lcc|lat_0=32.166666666667 lon_0=-116.25 lat_1=32.783333333333 lat_2=33.883333333333 x_0=2000000.0001016 y_0=500000.0001016|9003|N
3501|NAD83(NSRS2007) / Colorado Central|NAD_1983_NSRS2007_StatePlane_Colorado_Central_FIPS_0502|4759|lcc|lat_0=37.833333333333 lon_0=-105.5 lat_1=38.45 lat_2=39.75 x_0=914401.8289 y_0=304800.6096|9001|N
3502|NAD83(NSRS2007) / Colorado Central (ftUS)|NAD_1983_NSRS2007_StatePlane_Colorado_Central_FIPS_0502_Ft_US|4759|lcc|lat_0=37.833333333333 lon_0=-105.5 lat_1=38.45 lat_2=39.75 x_0=914401.82880366 y_0=304800.60960122|9003|N
3503|NAD83(NSRS2007) / Colorado North|NAD_1983_NSRS2007_StatePlane_Colorado_North_FIPS_0501|4759|lcc|lat_0=39.333333333333 lon_0=-105.5 lat_1=39.716666666667 lat_2=40.783333333333 x_0=914401.8289 y_0=304800.6096|9001|N
3504|NAD83(NSRS2007) / Colorado North (ftUS)|NAD_1983_NSRS2007_StatePlane_Colorado_North_FIPS_0501_Ft_US|4759|lcc|lat_0=39.333333333333 lon_0=-105.5 lat_1=39.716666666667 lat_2=40.783333333333 x_0=914401.82880366 y_0=304800.60960122|9003|N
3505|NAD83(NSRS2007) / Colorado South|NAD_1983_NSRS2007_StatePlane_Colorado_South_FIPS_0503|4759|lcc|lat_0=36.666666666667 lon_0=-105.5 lat_1=37.233333333333 lat_2=38.433333333333 x_0=914401.8289 y_0=304800.6096|9001|N
3506|NAD83(NSRS2007) / Colorado South (ftUS)|NAD_1983_NSRS2007_StatePlane_Colorado_South_FIPS_0503_Ft_US|4759|lcc|lat_0=36.666666666667 lon_0=-105.5 lat_1=37.233333333333 lat_2=38.433333333333 x_0=914401.82880366 y_0=304800.60960122|9003|N
3507|NAD83(NSRS2007) / Connecticut|NAD_1983_NSRS2007_StatePlane_Connecticut_FIPS_0600|4759|lcc|lat_0=40.833333333333 lon_0=-72.75 lat_1=41.2 lat_2=41.866666666667 x_0=304800.6096 y_0=152400.3048|9001|N
3508|NAD83(NSRS2007) / Connecticut (ftUS)|NAD_1983_NSRS2007_StatePlane_Connecticut_FIPS_0600_Ft_US|4759|lcc|lat_0=40.833333333333 lon_0=-72.75 lat_1=41.2 lat_2=41.866666666667 x_0=304800.60960122 y_0=152400.30480061|9003|N
3509|NAD83(NSRS2007) / Delaware|NAD_1983_NSRS2007_StatePlane_Delaware_FIPS_0700|4759|tmerc|lat_0=38 lon_0=-75.416666666667 k_0=0.999995 x_0=200000|9001
3510|NAD83(NSRS2007) / Delaware (ftUS)|NAD_1983_NSRS2007_StatePlane_Delaware_FIPS_0700_Ft_US|4759|tmerc|lat_0=38 lon_0=-75.416666666667 k_0=0.999995 x_0=200000.0001016|9003
3511|NAD83(NSRS2007) / Florida East|NAD_1983_NSRS2007_StatePlane_Florida_East_FIPS_0901|4759|tmerc|lat_0=24.333333333333 lon_0=-81 k_0=0.999941177 x_0=200000|9001
3512|NAD83(NSRS2007) / Florida East (ftUS)|NAD_1983_NSRS2007_StatePlane_Florida_East_FIPS_0901_Ft_US|4759|tmerc|lat_0=24.333333333333 lon_0=-81 k_0=0.999941177 x_0=200000.0001016|9003
3513|NAD83(NSRS2007) / Florida GDL Albers|NAD_1983_NSRS2007_Florida_GDL_Albers|4759|aea|lat_0=24 lon_0=-84 lat_1=24 lat_2=31.5 x_0=400000|9001
3514|NAD83(NSRS2007) / Florida North|NAD_1983_NSRS2007_StatePlane_Florida_North_FIPS_0903|4759|lcc|lat_0=29 lon_0=-84.5 lat_1=29.583333333333 lat_2=30.75 x_0=600000|9001|N
3515|NAD83(NSRS2007) / Florida North (ftUS)|NAD_1983_NSRS2007_StatePlane_Florida_North_FIPS_0903_Ft_US|4759|lcc|lat_0=29 lon_0=-84.5 lat_1=29.583333333333 lat_2=30.75 x_0=600000|9003|N
3516|NAD83(NSRS2007) / Florida West|NAD_1983_NSRS2007_StatePlane_Florida_West_FIPS_0902|4759|tmerc|lat_0=24.333333333333 lon_0=-82 k_0=0.999941177 x_0=200000|9001
3517|NAD83(NSRS2007) / Florida West (ftUS)|NAD_1983_NSRS2007_StatePlane_Florida_West_FIPS_0902_Ft_US|4759|tmerc|lat_0=24.333333333333 lon_0=-82 k_0=0.999941177 x_0=200000.0001016|9003
3518|NAD83(NSRS2007) / Georgia East|NAD_1983_NSRS2007_StatePlane_Georgia_East_FIPS_1001|4759|tmerc|lat_0=30 lon_0=-82.166666666667 k_0=0.9999 x_0=200000|9001
3519|NAD83(NSRS2007) / Georgia East (ftUS)|NAD_1983_NSRS2007_StatePlane_Georgia_East_FIPS_1001_Ft_US|4759|tmerc|lat_0=30 lon_0=-82.166666666667 k_0=0.9999 x_0=200000.0001016|9003
3520|NAD83(NSRS2007) / Georgia West|NAD_1983_NSRS2007_StatePlane_Georgia_West_FIPS_1002|4759|tmerc|lat_0=30 lon_0=-84.166666666667 k_0=0.9999 x_0=700000|9001
3521|NAD83(NSRS2007) / Georgia West (ftUS)|NAD_1983_NSRS2007_StatePlane_Georgia_West_FIPS_1002_Ft_US|4759|tmerc|lat_0=30 lon_0=-84.166666666667 k_0=0.9999 x_0=699999.9998984|9003
3522|NAD83(NSRS2007) / Idaho Central|NAD_1983_NSRS2007_StatePlane_Idaho_Central_FIPS_1102|4759|tmerc|lat_0=41.666666666667 lon_0=-114 k_0=0.999947368 x_0=500000|9001
3523|NAD83(NSRS2007) / Idaho Central (ftUS)|NAD_1983_NSRS2007_StatePlane_Idaho_Central_FIPS_1102_Ft_US|4759|tmerc|lat_0=41.666666666667 lon_0=-114 k_0=0.999947368 x_0=500000.0001016|9003
3524|NAD83(NSRS2007) / Idaho East|NAD_1983_NSRS2007_StatePlane_Idaho_East_FIPS_1101|4759|tmerc|lat_0=41.666666666667 lon_0=-112.16666666667 k_0=0.999947368 x_0=200000|9001
3525|NAD83(NSRS2007) / Idaho East (ftUS)|NAD_1983_NSRS2007_StatePlane_Idaho_East_FIPS_1101_Ft_US|4759|tmerc|lat_0=41.666666666667 lon_0=-112.16666666667 k_0=0.999947368 x_0=200000.0001016|9003
3526|NAD83(NSRS2007) / Idaho West|NAD_1983_NSRS2007_StatePlane_Idaho_West_FIPS_1103|4759|tmerc|lat_0=41.666666666667 lon_0=-115.75 k_0=0.999933333 x_0=800000|9001
3527|NAD83(NSRS2007) / Idaho West (ftUS)|NAD_1983_NSRS2007_StatePlane_Idaho_West_FIPS_1103_Ft_US|4759|tmerc|lat_0=41.666666666667 lon_0=-115.75 k_0=0.999933333 x_0=800000.0001016|9003
3528|NAD83(NSRS2007) / Illinois East|NAD_1983_NSRS2007_StatePlane_Illinois_East_FIPS_1201|4759|tmerc|lat_0=36.666666666667 lon_0=-88.333333333333 k_0=0.999975 x_0=300000|9001
3529|NAD83(NSRS2007) / Illinois East (ftUS)|NAD_1983_NSRS2007_StatePlane_Illinois_East_FIPS_1201_Ft_US|4759|tmerc|lat_0=36.666666666667 lon_0=-88.333333333333 k_0=0.999975 x_0=300000|9003
3530|NAD83(NSRS2007) / Illinois West|NAD_1983_NSRS2007_StatePlane_Illinois_West_FIPS_1202|4759|tmerc|lat_0=36.666666666667 lon_0=-90.166666666667 k_0=0.999941177 x_0=700000|9001
3531|NAD83(NSRS2007) / Illinois West (ftUS)|NAD_1983_NSRS2007_StatePlane_Illinois_West_FIPS_1202_Ft_US|4759|tmerc|lat_0=36.666666666667 lon_0=-90.166666666667 k_0=0.999941177 x_0=699999.99998984|9003
3532|NAD83(NSRS2007) / Indiana East|NAD_1983_NSRS2007_StatePlane_Indiana_East_FIPS_1301|4759|tmerc|lat_0=37.5 lon_0=-85.666666666667 k_0=0.999966667 x_0=100000 y_0=250000|9001
3533|NAD83(NSRS2007) / Indiana East (ftUS)|NAD_1983_NSRS2007_StatePlane_Indiana_East_FIPS_1301_Ft_US|4759|tmerc|lat_0=37.5 lon_0=-85.666666666667 k_0=0.999966667 x_0=99999.9998984 y_0=249999.9998984|9003
3534|NAD83(NSRS2007) / Indiana West|NAD_1983_NSRS2007_StatePlane_Indiana_West_FIPS_1302|4759|tmerc|lat_0=37.5 lon_0=-87.083333333333 k_0=0.999966667 x_0=900000 y_0=250000|9001
3535|NAD83(NSRS2007) / Indiana West (ftUS)|NAD_1983_NSRS2007_StatePlane_Indiana_West_FIPS_1302_Ft_US|4759|tmerc|lat_0=37.5 lon_0=-87.083333333333 k_0=0.999966667 x_0=900000 y_0=249999.9998984|9003
3536|NAD83(NSRS2007) / Iowa North|NAD_1983_NSRS2007_StatePlane_Iowa_North_FIPS_1401|4759|lcc|lat_0=41.5 lon_0=-93.5 lat_1=42.066666666667 lat_2=43.266666666667 x_0=1500000 y_0=1000000|9001|N
3537|NAD83(NSRS2007) / Iowa North (ftUS)|NAD_1983_NSRS2007_StatePlane_Iowa_North_FIPS_1401_Ft_US|4759|lcc|lat_0=41.5 lon_0=-93.5 lat_1=42.066666666667 lat_2=43.266666666667 x_0=1500000 y_0=999999.99998984|9003|N
3538|NAD83(NSRS2007) / Iowa South|NAD_1983_NSRS2007_StatePlane_Iowa_South_FIPS_1402|4759|lcc|lat_0=40 lon_0=-93.5 lat_1=40.616666666667 lat_2=41.783333333333 x_0=500000|9001|N
3539|NAD83(NSRS2007) / Iowa South (ftUS)|NAD_1983_NSRS2007_StatePlane_Iowa_South_FIPS_1402_Ft_US|4759|lcc|lat_0=40 lon_0=-93.5 lat_1=40.616666666667 lat_2=41.783333333333 x_0=500000.00001016|9003|N
3540|NAD83(NSRS2007) / Kansas North|NAD_1983_NSRS2007_StatePlane_Kansas_North_FIPS_1501|4759|lcc|lat_0=38.333333333333 lon_0=-98 lat_1=38.716666666667 lat_2=39.783333333333 x_0=400000|9001|N
3541|NAD83(NSRS2007) / Kansas North (ftUS)|NAD_1983_NSRS2007_StatePlane_Kansas_North_FIPS_1501_Ft_US|4759|lcc|lat_0=38.333333333333 lon_0=-98 lat_1=38.716666666667 lat_2=39.783333333333 x_0=399999.99998984|9003|N
3542|NAD83(NSRS2007) / Kansas South|NAD_1983_NSRS2007_StatePlane_Kansas_South_FIPS_1502|4759|lcc|lat_0=36.666666666667 lon_0=-98.5 lat_1=37.266666666667 lat_2=38.566666666667 x_0=400000 y_0=400000|9001|N
3543|NAD83(NSRS2007) / Kansas South (ftUS)|NAD_1983_NSRS2007_StatePlane_Kansas_South_FIPS_1502_Ft_US|4759|lcc|lat_0=36.666666666667 lon_0=-98.5 lat_1=37.266666666667 lat_2=38.566666666667 x_0=399999.99998984 y_0=399999.99998984|9003|N
3544|NAD83(NSRS2007) / Kentucky North|NAD_1983_NSRS2007_StatePlane_Kentucky_North_FIPS_1601|4759|lcc|lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=500000|9001
3545|NAD83(NSRS2007) / Kentucky North (ftUS)|NAD_1983_NSRS2007_StatePlane_Kentucky_North_FIPS_1601_Ft_US|4759|lcc|lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=500000.0001016|9003
3546|NAD83(NSRS2007) / Kentucky Single Zone|NAD_1983_NSRS2007_StatePlane_Kentucky_FIPS_1600|4759|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=37.083333333333 lat_2=38.666666666667 x_0=1500000 y_0=1000000|9001
3547|NAD83(NSRS2007) / Kentucky Single Zone (ftUS)|NAD_1983_NSRS2007_StatePlane_Kentucky_FIPS_1600_Ft_US|4759|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=37.083333333333 lat_2=38.666666666667 x_0=1500000 y_0=999999.9998984|9003
3548|NAD83(NSRS2007) / Kentucky South|NAD_1983_NSRS2007_StatePlane_Kentucky_South_FIPS_1602|4759|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=36.733333333333 lat_2=37.933333333333 x_0=500000 y_0=500000|9001|N
3549|NAD83(NSRS2007) / Kentucky South (ftUS)|NAD_1983_NSRS2007_StatePlane_Kentucky_South_FIPS_1602_Ft_US|4759|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=36.733333333333 lat_2=37.933333333333 x_0=500000.0001016 y_0=500000.0001016|9003|N
3550|NAD83(NSRS2007) / Louisiana North|NAD_1983_NSRS2007_StatePlane_Louisiana_North_FIPS_1701|4759|lcc|lat_0=30.5 lon_0=-92.5 lat_1=31.166666666667 lat_2=32.666666666667 x_0=1000000|9001|N
3551|NAD83(NSRS2007) / Louisiana North (ftUS)|NAD_1983_NSRS2007_StatePlane_Louisiana_North_FIPS_1701_Ft_US|4759|lcc|lat_0=30.5 lon_0=-92.5 lat_1=31.166666666667 lat_2=32.666666666667 x_0=999999.99998984|9003|N
3552|NAD83(NSRS2007) / Louisiana South|NAD_1983_NSRS2007_StatePlane_Louisiana_South_FIPS_1702|4759|lcc|lat_0=28.5 lon_0=-91.333333333333 lat_1=29.3 lat_2=30.7 x_0=1000000|9001|N
3553|NAD83(NSRS2007) / Louisiana South (ftUS)|NAD_1983_NSRS2007_StatePlane_Louisiana_South_FIPS_1702_Ft_US|4759|lcc|lat_0=28.5 lon_0=-91.333333333333 lat_1=29.3 lat_2=30.7 x_0=999999.99998984|9003|N
3554|NAD83(NSRS2007) / Maine CS2000 Central|NAD_1983_NSRS2007_Maine_2000_Central_Zone|4759|tmerc|lat_0=43.5 lon_0=-69.125 k_0=0.99998 x_0=500000|9001
3555|NAD83(NSRS2007) / Maine CS2000 East|NAD_1983_NSRS2007_Maine_2000_East_Zone|4759|tmerc|lat_0=43.833333333333 lon_0=-67.875 k_0=0.99998 x_0=700000|9001
3556|NAD83(NSRS2007) / Maine CS2000 West|NAD_1983_NSRS2007_Maine_2000_West_Zone|4759|tmerc|lat_0=42.833333333333 lon_0=-70.375 k_0=0.99998 x_0=300000|9001
3557|NAD83(NSRS2007) / Maine East|NAD_1983_NSRS2007_StatePlane_Maine_East_FIPS_1801|4759|tmerc|lat_0=43.666666666667 lon_0=-68.5 k_0=0.9999 x_0=300000|9001
3558|NAD83(NSRS2007) / Maine West|NAD_1983_NSRS2007_StatePlane_Maine_West_FIPS_1802|4759|tmerc|lat_0=42.833333333333 lon_0=-70.166666666667 k_0=0.999966667 x_0=900000|9001
3559|NAD83(NSRS2007) / Maryland|NAD_1983_NSRS2007_StatePlane_Maryland_FIPS_1900|4759|lcc|lat_0=37.666666666667 lon_0=-77 lat_1=38.3 lat_2=39.45 x_0=400000|9001|N
3560|NAD83 / Utah North (ftUS)|NAD_1983_StatePlane_Utah_North_FIPS_4301_Feet|4269|lcc|lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000.00001016 y_0=999999.99998984|9003|N
3561|Old Hawaiian / Hawaii zone 1|Old_Hawaiian_StatePlane_Hawaii_1_FIPS_5101|4135|tmerc|lat_0=18.833333333333 lon_0=-155.5 k_0=0.999966667 x_0=152400.30480061|9003
3562|Old Hawaiian / Hawaii zone 2|Old_Hawaiian_StatePlane_Hawaii_2_FIPS_5102|4135|tmerc|lat_0=20.333333333333 lon_0=-156.66666666667 k_0=0.999966667 x_0=152400.30480061|9003
3563|Old Hawaiian / Hawaii zone 3|Old_Hawaiian_StatePlane_Hawaii_3_FIPS_5103|4135|tmerc|lat_0=21.166666666667 lon_0=-158 k_0=0.99999 x_0=152400.30480061|9003
3564|Old Hawaiian / Hawaii zone 4|Old_Hawaiian_StatePlane_Hawaii_4_FIPS_5104|4135|tmerc|lat_0=21.833333333333 lon_0=-159.5 k_0=0.99999 x_0=152400.30480061|9003
3565|Old Hawaiian / Hawaii zone 5|Old_Hawaiian_StatePlane_Hawaii_5_FIPS_5105|4135|tmerc|lat_0=21.666666666667 lon_0=-160.16666666667 x_0=152400.30480061|9003
3566|NAD83 / Utah Central (ftUS)|NAD_1983_StatePlane_Utah_Central_FIPS_4302_Feet|4269|lcc|lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000.00001016 y_0=2000000.0000102|9003|N
3567|NAD83 / Utah South (ftUS)|NAD_1983_StatePlane_Utah_South_FIPS_4303_Feet|4269|lcc|lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000.00001016 y_0=3000000|9003|N
3568|NAD83(HARN) / Utah North (ftUS)|NAD_1983_HARN_StatePlane_Utah_North_FIPS_4301_Feet|4152|lcc|lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000.00001016 y_0=999999.99998984|9003|N
3569|NAD83(HARN) / Utah Central (ftUS)|NAD_1983_HARN_StatePlane_Utah_Central_FIPS_4302_Feet|4152|lcc|lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000.00001016 y_0=2000000.0000102|9003|N
3570|NAD83(HARN) / Utah South (ftUS)|NAD_1983_HARN_StatePlane_Utah_South_FIPS_4303_Feet|4152|lcc|lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000.00001016 y_0=3000000|9003|N
3571|WGS 84 / North Pole LAEA Bering Sea|WGS_1984_North_Pole_LAEA_Bering_Sea|4326|laea|lat_0=90 lon_0=180|9001|s
3572|WGS 84 / North Pole LAEA Alaska|WGS_1984_North_Pole_LAEA_Alaska|4326|laea|lat_0=90 lon_0=-150|9001|s
3573|WGS 84 / North Pole LAEA Canada|WGS_1984_North_Pole_LAEA_Canada|4326|laea|lat_0=90 lon_0=-100|9001|s
3574|WGS 84 / North Pole LAEA Atlantic|WGS_1984_North_Pole_LAEA_Atlantic|4326|laea|lat_0=90 lon_0=-40|9001|s
3575|WGS 84 / North Pole LAEA Europe|WGS_1984_North_Pole_LAEA_Europe|4326|laea|lat_0=90 lon_0=10|9001|s
3576|WGS 84 / North Pole LAEA Russia|WGS_1984_North_Pole_LAEA_Russia|4326|laea|lat_0=90 lon_0=90|9001|s
3577|GDA94 / Australian Albers|GDA_1994_Australia_Albers|4283|aea|lon_0=132 lat_1=-36 lat_2=-18|9001|N
3578|NAD83 / Yukon Albers|NAD_1983_Yukon_Albers|4269|aea|lat_0=59 lon_0=-132.5 lat_1=61.666666666667 lat_2=68 x_0=500000 y_0=500000|9001
3579|NAD83(CSRS) / Yukon Albers|NAD_1983_CSRS_Yukon_Albers|4617|aea|lat_0=59 lon_0=-132.5 lat_1=61.666666666667 lat_2=68 x_0=500000 y_0=500000|9001
3580|NAD83 / NWT Lambert|NAD_1983_Northwest_Territories_Lambert|4269|lcc|lon_0=-112 lat_1=62 lat_2=70|9001
3581|NAD83(CSRS) / NWT Lambert|NAD_1983_CSRS_Northwest_Territories_Lambert|4617|lcc|lon_0=-112 lat_1=62 lat_2=70|9001
3582|NAD83(NSRS2007) / Maryland (ftUS)|NAD_1983_NSRS2007_StatePlane_Maryland_FIPS_1900_Ft_US|4759|lcc|lat_0=37.666666666667 lon_0=-77 lat_1=38.3 lat_2=39.45 x_0=399999.9998984|9003|N
3583|NAD83(NSRS2007) / Massachusetts Island|NAD_1983_NSRS2007_StatePlane_Massachusetts_Island_FIPS_2002|4759|lcc|lat_0=41 lon_0=-70.5 lat_1=41.283333333333 lat_2=41.483333333333 x_0=500000|9001|N
3584|NAD83(NSRS2007) / Massachusetts Island (ftUS)|NAD_1983_NSRS2007_StatePlane_Massachusetts_Isl_FIPS_2002_FtUS|4759|lcc|lat_0=41 lon_0=-70.5 lat_1=41.283333333333 lat_2=41.483333333333 x_0=500000.0001016|9003|N
3585|NAD83(NSRS2007) / Massachusetts Mainland|NAD_1983_NSRS2007_StatePlane_Massachusetts_Mainland_FIPS_2001|4759|lcc|lat_0=41 lon_0=-71.5 lat_1=41.716666666667 lat_2=42.683333333333 x_0=200000 y_0=750000|9001|N
3586|NAD83(NSRS2007) / Massachusetts Mainland (ftUS)|NAD_1983_NSRS2007_StatePlane_Massachusetts_Mnld_FIPS_2001_FtUS|4759|lcc|lat_0=41 lon_0=-71.5 lat_1=41.716666666667 lat_2=42.683333333333 x_0=200000.0001016 y_0=750000|9003|N
3587|NAD83(NSRS2007) / Michigan Central|NAD_1983_NSRS2007_StatePlane_Michigan_Central_FIPS_2112|4759|lcc|lat_0=43.316666666667 lon_0=-84.366666666667 lat_1=44.183333333333 lat_2=45.7 x_0=6000000|9001|N
3588|NAD83(NSRS2007) / Michigan Central (ft)|NAD_1983_NSRS2007_StatePlane_Michigan_Central_FIPS_2112_Ft_Intl|4759|lcc|lat_0=43.316666666667 lon_0=-84.366666666667 lat_1=44.183333333333 lat_2=45.7 x_0=5999999.999976|9002|N
3589|NAD83(NSRS2007) / Michigan North|NAD_1983_NSRS2007_StatePlane_Michigan_North_FIPS_2111|4759|lcc|lat_0=44.783333333333 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 x_0=8000000|9001|N
3590|NAD83(NSRS2007) / Michigan North (ft)|NAD_1983_NSRS2007_StatePlane_Michigan_North_FIPS_2111_Ft_Intl|4759|lcc|lat_0=44.783333333333 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 x_0=7999999.999968|9002|N
3591|NAD83(NSRS2007) / Michigan Oblique Mercator|NAD_1983_NSRS2007_Michigan_GeoRef_Meters|4759|omerc_natural|lat_0=45.309166666667 lon_0=-86 alpha=337.25556 gamma=337.25556 k_0=0.9996 x_0=2546731.496 y_0=-4354009.816|9001
3592|NAD83(NSRS2007) / Michigan South|NAD_1983_NSRS2007_StatePlane_Michigan_South_FIPS_2113|4759|lcc|lat_0=41.5 lon_0=-84.366666666667 lat_1=42.1 lat_2=43.666666666667 x_0=4000000|9001|N
3593|NAD83(NSRS2007) / Michigan South (ft)|NAD_1983_NSRS2007_StatePlane_Michigan_South_FIPS_2113_Ft_Intl|4759|lcc|lat_0=41.5 lon_0=-84.366666666667 lat_1=42.1 lat_2=43.666666666667 x_0=3999999.999984|9002|N
3594|NAD83(NSRS2007) / Minnesota Central|NAD_1983_NSRS2007_StatePlane_Minnesota_Central_FIPS_2202|4759|lcc|lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=800000 y_0=100000|9001|N
3595|NAD83(NSRS2007) / Minnesota North|NAD_1983_NSRS2007_StatePlane_Minnesota_North_FIPS_2201|4759|lcc|lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=800000 y_0=100000|9001|N
3596|NAD83(NSRS2007) / Minnesota South|NAD_1983_NSRS2007_StatePlane_Minnesota_South_FIPS_2203|4759|lcc|lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=800000 y_0=100000|9001|N
3597|NAD83(NSRS2007) / Mississippi East|NAD_1983_NSRS2007_StatePlane_Mississippi_East_FIPS_2301|4759|tmerc|lat_0=29.5 lon_0=-88.833333333333 k_0=0.99995 x_0=300000|9001
3598|NAD83(NSRS2007) / Mississippi East (ftUS)|NAD_1983_NSRS2007_StatePlane_Mississippi_East_FIPS_2301_Ft_US|4759|tmerc|lat_0=29.5 lon_0=-88.833333333333 k_0=0.99995 x_0=300000|9003
3599|NAD83(NSRS2007) / Mississippi West|NAD_1983_NSRS2007_StatePlane_Mississippi_West_FIPS_2302|4759|tmerc|lat_0=29.5 lon_0=-90.333333333333 k_0=0.99995 x_0=700000|9001
3600|NAD83(NSRS2007) / Mississippi West (ftUS)|NAD_1983_NSRS2007_StatePlane_Mississippi_West_FIPS_2302_Ft_US|4759|tmerc|lat_0=29.5 lon_0=-90.333333333333 k_0=0.99995 x_0=699999.9998984|9003
3601|NAD83(NSRS2007) / Missouri Central|NAD_1983_NSRS2007_StatePlane_Missouri_Central_FIPS_2402|4759|tmerc|lat_0=35.833333333333 lon_0=-92.5 k_0=0.999933333 x_0=500000|9001
3602|NAD83(NSRS2007) / Missouri East|NAD_1983_NSRS2007_StatePlane_Missouri_East_FIPS_2401|4759|tmerc|lat_0=35.833333333333 lon_0=-90.5 k_0=0.999933333 x_0=250000|9001
3603|NAD83(NSRS2007) / Missouri West|NAD_1983_NSRS2007_StatePlane_Missouri_West_FIPS_2403|4759|tmerc|lat_0=36.166666666667 lon_0=-94.5 k_0=0.999941177 x_0=850000|9001
3604|NAD83(NSRS2007) / Montana|NAD_1983_NSRS2007_StatePlane_Montana_FIPS_2500|4759|lcc|lat_0=44.25 lon_0=-109.5 lat_1=45 lat_2=49 x_0=600000|9001|N
3605|NAD83(NSRS2007) / Montana (ft)|NAD_1983_NSRS2007_StatePlane_Montana_FIPS_2500_Ft_Intl|4759|lcc|lat_0=44.25 lon_0=-109.5 lat_1=45 lat_2=49 x_0=599999.9999976|9002|N
3606|NAD83(NSRS2007) / Nebraska|NAD_1983_NSRS2007_StatePlane_Nebraska_FIPS_2600|4759|lcc|lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000|9001|N
3607|NAD83(NSRS2007) / Nevada Central|NAD_1983_NSRS2007_StatePlane_Nevada_Central_FIPS_2702|4759|tmerc|lat_0=34.75 lon_0=-116.66666666667 k_0=0.9999 x_0=500000 y_0=6000000|9001
3608|NAD83(NSRS2007) / Nevada Central (ftUS)|NAD_1983_NSRS2007_StatePlane_Nevada_Central_FIPS_2702_Ft_US|4759|tmerc|lat_0=34.75 lon_0=-116.66666666667 k_0=0.9999 x_0=500000.00001016 y_0=6000000|9003
3609|NAD83(NSRS2007) / Nevada East|NAD_1983_NSRS2007_StatePlane_Nevada_East_FIPS_2701|4759|tmerc|lat_0=34.75 lon_0=-115.58333333333 k_0=0.9999 x_0=200000 y_0=8000000|9001
3610|NAD83(NSRS2007) / Nevada East (ftUS)|NAD_1983_NSRS2007_StatePlane_Nevada_East_FIPS_2701_Ft_US|4759|tmerc|lat_0=34.75 lon_0=-115.58333333333 k_0=0.9999 x_0=200000.00001016 y_0=8000000.0000102|9003
3611|NAD83(NSRS2007) / Nevada West|NAD_1983_NSRS2007_StatePlane_Nevada_West_FIPS_2703|4759|tmerc|lat_0=34.75 lon_0=-118.58333333333 k_0=0.9999 x_0=800000 y_0=4000000|9001
3612|NAD83(NSRS2007) / Nevada West (ftUS)|NAD_1983_NSRS2007_StatePlane_Nevada_West_FIPS_2703_Ft_US|4759|tmerc|lat_0=34.75 lon_0=-118.58333333333 k_0=0.9999 x_0=800000.00001016 y_0=3999999.9999898|9003
3613|NAD83(NSRS2007) / New Hampshire|NAD_1983_NSRS2007_StatePlane_New_Hampshire_FIPS_2800|4759|tmerc|lat_0=42.5 lon_0=-71.666666666667 k_0=0.999966667 x_0=300000|9001
3614|NAD83(NSRS2007) / New Hampshire (ftUS)|NAD_1983_NSRS2007_StatePlane_New_Hampshire_FIPS_2800_Ft_US|4759|tmerc|lat_0=42.5 lon_0=-71.666666666667 k_0=0.999966667 x_0=300000|9003
3615|NAD83(NSRS2007) / New Jersey|NAD_1983_NSRS2007_StatePlane_New_Jersey_FIPS_2900|4759|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9001
3616|NAD83(NSRS2007) / New Jersey (ftUS)|NAD_1983_NSRS2007_StatePlane_New_Jersey_FIPS_2900_Ft_US|4759|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9003
3617|NAD83(NSRS2007) / New Mexico Central|NAD_1983_NSRS2007_StatePlane_New_Mexico_Central_FIPS_3002|4759|tmerc|lat_0=31 lon_0=-106.25 k_0=0.9999 x_0=500000|9001
3618|NAD83(NSRS2007) / New Mexico Central (ftUS)|NAD_1983_NSRS2007_StatePlane_New_Mexico_Central_FIPS_3002_Ft_US|4759|tmerc|lat_0=31 lon_0=-106.25 k_0=0.9999 x_0=500000.0001016|9003
3619|NAD83(NSRS2007) / New Mexico East|NAD_1983_NSRS2007_StatePlane_New_Mexico_East_FIPS_3001|4759|tmerc|lat_0=31 lon_0=-104.33333333333 k_0=0.999909091 x_0=165000|9001
3620|NAD83(NSRS2007) / New Mexico East (ftUS)|NAD_1983_NSRS2007_StatePlane_New_Mexico_East_FIPS_3001_Ft_US|4759|tmerc|lat_0=31 lon_0=-104.33333333333 k_0=0.999909091 x_0=165000|9003
3621|NAD83(NSRS2007) / New Mexico West|NAD_1983_NSRS2007_StatePlane_New_Mexico_West_FIPS_3003|4759|tmerc|lat_0=31 lon_0=-107.83333333333 k_0=0.999916667 x_0=830000|9001
3622|NAD83(NSRS2007) / New Mexico West (ftUS)|NAD_1983_NSRS2007_StatePlane_New_Mexico_West_FIPS_3003_Ft_US|4759|tmerc|lat_0=31 lon_0=-107.83333333333 k_0=0.999916667 x_0=830000.0001016|9003
3623|NAD83(NSRS2007) / New York Central|NAD_1983_NSRS2007_StatePlane_New_York_Central_FIPS_3102|4759|tmerc|lat_0=40 lon_0=-76.583333333333 k_0=0.9999375 x_0=250000|9001
3624|NAD83(NSRS2007) / New York Central (ftUS)|NAD_1983_NSRS2007_StatePlane_New_York_Central_FIPS_3102_Ft_US|4759|tmerc|lat_0=40 lon_0=-76.583333333333 k_0=0.9999375 x_0=249999.9998984|9003
3625|NAD83(NSRS2007) / New York East|NAD_1983_NSRS2007_StatePlane_New_York_East_FIPS_3101|4759|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9001
3626|NAD83(NSRS2007) / New York East (ftUS)|NAD_1983_NSRS2007_StatePlane_New_York_East_FIPS_3101_Ft_US|4759|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9003
3627|NAD83(NSRS2007) / New York Long Island|NAD_1983_NSRS2007_StatePlane_New_York_Long_Island_FIPS_3104|4759|lcc|lat_0=40.166666666667 lon_0=-74 lat_1=40.666666666667 lat_2=41.033333333333 x_0=300000|9001|N
3628|NAD83(NSRS2007) / New York Long Island (ftUS)|NAD_1983_NSRS2007_StatePlane_New_York_Long_Isl_FIPS_3104_Ft_US|4759|lcc|lat_0=40.166666666667 lon_0=-74 lat_1=40.666666666667 lat_2=41.033333333333 x_0=300000|9003|N
3629|NAD83(NSRS2007) / New York West|NAD_1983_NSRS2007_StatePlane_New_York_West_FIPS_3103|4759|tmerc|lat_0=40 lon_0=-78.583333333333 k_0=0.9999375 x_0=350000|9001
3630|NAD83(NSRS2007) / New York West (ftUS)|NAD_1983_NSRS2007_StatePlane_New_York_West_FIPS_3103_Ft_US|4759|tmerc|lat_0=40 lon_0=-78.583333333333 k_0=0.9999375 x_0=350000.0001016|9003
3631|NAD83(NSRS2007) / North Carolina|NAD_1983_NSRS2007_StatePlane_North_Carolina_FIPS_3200|4759|lcc|lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.22|9001|N
3632|NAD83(NSRS2007) / North Carolina (ftUS)|NAD_1983_NSRS2007_StatePlane_North_Carolina_FIPS_3200_Ft_US|4759|lcc|lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.21920244|9003|N
3633|NAD83(NSRS2007) / North Dakota North|NAD_1983_NSRS2007_StatePlane_North_Dakota_North_FIPS_3301|4759|lcc|lat_0=47 lon_0=-100.5 lat_1=47.433333333333 lat_2=48.733333333333 x_0=600000|9001|N
3634|NAD83(NSRS2007) / North Dakota North (ft)|NAD_1983_NSRS2007_StatePlane_North_Dakota_North_FIPS_3301_FtI|4759|lcc|lat_0=47 lon_0=-100.5 lat_1=47.433333333333 lat_2=48.733333333333 x_0=599999.9999976|9002|N
3635|NAD83(NSRS2007) / North Dakota South|NAD_1983_NSRS2007_StatePlane_North_Dakota_South_FIPS_3302|4759|lcc|lat_0=45.666666666667 lon_0=-100.5 lat_1=46.183333333333 lat_2=47.483333333333 x_0=600000|9001|N
3636|NAD83(NSRS2007) / North Dakota South (ft)|NAD_1983_NSRS2007_StatePlane_North_Dakota_South_FIPS_3302_FtI|4759|lcc|lat_0=45.666666666667 lon_0=-100.5 lat_1=46.183333333333 lat_2=47.483333333333 x_0=599999.9999976|9002|N
3637|NAD83(NSRS2007) / Ohio North|NAD_1983_NSRS2007_StatePlane_Ohio_North_FIPS_3401|4759|lcc|lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=600000|9001|N
3638|NAD83(NSRS2007) / Ohio South|NAD_1983_NSRS2007_StatePlane_Ohio_South_FIPS_3402|4759|lcc|lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=600000|9001|N
3639|NAD83(NSRS2007) / Oklahoma North|NAD_1983_NSRS2007_StatePlane_Oklahoma_North_FIPS_3501|4759|lcc|lat_0=35 lon_0=-98 lat_1=35.566666666667 lat_2=36.766666666667 x_0=600000|9001|N
3640|NAD83(NSRS2007) / Oklahoma North (ftUS)|NAD_1983_NSRS2007_StatePlane_Oklahoma_North_FIPS_3501_Ft_US|4759|lcc|lat_0=35 lon_0=-98 lat_1=35.566666666667 lat_2=36.766666666667 x_0=600000|9003|N
3641|NAD83(NSRS2007) / Oklahoma South|NAD_1983_NSRS2007_StatePlane_Oklahoma_South_FIPS_3502|4759|lcc|lat_0=33.333333333333 lon_0=-98 lat_1=33.933333333333 lat_2=35.233333333333 x_0=600000|9001|N
3642|NAD83(NSRS2007) / Oklahoma South (ftUS)|NAD_1983_NSRS2007_StatePlane_Oklahoma_South_FIPS_3502_Ft_US|4759|lcc|lat_0=33.333333333333 lon_0=-98 lat_1=33.933333333333 lat_2=35.233333333333 x_0=600000|9003|N
3643|NAD83(NSRS2007) / Oregon LCC (m)|NAD_1983_NSRS2007_Oregon_Statewide_Lambert|4759|lcc|lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=400000|9001
3644|NAD83(NSRS2007) / Oregon GIC Lambert (ft)|NAD_1983_NSRS2007_Oregon_Statewide_Lambert_Ft_Intl|4759|lcc|lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=399999.9999984|9002
3645|NAD83(NSRS2007) / Oregon North|NAD_1983_NSRS2007_StatePlane_Oregon_North_FIPS_3601|4759|lcc|lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000|9001|N
3646|NAD83(NSRS2007) / Oregon North (ft)|NAD_1983_NSRS2007_StatePlane_Oregon_North_FIPS_3601_Ft_Intl|4759|lcc|lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000.0001424|9002|N
3647|NAD83(NSRS2007) / Oregon South|NAD_1983_NSRS2007_StatePlane_Oregon_South_FIPS_3602|4759|lcc|lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000|9001|N
3648|NAD83(NSRS2007) / Oregon South (ft)|NAD_1983_NSRS2007_StatePlane_Oregon_South_FIPS_3602_Ft_Intl|4759|lcc|lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000.0001464|9002|N
3649|NAD83(NSRS2007) / Pennsylvania North|NAD_1983_NSRS2007_StatePlane_Pennsylvania_North_FIPS_3701|4759|lcc|lat_0=40.166666666667 lon_0=-77.75 lat_1=40.883333333333 lat_2=41.95 x_0=600000|9001|N
3650|NAD83(NSRS2007) / Pennsylvania North (ftUS)|NAD_1983_NSRS2007_StatePlane_Pennsylvania_North_FIPS_3701_Ft_US|4759|lcc|lat_0=40.166666666667 lon_0=-77.75 lat_1=40.883333333333 lat_2=41.95 x_0=600000|9003|N
3651|NAD83(NSRS2007) / Pennsylvania South|NAD_1983_NSRS2007_StatePlane_Pennsylvania_South_FIPS_3702|4759|lcc|lat_0=39.333333333333 lon_0=-77.75 lat_1=39.933333333333 lat_2=40.966666666667 x_0=600000|9001|N
3652|NAD83(NSRS2007) / Pennsylvania South (ftUS)|NAD_1983_NSRS2007_StatePlane_Pennsylvania_South_FIPS_3702_Ft_US|4759|lcc|lat_0=39.333333333333 lon_0=-77.75 lat_1=39.933333333333 lat_2=40.966666666667 x_0=600000|9003|N
3653|NAD83(NSRS2007) / Rhode Island|NAD_1983_NSRS2007_StatePlane_Rhode_Island_FIPS_3800|4759|tmerc|lat_0=41.083333333333 lon_0=-71.5 k_0=0.99999375 x_0=100000|9001
3654|NAD83(NSRS2007) / Rhode Island (ftUS)|NAD_1983_NSRS2007_StatePlane_Rhode_Island_FIPS_3800_Ft_US|4759|tmerc|lat_0=41.083333333333 lon_0=-71.5 k_0=0.99999375 x_0=99999.99998984|9003
3655|NAD83(NSRS2007) / South Carolina|NAD_1983_NSRS2007_StatePlane_South_Carolina_FIPS_3900|4759|lcc|lat_0=31.833333333333 lon_0=-81 lat_1=32.5 lat_2=34.833333333333 x_0=609600|9001|N
3656|NAD83(NSRS2007) / South Carolina (ft)|NAD_1983_NSRS2007_StatePlane_South_Carolina_FIPS_3900_Ft_Intl|4759|lcc|lat_0=31.833333333333 lon_0=-81 lat_1=32.5 lat_2=34.833333333333 x_0=609600|9002|N
3657|NAD83(NSRS2007) / South Dakota North|NAD_1983_NSRS2007_StatePlane_South_Dakota_North_FIPS_4001|4759|lcc|lat_0=43.833333333333 lon_0=-100 lat_1=44.416666666667 lat_2=45.683333333333 x_0=600000|9001|N
3658|NAD83(NSRS2007) / South Dakota North (ftUS)|NAD_1983_NSRS2007_StatePlane_South_Dakota_North_FIPS_4001_Ft_US|4759|lcc|lat_0=43.833333333333 lon_0=-100 lat_1=44.416666666667 lat_2=45.683333333333 x_0=600000|9003|N
3659|NAD83(NSRS2007) / South Dakota South|NAD_1983_NSRS2007_StatePlane_South_Dakota_South_FIPS_4002|4759|lcc|lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=42.833333333333 lat_2=44.4 x_0=600000|9001|N
3660|NAD83(NSRS2007) / South Dakota South (ftUS)|NAD_1983_NSRS2007_StatePlane_South_Dakota_South_FIPS_4002_Ft_US|4759|lcc|lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=42.833333333333 lat_2=44.4 x_0=600000|9003|N
3661|NAD83(NSRS2007) / Tennessee|NAD_1983_NSRS2007_StatePlane_Tennessee_FIPS_4100|4759|lcc|lat_0=34.333333333333 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=600000|9001|N
3662|NAD83(NSRS2007) / Tennessee (ftUS)|NAD_1983_NSRS2007_StatePlane_Tennessee_FIPS_4100_Ft_US|4759|lcc|lat_0=34.333333333333 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=600000|9003|N
3663|NAD83(NSRS2007) / Texas Central|NAD_1983_NSRS2007_StatePlane_Texas_Central_FIPS_4203|4759|lcc|lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=30.116666666667 lat_2=31.883333333333 x_0=700000 y_0=3000000|9001|N
3664|NAD83(NSRS2007) / Texas Central (ftUS)|NAD_1983_NSRS2007_StatePlane_Texas_Central_FIPS_4203_Ft_US|4759|lcc|lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=30.116666666667 lat_2=31.883333333333 x_0=699999.9998984 y_0=3000000|9003|N
3665|NAD83(NSRS2007) / Texas Centric Albers Equal Area|NAD_1983_NSRS2007_Texas_Centric_Mapping_System_Albers|4759|aea|lat_0=18 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=6000000|9001
3666|NAD83(NSRS2007) / Texas Centric Lambert Conformal|NAD_1983_NSRS2007_Texas_Centric_Mapping_System_Lambert|4759|lcc|lat_0=18 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=5000000|9001
3667|NAD83(NSRS2007) / Texas North|NAD_1983_NSRS2007_StatePlane_Texas_North_FIPS_4201|4759|lcc|lat_0=34 lon_0=-101.5 lat_1=34.65 lat_2=36.183333333333 x_0=200000 y_0=1000000|9001|N
3668|NAD83(NSRS2007) / Texas North (ftUS)|NAD_1983_NSRS2007_StatePlane_Texas_North_FIPS_4201_Ft_US|4759|lcc|lat_0=34 lon_0=-101.5 lat_1=34.65 lat_2=36.183333333333 x_0=200000.0001016 y_0=999999.9998984|9003|N
3669|NAD83(NSRS2007) / Texas North Central|NAD_1983_NSRS2007_StatePlane_Texas_North_Central_FIPS_4202|4759|lcc|lat_0=31.666666666667 lon_0=-98.5 lat_1=32.133333333333 lat_2=33.966666666667 x_0=600000 y_0=2000000|9001|N
3670|NAD83(NSRS2007) / Texas North Central (ftUS)|NAD_1983_NSRS2007_StatePlane_Texas_North_Central_FIPS_4202_FtUS|4759|lcc|lat_0=31.666666666667 lon_0=-98.5 lat_1=32.133333333333 lat_2=33.966666666667 x_0=600000 y_0=2000000.0001016|9003|N
3671|NAD83(NSRS2007) / Texas South|NAD_1983_NSRS2007_StatePlane_Texas_South_FIPS_4205|4759|lcc|lat_0=25.666666666667 lon_0=-98.5 lat_1=26.166666666667 lat_2=27.833333333333 x_0=300000 y_0=5000000|9001|N
3672|NAD83(NSRS2007) / Texas South (ftUS)|NAD_1983_NSRS2007_StatePlane_Texas_South_FIPS_4205_Ft_US|4759|lcc|lat_0=25.666666666667 lon_0=-98.5 lat_1=26.166666666667 lat_2=27.833333333333 x_0=300000 y_0=5000000.0001016|9003|N
3673|NAD83(NSRS2007) / Texas South Central|NAD_1983_NSRS2007_StatePlane_Texas_South_Central_FIPS_4204|4759|lcc|lat_0=27.833333333333 lon_0=-99 lat_1=28.383333333333 lat_2=30.283333333333 x_0=600000 y_0=4000000|9001|N
3674|NAD83(NSRS2007) / Texas South Central (ftUS)|NAD_1983_NSRS2007_StatePlane_Texas_South_Central_FIPS_4204_FtUS|4759|lcc|lat_0=27.833333333333 lon_0=-99 lat_1=28.383333333333 lat_2=30.283333333333 x_0=600000 y_0=3999999.9998984|9003|N
3675|NAD83(NSRS2007) / Utah Central|NAD_1983_NSRS2007_StatePlane_Utah_Central_FIPS_4302|4759|lcc|lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000 y_0=2000000|9001|N
3676|NAD83(NSRS2007) / Utah Central (ft)|NAD_1983_NSRS2007_StatePlane_Utah_Central_FIPS_4302_Ft_Intl|4759|lcc|lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000.0001504 y_0=1999999.999992|9002|N
3677|NAD83(NSRS2007) / Utah Central (ftUS)|NAD_1983_NSRS2007_StatePlane_Utah_Central_FIPS_4302_Ft_US|4759|lcc|lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000.00001016 y_0=2000000.0000102|9003|N
3678|NAD83(NSRS2007) / Utah North|NAD_1983_NSRS2007_StatePlane_Utah_North_FIPS_4301|4759|lcc|lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000 y_0=1000000|9001|N
3679|NAD83(NSRS2007) / Utah North (ft)|NAD_1983_NSRS2007_StatePlane_Utah_North_FIPS_4301_Ft_Intl|4759|lcc|lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000.0001504 y_0=999999.999996|9002|N
3680|NAD83(NSRS2007) / Utah North (ftUS)|NAD_1983_NSRS2007_StatePlane_Utah_North_FIPS_4301_Ft_US|4759|lcc|lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000.00001016 y_0=999999.99998984|9003|N
3681|NAD83(NSRS2007) / Utah South|NAD_1983_NSRS2007_StatePlane_Utah_South_FIPS_4303|4759|lcc|lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000 y_0=3000000|9001|N
3682|NAD83(NSRS2007) / Utah South (ft)|NAD_1983_NSRS2007_StatePlane_Utah_South_FIPS_4303_Ft_Intl|4759|lcc|lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000.0001504 y_0=2999999.999988|9002|N
3683|NAD83(NSRS2007) / Utah South (ftUS)|NAD_1983_NSRS2007_StatePlane_Utah_South_FIPS_4303_Ft_US|4759|lcc|lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000.00001016 y_0=3000000|9003|N
3684|NAD83(NSRS2007) / Vermont|NAD_1983_NSRS2007_StatePlane_Vermont_FIPS_4400|4759|tmerc|lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=500000|9001
3685|NAD83(NSRS2007) / Virginia North|NAD_1983_NSRS2007_StatePlane_Virginia_North_FIPS_4501|4759|lcc|lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=3500000 y_0=2000000|9001|N
3686|NAD83(NSRS2007) / Virginia North (ftUS)|NAD_1983_NSRS2007_StatePlane_Virginia_North_FIPS_4501_Ft_US|4759|lcc|lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=3500000.0001016 y_0=2000000.0001016|9003|N
3687|NAD83(NSRS2007) / Virginia South|NAD_1983_NSRS2007_StatePlane_Virginia_South_FIPS_4502|4759|lcc|lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=3500000 y_0=1000000|9001|N
3688|NAD83(NSRS2007) / Virginia South (ftUS)|NAD_1983_NSRS2007_StatePlane_Virginia_South_FIPS_4502_Ft_US|4759|lcc|lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=3500000.0001016 y_0=999999.9998984|9003|N
3689|NAD83(NSRS2007) / Washington North|NAD_1983_NSRS2007_StatePlane_Washington_North_FIPS_4601|4759|lcc|lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000|9001|N
3690|NAD83(NSRS2007) / Washington North (ftUS)|NAD_1983_NSRS2007_StatePlane_Washington_North_FIPS_4601_Ft_US|4759|lcc|lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000.0001016|9003|N
3691|NAD83(NSRS2007) / Washington South|NAD_1983_NSRS2007_StatePlane_Washington_South_FIPS_4602|4759|lcc|lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=500000|9001|N
3692|NAD83(NSRS2007) / Washington South (ftUS)|NAD_1983_NSRS2007_StatePlane_Washington_South_FIPS_4602_Ft_US|4759|lcc|lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=500000.0001016|9003|N
3693|NAD83(NSRS2007) / West Virginia North|NAD_1983_NSRS2007_StatePlane_West_Virginia_North_FIPS_4701|4759|lcc|lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=600000|9001|N
3694|NAD83(NSRS2007) / West Virginia South|NAD_1983_NSRS2007_StatePlane_West_Virginia_South_FIPS_4702|4759|lcc|lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=600000|9001|N
3695|NAD83(NSRS2007) / Wisconsin Central|NAD_1983_NSRS2007_StatePlane_Wisconsin_Central_FIPS_4802|4759|lcc|lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=600000|9001|N
3696|NAD83(NSRS2007) / Wisconsin Central (ftUS)|NAD_1983_NSRS2007_StatePlane_Wisconsin_Central_FIPS_4802_Ft_US|4759|lcc|lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=600000|9003|N
3697|NAD83(NSRS2007) / Wisconsin North|NAD_1983_NSRS2007_StatePlane_Wisconsin_North_FIPS_4801|4759|lcc|lat_0=45.166666666667 lon_0=-90 lat_1=45.566666666667 lat_2=46.766666666667 x_0=600000|9001|N
3698|NAD83(NSRS2007) / Wisconsin North (ftUS)|NAD_1983_NSRS2007_StatePlane_Wisconsin_North_FIPS_4801_Ft_US|4759|lcc|lat_0=45.166666666667 lon_0=-90 lat_1=45.566666666667 lat_2=46.766666666667 x_0=600000|9003|N
3699|NAD83(NSRS2007) / Wisconsin South|NAD_1983_NSRS2007_StatePlane_Wisconsin_South_FIPS_4803|4759|lcc|lat_0=42 lon_0=-90 lat_1=42.733333333333 lat_2=44.066666666667 x_0=600000|9001|N
3700|NAD83(NSRS2007) / Wisconsin South (ftUS)|NAD_1983_NSRS2007_StatePlane_Wisconsin_South_FIPS_4803_Ft_US|4759|lcc|lat_0=42 lon_0=-90 lat_1=42.733333333333 lat_2=44.066666666667 x_0=600000|9003|N
3701|NAD83(NSRS2007) / Wisconsin Transverse Mercator|NAD_1983_NSRS2007_Wisconsin_TM|4759|tmerc|lon_0=-90 k_0=0.9996 x_0=520000 y_0=-4480000|9001
3702|NAD83(NSRS2007) / Wyoming East|NAD_1983_NSRS2007_StatePlane_Wyoming_East_FIPS_4901|4759|tmerc|lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000|9001
3703|NAD83(NSRS2007) / Wyoming East Central|NAD_1983_NSRS2007_StatePlane_Wyoming_East_Central_FIPS_4902|4759|tmerc|lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=400000 y_0=100000|9001
3704|NAD83(NSRS2007) / Wyoming West Central|NAD_1983_NSRS2007_StatePlane_Wyoming_West_Central_FIPS_4903|4759|tmerc|lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|9001
3705|NAD83(NSRS2007) / Wyoming West|NAD_1983_NSRS2007_StatePlane_Wyoming_West_FIPS_4904|4759|tmerc|lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000 y_0=100000|9001
3706|NAD83(NSRS2007) / UTM zone 59N|NAD_1983_NSRS2007_UTM_Zone_59N|4759|tmerc|lon_0=171 k_0=0.9996 x_0=500000|9001
3707|NAD83(NSRS2007) / UTM zone 60N|NAD_1983_NSRS2007_UTM_Zone_60N|4759|tmerc|lon_0=177 k_0=0.9996 x_0=500000|9001
3708|NAD83(NSRS2007) / UTM zone 1N|NAD_1983_NSRS2007_UTM_Zone_1N|4759|tmerc|lon_0=-177 k_0=0.9996 x_0=500000|9001
3709|NAD83(NSRS2007) / UTM zone 2N|NAD_1983_NSRS2007_UTM_Zone_2N|4759|tmerc|lon_0=-171 k_0=0.9996 x_0=500000|9001
3710|NAD83(NSRS2007) / UTM zone 3N|NAD_1983_NSRS2007_UTM_Zone_3N|4759|tmerc|lon_0=-165 k_0=0.9996 x_0=500000|9001
3711|NAD83(NSRS2007) / UTM zone 4N|NAD_1983_NSRS2007_UTM_Zone_4N|4759|tmerc|lon_0=-159 k_0=0.9996 x_0=500000|9001
3712|NAD83(NSRS2007) / UTM zone 5N|NAD_1983_NSRS2007_UTM_Zone_5N|4759|tmerc|lon_0=-153 k_0=0.9996 x_0=500000|9001
3713|NAD83(NSRS2007) / UTM zone 6N|NAD_1983_NSRS2007_UTM_Zone_6N|4759|tmerc|lon_0=-147 k_0=0.9996 x_0=500000|9001
3714|NAD83(NSRS2007) / UTM zone 7N|NAD_1983_NSRS2007_UTM_Zone_7N|4759|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
3715|NAD83(NSRS2007) / UTM zone 8N|NAD_1983_NSRS2007_UTM_Zone_8N|4759|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
3716|NAD83(NSRS2007) / UTM zone 9N|NAD_1983_NSRS2007_UTM_Zone_9N|4759|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
3717|NAD83(NSRS2007) / UTM zone 10N|NAD_1983_NSRS2007_UTM_Zone_10N|4759|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
3718|NAD83(NSRS2007) / UTM zone 11N|NAD_1983_NSRS2007_UTM_Zone_11N|4759|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
3719|NAD83(NSRS2007) / UTM zone 12N|NAD_1983_NSRS2007_UTM_Zone_12N|4759|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
3720|NAD83(NSRS2007) / UTM zone 13N|NAD_1983_NSRS2007_UTM_Zone_13N|4759|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
3721|NAD83(NSRS2007) / UTM zone 14N|NAD_1983_NSRS2007_UTM_Zone_14N|4759|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
3722|NAD83(NSRS2007) / UTM zone 15N|NAD_1983_NSRS2007_UTM_Zone_15N|4759|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
3723|NAD83(NSRS2007) / UTM zone 16N|NAD_1983_NSRS2007_UTM_Zone_16N|4759|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
3724|NAD83(NSRS2007) / UTM zone 17N|NAD_1983_NSRS2007_UTM_Zone_17N|4759|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
3725|NAD83(NSRS2007) / UTM zone 18N|NAD_1983_NSRS2007_UTM_Zone_18N|4759|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
3726|NAD83(NSRS2007) / UTM zone 19N|NAD_1983_NSRS2007_UTM_Zone_19N|4759|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
3727|Reunion 1947 / TM Reunion|Reunion_1947_TM_Reunion|4626|tmerc|lat_0=-21.116666666667 lon_0=55.533333333333 x_0=160000 y_0=50000|9001
3728|NAD83(NSRS2007) / Ohio North (ftUS)|NAD_1983_NSRS2007_StatePlane_Ohio_North_FIPS_3401_Ft_US|4759|lcc|lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=600000|9003|N
3729|NAD83(NSRS2007) / Ohio South (ftUS)|NAD_1983_NSRS2007_StatePlane_Ohio_South_FIPS_3402_Ft_US|4759|lcc|lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=600000|9003|N
3730|NAD83(NSRS2007) / Wyoming East (ftUS)|NAD_1983_NSRS2007_StatePlane_Wyoming_East_FIPS_4901_Ft_US|4759|tmerc|lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000.00001016|9003
3731|NAD83(NSRS2007) / Wyoming East Central (ftUS)|NAD_1983_NSRS2007_StatePlane_Wyoming_E_Central_FIPS_4902_Ft_US|4759|tmerc|lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=399999.99998984 y_0=99999.99998984|9003
3732|NAD83(NSRS2007) / Wyoming West Central (ftUS)|NAD_1983_NSRS2007_StatePlane_Wyoming_W_Central_FIPS_4903_Ft_US|4759|tmerc|lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|9003
3733|NAD83(NSRS2007) / Wyoming West (ftUS)|NAD_1983_NSRS2007_StatePlane_Wyoming_West_FIPS_4904_Ft_US|4759|tmerc|lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000.00001016 y_0=99999.99998984|9003
3734|NAD83 / Ohio North (ftUS)|NAD_1983_StatePlane_Ohio_North_FIPS_3401_Feet|4269|lcc|lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=600000|9003|N
3735|NAD83 / Ohio South (ftUS)|NAD_1983_StatePlane_Ohio_South_FIPS_3402_Feet|4269|lcc|lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=600000|9003|N
3736|NAD83 / Wyoming East (ftUS)|NAD_1983_StatePlane_Wyoming_East_FIPS_4901_Feet|4269|tmerc|lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000.00001016|9003
3737|NAD83 / Wyoming East Central (ftUS)|NAD_1983_StatePlane_Wyoming_East_Central_FIPS_4902_Feet|4269|tmerc|lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=399999.99998984 y_0=99999.99998984|9003
3738|NAD83 / Wyoming West Central (ftUS)|NAD_1983_StatePlane_Wyoming_West_Central_FIPS_4903_Feet|4269|tmerc|lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|9003
3739|NAD83 / Wyoming West (ftUS)|NAD_1983_StatePlane_Wyoming_West_FIPS_4904_Feet|4269|tmerc|lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000.00001016 y_0=99999.99998984|9003
3740|NAD83(HARN) / UTM zone 10N|NAD_1983_HARN_UTM_Zone_10N|4152|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
3741|NAD83(HARN) / UTM zone 11N|NAD_1983_HARN_UTM_Zone_11N|4152|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
3742|NAD83(HARN) / UTM zone 12N|NAD_1983_HARN_UTM_Zone_12N|4152|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
3743|NAD83(HARN) / UTM zone 13N|NAD_1983_HARN_UTM_Zone_13N|4152|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
3744|NAD83(HARN) / UTM zone 14N|NAD_1983_HARN_UTM_Zone_14N|4152|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
3745|NAD83(HARN) / UTM zone 15N|NAD_1983_HARN_UTM_Zone_15N|4152|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
3746|NAD83(HARN) / UTM zone 16N|NAD_1983_HARN_UTM_Zone_16N|4152|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
3747|NAD83(HARN) / UTM zone 17N|NAD_1983_HARN_UTM_Zone_17N|4152|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
3748|NAD83(HARN) / UTM zone 18N|NAD_1983_HARN_UTM_Zone_18N|4152|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
3749|NAD83(HARN) / UTM zone 19N|NAD_1983_HARN_UTM_Zone_19N|4152|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
3750|NAD83(HARN) / UTM zone 4N|NAD_1983_HARN_UTM_Zone_4N|4152|tmerc|lon_0=-159 k_0=0.9996 x_0=500000|9001
3751|NAD83(HARN) / UTM zone 5N|NAD_1983_HARN_UTM_Zone_5N|4152|tmerc|lon_0=-153 k_0=0.9996 x_0=500000|9001
3753|NAD83(HARN) / Ohio North (ftUS)|NAD_1983_HARN_StatePlane_Ohio_North_FIPS_3401_Feet|4152|lcc|lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=600000|9003|N
3754|NAD83(HARN) / Ohio South (ftUS)|NAD_1983_HARN_StatePlane_Ohio_South_FIPS_3402_Feet|4152|lcc|lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=600000|9003|N
3755|NAD83(HARN) / Wyoming East (ftUS)|NAD_1983_HARN_StatePlane_Wyoming_East_FIPS_4901_Feet|4152|tmerc|lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000.00001016|9003
3756|NAD83(HARN) / Wyoming East Central (ftUS)|NAD_1983_HARN_StatePlane_Wyoming_East_Central_FIPS_4902_Feet|4152|tmerc|lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=399999.99998984 y_0=99999.99998984|9003
3757|NAD83(HARN) / Wyoming West Central (ftUS)|NAD_1983_HARN_StatePlane_Wyoming_West_Central_FIPS_4903_Feet|4152|tmerc|lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|9003
3758|NAD83(HARN) / Wyoming West (ftUS)|NAD_1983_HARN_StatePlane_Wyoming_West_FIPS_4904_Feet|4152|tmerc|lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000.00001016 y_0=99999.99998984|9003
3759|NAD83 / Hawaii zone 3 (ftUS)|NAD_1983_StatePlane_Hawaii_3_FIPS_5103_Feet|4269|tmerc|lat_0=21.166666666667 lon_0=-158 k_0=0.99999 x_0=500000.00001016|9003
3760|NAD83(HARN) / Hawaii zone 3 (ftUS)|NAD_1983_HARN_StatePlane_Hawaii_3_FIPS_5103_Feet|4152|tmerc|lat_0=21.166666666667 lon_0=-158 k_0=0.99999 x_0=500000.00001016|9003
3761|NAD83(CSRS) / UTM zone 22N|NAD_1983_CSRS_UTM_Zone_22N|4617|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
3762|WGS 84 / South Georgia Lambert|WGS_1984_South_Georgia_Lambert|4326|lcc|lat_0=-55 lon_0=-37 lat_1=-54.75 lat_2=-54|9001|N
3763|ETRS89 / Portugal TM06|ETRS_1989_Portugal_TM06|4258|tmerc|lat_0=39.668258333333 lon_0=-8.1331083333333|9001
3764|NZGD2000 / Chatham Island Circuit 2000|NZGD_2000_Chatham_Island_Circuit|4167|tmerc|lat_0=-44 lon_0=-176.5 x_0=400000 y_0=800000|9001|Y
3765|HTRS96 / Croatia TM|HTRS96_Croatia_TM|4761|tmerc|lon_0=16.5 k_0=0.9999 x_0=500000|9001
3766|HTRS96 / Croatia LCC|HTRS96_Croatia_LCC|4761|lcc|lon_0=16.5 lat_1=43.083333333333 lat_2=45.916666666667|9001|N
3767|HTRS96 / UTM zone 33N|HTRS96_UTM_Zone_33N|4761|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
3768|HTRS96 / UTM zone 34N|HTRS96_UTM_Zone_34N|4761|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
3769|Bermuda 1957 / UTM zone 20N|Bermuda_1957_UTM_Zone_20N|4216|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
3770|BDA2000 / Bermuda 2000 National Grid|Bermuda_2000_National_Grid|4762|tmerc|lat_0=32 lon_0=-64.75 x_0=550000 y_0=100000|9001
3771|NAD27 / Alberta 3TM ref merid 111 W|NAD_1927_3TM_111|4267|tmerc|lon_0=-111 k_0=0.9999|9001
3772|NAD27 / Alberta 3TM ref merid 114 W|NAD_1927_3TM_114|4267|tmerc|lon_0=-114 k_0=0.9999|9001
3773|NAD27 / Alberta 3TM ref merid 117 W|NAD_1927_3TM_117|4267|tmerc|lon_0=-117 k_0=0.9999|9001
3775|NAD83 / Alberta 3TM ref merid 111 W|NAD_1983_3TM_111|4269|tmerc|lon_0=-111 k_0=0.9999|9001
3776|NAD83 / Alberta 3TM ref merid 114 W|NAD_1983_3TM_114|4269|tmerc|lon_0=-114 k_0=0.9999|9001
3777|NAD83 / Alberta 3TM ref merid 117 W|NAD_1983_3TM_117|4269|tmerc|lon_0=-117 k_0=0.9999|9001
3779|NAD83(CSRS) / Alberta 3TM ref merid 111 W|NAD_1983_CSRS_3TM_111|4617|tmerc|lon_0=-111 k_0=0.9999|9001
3780|NAD83(CSRS) / Alberta 3TM ref merid 114 W|NAD_1983_CSRS_3TM_114|4617|tmerc|lon_0=-114 k_0=0.9999|9001
3781|NAD83(CSRS) / Alberta 3TM ref merid 117 W|NAD_1983_CSRS_3TM_117|4617|tmerc|lon_0=-117 k_0=0.9999|9001
3783|Pitcairn 2006 / Pitcairn TM 2006|Pitcairn_2006_Pitcairn_TM_2006|4763|tmerc|lat_0=-25.068552611111 lon_0=-130.11296711111 x_0=14200 y_0=15500|9001
3784|Pitcairn 1967 / UTM zone 9S|Pitcairn_1967_UTM_Zone_9S|4729|tmerc|lon_0=-129 k_0=0.9996 x_0=500000 y_0=10000000|9001
3788|NZGD2000 / Auckland Islands TM 2000|NZGD_2000_Auckland_Islands_TM_2000|4167|tmerc|lon_0=166 x_0=3500000 y_0=10000000|9001|Y
3789|NZGD2000 / Campbell Island TM 2000|NZGD_2000_Campbell_Island_TM_2000|4167|tmerc|lon_0=169 x_0=3500000 y_0=10000000|9001|Y
3790|NZGD2000 / Antipodes Islands TM 2000|NZGD_2000_Antipodes_Islands_TM_2000|4167|tmerc|lon_0=179 x_0=3500000 y_0=10000000|9001|Y
3791|NZGD2000 / Raoul Island TM 2000|NZGD_2000_Raoul_Island_TM_2000|4167|tmerc|lon_0=-178 x_0=3500000 y_0=10000000|9001|Y
3793|NZGD2000 / Chatham Islands TM 2000|NZGD_2000_Chatham_Islands_TM_2000|4167|tmerc|lon_0=-176.5 x_0=3500000 y_0=10000000|9001|Y
3794|Slovenia 1996 / Slovene National Grid|Slovenia_1996_Slovene_National_Grid|4765|tmerc|lon_0=15 k_0=0.9999 x_0=500000 y_0=-5000000|9001
3795|NAD27 / Cuba Norte||4267|lcc|lat_0=22.35 lon_0=-81 lat_1=21.7 lat_2=23 x_0=500000 y_0=280296.016|9001|NY
3796|NAD27 / Cuba Sur||4267|lcc|lat_0=20.716666666667 lon_0=-76.833333333333 lat_1=20.133333333333 lat_2=21.3 x_0=500000 y_0=229126.939|9001|NY
3797|NAD27 / MTQ Lambert|NAD_1927_MTQ_Lambert|4267|lcc|lat_0=44 lon_0=-70 lat_1=46 lat_2=50 x_0=800000|9001|N
3798|NAD83 / MTQ Lambert|NAD_1983_MTQ_Lambert|4269|lcc|lat_0=44 lon_0=-70 lat_1=46 lat_2=50 x_0=800000|9001|N
3799|NAD83(CSRS) / MTQ Lambert|NAD_1983_CSRS_MTQ_Lambert|4617|lcc|lat_0=44 lon_0=-70 lat_1=46 lat_2=50 x_0=800000|9001|N
3800|NAD27 / Alberta 3TM ref merid 120 W|NAD_1927_3TM_120|4267|tmerc|lon_0=-120 k_0=0.9999|9001
3801|NAD83 / Alberta 3TM ref merid 120 W|NAD_1983_3TM_120|4269|tmerc|lon_0=-120 k_0=0.9999|9001
3802|NAD83(CSRS) / Alberta 3TM ref merid 120 W|NAD_1983_CSRS_3TM_120|4617|tmerc|lon_0=-120 k_0=0.9999|9001
3812|ETRS89 / Belgian Lambert 2008|Belge_Lambert_2008|4258|lcc|lat_0=50.797815 lon_0=4.3592158333333 lat_1=49.833333333333 lat_2=51.166666666667 x_0=649328 y_0=665262|9001
3814|NAD83 / Mississippi TM|NAD_1983_Mississippi_TM|4269|tmerc|lat_0=32.5 lon_0=-89.75 k_0=0.9998335 x_0=500000 y_0=1300000|9001
3815|NAD83(HARN) / Mississippi TM|NAD_1983_HARN_Mississippi_TM|4152|tmerc|lat_0=32.5 lon_0=-89.75 k_0=0.9998335 x_0=500000 y_0=1300000|9001
3816|NAD83(NSRS2007) / Mississippi TM|NAD_1983_NSRS2007_Mississippi_TM|4759|tmerc|lat_0=32.5 lon_0=-89.75 k_0=0.9998335 x_0=500000 y_0=1300000|9001
3825|TWD97 / TM2 zone 119|TWD_1997_TM_Penghu|3824|tmerc|lon_0=119 k_0=0.9999 x_0=250000|9001
3826|TWD97 / TM2 zone 121|TWD_1997_TM_Taiwan|3824|tmerc|lon_0=121 k_0=0.9999 x_0=250000|9001
3827|TWD67 / TM2 zone 119|TWD_1967_TM_Penghu|3821|tmerc|lon_0=119 k_0=0.9999 x_0=250000|9001
3828|TWD67 / TM2 zone 121|TWD_1967_TM_Taiwan|3821|tmerc|lon_0=121 k_0=0.9999 x_0=250000|9001
3829|Hu Tzu Shan 1950 / UTM zone 51N|Hu_Tzu_Shan_UTM_Zone_51N|4236|tmerc|lon_0=123 k_0=0.9996 x_0=500000|9001
3832|WGS 84 / PDC Mercator|WGS_1984_PDC_Mercator|4326|merc|lon_0=150|9001
3833|Pulkovo 1942(58) / Gauss-Kruger zone 2|Pulkovo_1942_Adj_1958_GK_Zone_2|4179|tmerc|lon_0=9 x_0=2500000|9001|Y
3834|Pulkovo 1942(83) / Gauss-Kruger zone 2|Pulkovo_1942_Adj_1983_GK_Zone_2|4178|tmerc|lon_0=9 x_0=2500000|9001|Y
3835|Pulkovo 1942(83) / Gauss-Kruger zone 3|Pulkovo_1942_Adj_1983_GK_Zone_3|4178|tmerc|lon_0=15 x_0=3500000|9001|Y
3836|Pulkovo 1942(83) / Gauss-Kruger zone 4|Pulkovo_1942_Adj_1983_GK_Zone_4|4178|tmerc|lon_0=21 x_0=4500000|9001|Y
3837|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 3|Pulkovo_1942_Adj_1958_3_Degree_GK_Zone_3|4179|tmerc|lon_0=9 x_0=3500000|9001|Y
3838|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 4|Pulkovo_1942_Adj_1958_3_Degree_GK_Zone_4|4179|tmerc|lon_0=12 x_0=4500000|9001|Y
3839|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 9|Pulkovo_1942_Adj_1958_3_Degree_GK_Zone_9|4179|tmerc|lon_0=27 x_0=9500000|9001|Y
3840|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 10|Pulkovo_1942_Adj_1958_3_Degree_GK_Zone_10|4179|tmerc|lon_0=30 x_0=10500000|9001|Y
3841|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 6|Pulkovo_1942_Adj_1983_3_Degree_GK_Zone_6|4178|tmerc|lon_0=18 x_0=6500000|9001|Y
3844|Pulkovo 1942(58) / Stereo70|Pulkovo_1942_Adj_58_Stereo_70|4179|sterea|lat_0=46 lon_0=25 k_0=0.99975 x_0=500000 y_0=500000|9001|Y
3845|SWEREF99 / RT90 7.5 gon V emulation|SWEREF99_RT90_7.5_gon_V_emulation|4619|tmerc|lon_0=11.30625 k_0=1.000006 x_0=1500025.141 y_0=-667.282|9001|Y
3846|SWEREF99 / RT90 5 gon V emulation|SWEREF99_RT90_5_gon_V_emulation|4619|tmerc|lon_0=13.556266666667 k_0=1.0000058 x_0=1500044.695 y_0=-667.13|9001|Y
3847|SWEREF99 / RT90 2.5 gon V emulation|SWEREF99_RT90_2.5_gon_V_emulation|4619|tmerc|lon_0=15.806284529444 k_0=1.00000561024 x_0=1500064.274 y_0=-667.711|9001|Y
3848|SWEREF99 / RT90 0 gon emulation|SWEREF99_RT90_0_gon_emulation|4619|tmerc|lon_0=18.0563 k_0=1.0000054 x_0=1500083.521 y_0=-668.844|9001|Y
3849|SWEREF99 / RT90 2.5 gon O emulation|SWEREF99_RT90_2.5_gon_O_emulation|4619|tmerc|lon_0=20.306316666667 k_0=1.0000052 x_0=1500102.765 y_0=-670.706|9001|Y
3850|SWEREF99 / RT90 5 gon O emulation|SWEREF99_RT90_5_gon_O_emulation|4619|tmerc|lon_0=22.556333333333 k_0=1.0000049 x_0=1500121.846 y_0=-672.557|9001|Y
3851|NZGD2000 / NZCS2000|NZGD_2000_NZ_Continental_Shelf_2000|4167|lcc|lat_0=-41 lon_0=173 lat_1=-44.5 lat_2=-37.5 x_0=3000000 y_0=7000000|9001|NY
3852|RSRGD2000 / DGLC2000|RSRGD2000_DGLC2000|4764|lcc|lat_0=-90 lon_0=157 lat_1=-79.333333333333 lat_2=-76.666666666667 x_0=500000|9001|NY
3854|County ST74|SWEREF99_County_ST74|4619|tmerc|lon_0=18.05787 k_0=0.99999506 x_0=100182.7406 y_0=-6500620.1207|9001|Y
3857|WGS 84 / Pseudo-Mercator|WGS_1984_Web_Mercator_Auxiliary_Sphere|4326|webmerc||9001
3873|ETRS89 / GK19FIN|ETRS_1989_GK19FIN|4258|tmerc|lon_0=19 x_0=19500000|9001|Y
3874|ETRS89 / GK20FIN|ETRS_1989_GK20FIN|4258|tmerc|lon_0=20 x_0=20500000|9001|Y
3875|ETRS89 / GK21FIN|ETRS_1989_GK21FIN|4258|tmerc|lon_0=21 x_0=21500000|9001|Y
3876|ETRS89 / GK22FIN|ETRS_1989_GK22FIN|4258|tmerc|lon_0=22 x_0=22500000|9001|Y
3877|ETRS89 / GK23FIN|ETRS_1989_GK23FIN|4258|tmerc|lon_0=23 x_0=23500000|9001|Y
3878|ETRS89 / GK24FIN|ETRS_1989_GK24FIN|4258|tmerc|lon_0=24 x_0=24500000|9001|Y
3879|ETRS89 / GK25FIN|ETRS_1989_GK25FIN|4258|tmerc|lon_0=25 x_0=25500000|9001|Y
3880|ETRS89 / GK26FIN|ETRS_1989_GK26FIN|4258|tmerc|lon_0=26 x_0=26500000|9001|Y
3881|ETRS89 / GK27FIN|ETRS_1989_GK27FIN|4258|tmerc|lon_0=27 x_0=27500000|9001|Y
3882|ETRS89 / GK28FIN|ETRS_1989_GK28FIN|4258|tmerc|lon_0=28 x_0=28500000|9001|Y
3883|ETRS89 / GK29FIN|ETRS_1989_GK29FIN|4258|tmerc|lon_0=29 x_0=29500000|9001|Y
3884|ETRS89 / GK30FIN|ETRS_1989_GK30FIN|4258|tmerc|lon_0=30 x_0=30500000|9001|Y
3885|ETRS89 / GK31FIN|ETRS_1989_GK31FIN|4258|tmerc|lon_0=31 x_0=31500000|9001|Y
3890|IGRS / UTM zone 37N|IGRS_UTM_Zone_37N|3889|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
3891|IGRS / UTM zone 38N|IGRS_UTM_Zone_38N|3889|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
3892|IGRS / UTM zone 39N|IGRS_UTM_Zone_39N|3889|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
3893|ED50 / Iraq National Grid|ED_1950_Iraq_National_Grid|4230|tmerc|lat_0=29.026268333333 lon_0=46.5 k_0=0.9994 x_0=800000|9001
3912|MGI 1901 / Slovene National Grid|MGI_1901_Slovene_National_Grid|3906|tmerc|lon_0=15 k_0=0.9999 x_0=500000 y_0=-5000000|9001
3920|Puerto Rico / UTM zone 20N|Puerto_Rico_UTM_Zone_20N|4139|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
3942|RGF93 v1 / CC42|RGF_1993_CC42|4171|lcc|lat_0=42 lon_0=3 lat_1=41.25 lat_2=42.75 x_0=1700000 y_0=1200000|9001
3943|RGF93 v1 / CC43|RGF_1993_CC43|4171|lcc|lat_0=43 lon_0=3 lat_1=42.25 lat_2=43.75 x_0=1700000 y_0=2200000|9001
3944|RGF93 v1 / CC44|RGF_1993_CC44|4171|lcc|lat_0=44 lon_0=3 lat_1=43.25 lat_2=44.75 x_0=1700000 y_0=3200000|9001
3945|RGF93 v1 / CC45|RGF_1993_CC45|4171|lcc|lat_0=45 lon_0=3 lat_1=44.25 lat_2=45.75 x_0=1700000 y_0=4200000|9001
3946|RGF93 v1 / CC46|RGF_1993_CC46|4171|lcc|lat_0=46 lon_0=3 lat_1=45.25 lat_2=46.75 x_0=1700000 y_0=5200000|9001
3947|RGF93 v1 / CC47|RGF_1993_CC47|4171|lcc|lat_0=47 lon_0=3 lat_1=46.25 lat_2=47.75 x_0=1700000 y_0=6200000|9001
3948|RGF93 v1 / CC48|RGF_1993_CC48|4171|lcc|lat_0=48 lon_0=3 lat_1=47.25 lat_2=48.75 x_0=1700000 y_0=7200000|9001
3949|RGF93 v1 / CC49|RGF_1993_CC49|4171|lcc|lat_0=49 lon_0=3 lat_1=48.25 lat_2=49.75 x_0=1700000 y_0=8200000|9001
3950|RGF93 v1 / CC50|RGF_1993_CC50|4171|lcc|lat_0=50 lon_0=3 lat_1=49.25 lat_2=50.75 x_0=1700000 y_0=9200000|9001
3968|NAD83 / Virginia Lambert|NAD_1983_Virginia_Lambert|4269|lcc|lat_0=36 lon_0=-79.5 lat_1=37 lat_2=39.5|9001
3969|NAD83(HARN) / Virginia Lambert|NAD_1983_HARN_Virginia_Lambert|4152|lcc|lat_0=36 lon_0=-79.5 lat_1=37 lat_2=39.5|9001
3970|NAD83(NSRS2007) / Virginia Lambert|NAD_1983_NSRS2007_Virginia_Lambert|4759|lcc|lat_0=36 lon_0=-79.5 lat_1=37 lat_2=39.5|9001
3976|WGS 84 / NSIDC Sea Ice Polar Stereographic South|WGS_1984_NSIDC_Sea_Ice_Polar_Stereographic_South|4326|stere|lat_0=-90 lat_ts=-70|9001|n
3978|NAD83 / Canada Atlas Lambert|NAD_1983_Canada_Atlas_Lambert|4269|lcc|lat_0=49 lon_0=-95 lat_1=49 lat_2=77|9001
3979|NAD83(CSRS) / Canada Atlas Lambert|NAD_1983_CSRS_Canada_Atlas_Lambert|4617|lcc|lat_0=49 lon_0=-95 lat_1=49 lat_2=77|9001
3986|Katanga 1955 / Katanga Gauss zone A|Katanga_1955_Katanga_Gauss_Zone_A|4695|tmerc|lat_0=-9 lon_0=30 x_0=200000 y_0=500000|9001
3987|Katanga 1955 / Katanga Gauss zone B|Katanga_1955_Katanga_Gauss_Zone_B|4695|tmerc|lat_0=-9 lon_0=28 x_0=200000 y_0=500000|9001
3988|Katanga 1955 / Katanga Gauss zone C|Katanga_1955_Katanga_Gauss_Zone_C|4695|tmerc|lat_0=-9 lon_0=26 x_0=200000 y_0=500000|9001
3989|Katanga 1955 / Katanga Gauss zone D|Katanga_1955_Katanga_Gauss_Zone_D|4695|tmerc|lat_0=-9 lon_0=24 x_0=200000 y_0=500000|9001
3991|Puerto Rico State Plane CS of 1927|Puerto_Rico_StatePlane_Puerto_Rico_FIPS_5201|4139|lcc|lat_0=17.833333333333 lon_0=-66.433333333333 lat_1=18.033333333333 lat_2=18.433333333333 x_0=152400.30480061|9003|N
3992|Puerto Rico / St. Croix|Puerto_Rico_StatePlane_Virgin_Islands_St_Croix_FIPS_5202|4139|lcc|lat_0=17.833333333333 lon_0=-66.433333333333 lat_1=18.033333333333 lat_2=18.433333333333 x_0=152400.30480061 y_0=30480.060960122|9003|N
3993|Guam 1963 / Guam SPCS||4675|Guam Projection|lat_0=13.472466352778 lon_0=144.74875070556 x_0=50000 y_0=50000|9001
3994|WGS 84 / Mercator 41|WGS_1984_Mercator_41|4326|merc|lon_0=100 lat_ts=-41|9001
3995|WGS 84 / Arctic Polar Stereographic|WGS_1984_Arctic_Polar_Stereographic|4326|stere|lat_0=90 lat_ts=71|9001|s
3996|WGS 84 / IBCAO Polar Stereographic|WGS_1984_IBCAO_Polar_Stereographic|4326|stere|lat_0=90 lat_ts=75|9001|s
3997|WGS 84 / Dubai Local TM|WGS_1984_Dubai_Local_TM|4326|tmerc|lon_0=55.333333333333 x_0=500000|9001
4026|MOLDREF99 / Moldova TM|MOLDREF99_Moldova_TM|4023|tmerc|lon_0=28.4 k_0=0.99994 x_0=200000 y_0=-5000000|9001|Y
4037|WGS 84 / TMzn35N|WGS_1984_TMzn35N|4326|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001|Y
4038|WGS 84 / TMzn36N|WGS_1984_TMzn36N|4326|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001|Y
4048|RGRDC 2005 / Congo TM zone 12|RGRDC_2005_Congo_TM_Zone_12|4046|tmerc|lon_0=12 k_0=0.9999 x_0=500000 y_0=10000000|9001
4049|RGRDC 2005 / Congo TM zone 14|RGRDC_2005_Congo_TM_Zone_14|4046|tmerc|lon_0=14 k_0=0.9999 x_0=500000 y_0=10000000|9001
4050|RGRDC 2005 / Congo TM zone 16|RGRDC_2005_Congo_TM_Zone_16|4046|tmerc|lon_0=16 k_0=0.9999 x_0=500000 y_0=10000000|9001
4051|RGRDC 2005 / Congo TM zone 18|RGRDC_2005_Congo_TM_Zone_18|4046|tmerc|lon_0=18 k_0=0.9999 x_0=500000 y_0=10000000|9001
4056|RGRDC 2005 / Congo TM zone 20|RGRDC_2005_Congo_TM_Zone_20|4046|tmerc|lon_0=20 k_0=0.9999 x_0=500000 y_0=10000000|9001
4057|RGRDC 2005 / Congo TM zone 22|RGRDC_2005_Congo_TM_Zone_22|4046|tmerc|lon_0=22 k_0=0.9999 x_0=500000 y_0=10000000|9001
4058|RGRDC 2005 / Congo TM zone 24|RGRDC_2005_Congo_TM_Zone_24|4046|tmerc|lon_0=24 k_0=0.9999 x_0=500000 y_0=10000000|9001
4059|RGRDC 2005 / Congo TM zone 26|RGRDC_2005_Congo_TM_Zone_26|4046|tmerc|lon_0=26 k_0=0.9999 x_0=500000 y_0=10000000|9001
4060|RGRDC 2005 / Congo TM zone 28|RGRDC_2005_Congo_TM_Zone_28|4046|tmerc|lon_0=28 k_0=0.9999 x_0=500000 y_0=10000000|9001
4061|RGRDC 2005 / UTM zone 33S|RGRDC_2005_UTM_Zone_33S|4046|tmerc|lon_0=15 k_0=0.9996 x_0=500000 y_0=10000000|9001
4062|RGRDC 2005 / UTM zone 34S|RGRDC_2005_UTM_Zone_34S|4046|tmerc|lon_0=21 k_0=0.9996 x_0=500000 y_0=10000000|9001
4063|RGRDC 2005 / UTM zone 35S|RGRDC_2005_UTM_Zone_35S|4046|tmerc|lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|9001
4071|Chua / UTM zone 23S|Chua_UTM_Zone_23S|4224|tmerc|lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|9001
4082|REGCAN95 / UTM zone 27N|REGCAN95_UTM_Zone_27N|4081|tmerc|lon_0=-21 k_0=0.9996 x_0=500000|9001
4083|REGCAN95 / UTM zone 28N|REGCAN95_UTM_Zone_28N|4081|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
4087|WGS 84 / World Equidistant Cylindrical|WGS_1984_World_Equidistant_Cylindrical|4326|eqc||9001
4093|ETRS89 / DKTM1|ETRS_1989_DKTM1|4258|tmerc|lon_0=9 k_0=0.99998 x_0=200000 y_0=-5000000|9001
4094|ETRS89 / DKTM2|ETRS_1989_DKTM2|4258|tmerc|lon_0=10 k_0=0.99998 x_0=400000 y_0=-5000000|9001
4095|ETRS89 / DKTM3|ETRS_1989_DKTM3|4258|tmerc|lon_0=11.75 k_0=0.99998 x_0=600000 y_0=-5000000|9001
4096|ETRS89 / DKTM4|ETRS_1989_DKTM4|4258|tmerc|lon_0=15 x_0=800000 y_0=-5000000|9001
4217|NAD83 / BLM 59N (ftUS)|NAD_1983_BLM_Zone_59N|4269|tmerc|lon_0=171 k_0=0.9996 x_0=500000.001016|9003
4390|Kertau 1968 / Johor Grid|Kertau_1968_Johor_Grid|4245|cass|lat_0=2.0425833333333 lon_0=103.56275833333|9001
4391|Kertau 1968 / Sembilan and Melaka Grid|Kertau_1968_Sembilan_and_Melaka_Grid|4245|cass|lat_0=2.7122833333333 lon_0=101.94116666667 x_0=-242.005 y_0=-948.547|9001
4392|Kertau 1968 / Pahang Grid|Kertau_1968_Pahang_Grid|4245|cass|lat_0=3.7109722222222 lon_0=102.43617777778|9001
4393|Kertau 1968 / Selangor Grid|Kertau_1968_Selangor_Grid|4245|cass|lat_0=3.6803444444444 lon_0=101.50824444444 x_0=-21759.438 y_0=55960.906|9001
4394|Kertau 1968 / Terengganu Grid|Kertau_1968_Terengganu_Grid|4245|cass|lat_0=4.9461416666667 lon_0=102.89520833333|9001
4395|Kertau 1968 / Pinang Grid|Kertau_1968_Pinang_Grid|4245|cass|lat_0=5.421325 lon_0=100.34586944444|9001
4396|Kertau 1968 / Kedah and Perlis Grid|Kertau_1968_Kedah_and_Perlis_Grid|4245|cass|lat_0=5.9651472222222 lon_0=100.63759444444|9001
4397|Kertau 1968 / Perak Revised Grid|Kertau_1968_Perak_Revised_Grid|4245|cass|lat_0=4.8593805555556 lon_0=100.81676666667 y_0=133453.669|9001
4398|Kertau 1968 / Kelantan Grid|Kertau_1968_Kelantan_Grid|4245|cass|lat_0=5.8939222222222 lon_0=102.17729166667|9001
4399|NAD27 / BLM 59N (ftUS)|NAD_1927_BLM_Zone_59N|4267|tmerc|lon_0=171 k_0=0.9996 x_0=500000.001016|9003
4400|NAD27 / BLM 60N (ftUS)|NAD_1927_BLM_Zone_60N|4267|tmerc|lon_0=177 k_0=0.9996 x_0=500000.001016|9003
4401|NAD27 / BLM 1N (ftUS)|NAD_1927_BLM_Zone_1N|4267|tmerc|lon_0=-177 k_0=0.9996 x_0=500000.001016|9003
4402|NAD27 / BLM 2N (ftUS)|NAD_1927_BLM_Zone_2N|4267|tmerc|lon_0=-171 k_0=0.9996 x_0=500000.001016|9003
4403|NAD27 / BLM 3N (ftUS)|NAD_1927_BLM_Zone_3N|4267|tmerc|lon_0=-165 k_0=0.9996 x_0=500000.001016|9003
4404|NAD27 / BLM 4N (ftUS)|NAD_1927_BLM_Zone_4N|4267|tmerc|lon_0=-159 k_0=0.9996 x_0=500000.001016|9003
4405|NAD27 / BLM 5N (ftUS)|NAD_1927_BLM_Zone_5N|4267|tmerc|lon_0=-153 k_0=0.9996 x_0=500000.001016|9003
4406|NAD27 / BLM 6N (ftUS)|NAD_1927_BLM_Zone_6N|4267|tmerc|lon_0=-147 k_0=0.9996 x_0=500000.001016|9003
4407|NAD27 / BLM 7N (ftUS)|NAD_1927_BLM_Zone_7N|4267|tmerc|lon_0=-141 k_0=0.9996 x_0=500000.001016|9003
4408|NAD27 / BLM 8N (ftUS)|NAD_1927_BLM_Zone_8N|4267|tmerc|lon_0=-135 k_0=0.9996 x_0=500000.001016|9003
4409|NAD27 / BLM 9N (ftUS)|NAD_1927_BLM_Zone_9N|4267|tmerc|lon_0=-129 k_0=0.9996 x_0=500000.001016|9003
4410|NAD27 / BLM 10N (ftUS)|NAD_1927_BLM_Zone_10N|4267|tmerc|lon_0=-123 k_0=0.9996 x_0=500000.001016|9003
4411|NAD27 / BLM 11N (ftUS)|NAD_1927_BLM_Zone_11N|4267|tmerc|lon_0=-117 k_0=0.9996 x_0=500000.001016|9003
4412|NAD27 / BLM 12N (ftUS)|NAD_1927_BLM_Zone_12N|4267|tmerc|lon_0=-111 k_0=0.9996 x_0=500000.001016|9003
4413|NAD27 / BLM 13N (ftUS)|NAD_1927_BLM_Zone_13N|4267|tmerc|lon_0=-105 k_0=0.9996 x_0=500000.001016|9003
4414|NAD83(HARN) / Guam Map Grid|NAD_1983_HARN_Guam_Map_Grid|4152|tmerc|lat_0=13.5 lon_0=144.75 x_0=100000 y_0=200000|9001
4415|Katanga 1955 / Katanga Lambert|Katanga_1955_Katanga_Lambert|4695|lcc|lat_0=-9 lon_0=26 lat_1=-11.5 lat_2=-6.5 x_0=500000 y_0=500000|9001|N
4417|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 7|Pulkovo_1942_Adj_1983_3_Degree_GK_Zone_7|4178|tmerc|lon_0=21 x_0=7500000|9001|Y
4418|NAD27 / BLM 18N (ftUS)|NAD_1927_BLM_Zone_18N|4267|tmerc|lon_0=-75 k_0=0.9996 x_0=500000.001016|9003
4419|NAD27 / BLM 19N (ftUS)|NAD_1927_BLM_Zone_19N|4267|tmerc|lon_0=-69 k_0=0.9996 x_0=500000.001016|9003
4420|NAD83 / BLM 60N (ftUS)|NAD_1983_BLM_Zone_60N|4269|tmerc|lon_0=177 k_0=0.9996 x_0=500000.001016|9003
4421|NAD83 / BLM 1N (ftUS)|NAD_1983_BLM_Zone_1N|4269|tmerc|lon_0=-177 k_0=0.9996 x_0=500000.001016|9003
4422|NAD83 / BLM 2N (ftUS)|NAD_1983_BLM_Zone_2N|4269|tmerc|lon_0=-171 k_0=0.9996 x_0=500000.001016|9003
4423|NAD83 / BLM 3N (ftUS)|NAD_1983_BLM_Zone_3N|4269|tmerc|lon_0=-165 k_0=0.9996 x_0=500000.001016|9003
4424|NAD83 / BLM 4N (ftUS)|NAD_1983_BLM_Zone_4N|4269|tmerc|lon_0=-159 k_0=0.9996 x_0=500000.001016|9003
4425|NAD83 / BLM 5N (ftUS)|NAD_1983_BLM_Zone_5N|4269|tmerc|lon_0=-153 k_0=0.9996 x_0=500000.001016|9003
4426|NAD83 / BLM 6N (ftUS)|NAD_1983_BLM_Zone_6N|4269|tmerc|lon_0=-147 k_0=0.9996 x_0=500000.001016|9003
4427|NAD83 / BLM 7N (ftUS)|NAD_1983_BLM_Zone_7N|4269|tmerc|lon_0=-141 k_0=0.9996 x_0=500000.001016|9003
4428|NAD83 / BLM 8N (ftUS)|NAD_1983_BLM_Zone_8N|4269|tmerc|lon_0=-135 k_0=0.9996 x_0=500000.001016|9003
4429|NAD83 / BLM 9N (ftUS)|NAD_1983_BLM_Zone_9N|4269|tmerc|lon_0=-129 k_0=0.9996 x_0=500000.001016|9003
4430|NAD83 / BLM 10N (ftUS)|NAD_1983_BLM_Zone_10N|4269|tmerc|lon_0=-123 k_0=0.9996 x_0=500000.001016|9003
4431|NAD83 / BLM 11N (ftUS)|NAD_1983_BLM_Zone_11N|4269|tmerc|lon_0=-117 k_0=0.9996 x_0=500000.001016|9003
4432|NAD83 / BLM 12N (ftUS)|NAD_1983_BLM_Zone_12N|4269|tmerc|lon_0=-111 k_0=0.9996 x_0=500000.001016|9003
4433|NAD83 / BLM 13N (ftUS)|NAD_1983_BLM_Zone_13N|4269|tmerc|lon_0=-105 k_0=0.9996 x_0=500000.001016|9003
4434|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 8|Pulkovo_1942_Adj_1983_3_Degree_GK_Zone_8|4178|tmerc|lon_0=24 x_0=8500000|9001|Y
4437|NAD83(NSRS2007) / Puerto Rico and Virgin Is.|NAD_1983_NSRS2007_StatePlane_Puerto_Rico_Virgin_Isls_FIPS_5200|4759|lcc|lat_0=17.833333333333 lon_0=-66.433333333333 lat_1=18.033333333333 lat_2=18.433333333333 x_0=200000 y_0=200000|9001|N
4438|NAD83 / BLM 18N (ftUS)|NAD_1983_BLM_Zone_18N|4269|tmerc|lon_0=-75 k_0=0.9996 x_0=500000.001016|9003
4439|NAD83 / BLM 19N (ftUS)|NAD_1983_BLM_Zone_19N|4269|tmerc|lon_0=-69 k_0=0.9996 x_0=500000.001016|9003
4455|NAD27 / Pennsylvania South|NAD_1927_StatePlane_Pennsylvania_South_FIPS_3702|4267|lcc|lat_0=39.333333333333 lon_0=-77.75 lat_1=39.933333333333 lat_2=40.966666666667 x_0=609601.21920244|9003|N
4456|NAD27 / New York Long Island|NAD_1927_StatePlane_New_York_Long_Island_FIPS_3104|4267|lcc|lat_0=40.5 lon_0=-74 lat_1=40.666666666667 lat_2=41.033333333333 x_0=609601.21920244 y_0=30480.060960122|9003|N
4457|NAD83 / South Dakota North (ftUS)|NAD_1983_StatePlane_South_Dakota_North_FIPS_4001_Feet|4269|lcc|lat_0=43.833333333333 lon_0=-100 lat_1=44.416666666667 lat_2=45.683333333333 x_0=600000|9003|N
4462|WGS 84 / Australian Centre for Remote Sensing Lambert|WGS_1984_Australian_Centre_for_Remote_Sensing_Lambert|4326|lcc|lat_0=-27 lon_0=132 lat_1=-36 lat_2=-18|9001|N
4467|RGSPM06 / UTM zone 21N|RGSPM_2006_UTM_Zone_21N|4463|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
4471|RGM04 / UTM zone 38S|RGM_2004_UTM_Zone_38S|4470|tmerc|lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|9001
4484|Mexico ITRF92 / UTM zone 11N|Mexican_Datum_1993_UTM_Zone_11N|4483|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
4485|Mexico ITRF92 / UTM zone 12N|Mexican_Datum_1993_UTM_Zone_12N|4483|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
4486|Mexico ITRF92 / UTM zone 13N|Mexican_Datum_1993_UTM_Zone_13N|4483|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
4487|Mexico ITRF92 / UTM zone 14N|Mexican_Datum_1993_UTM_Zone_14N|4483|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
4488|Mexico ITRF92 / UTM zone 15N|Mexican_Datum_1993_UTM_Zone_15N|4483|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
4489|Mexico ITRF92 / UTM zone 16N|Mexican_Datum_1993_UTM_Zone_16N|4483|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
4491|CGCS2000 / Gauss-Kruger zone 13|CGCS2000_GK_Zone_13|4490|tmerc|lon_0=75 x_0=13500000|9001|Y
4492|CGCS2000 / Gauss-Kruger zone 14|CGCS2000_GK_Zone_14|4490|tmerc|lon_0=81 x_0=14500000|9001|Y
4493|CGCS2000 / Gauss-Kruger zone 15|CGCS2000_GK_Zone_15|4490|tmerc|lon_0=87 x_0=15500000|9001|Y
4494|CGCS2000 / Gauss-Kruger zone 16|CGCS2000_GK_Zone_16|4490|tmerc|lon_0=93 x_0=16500000|9001|Y
4495|CGCS2000 / Gauss-Kruger zone 17|CGCS2000_GK_Zone_17|4490|tmerc|lon_0=99 x_0=17500000|9001|Y
4496|CGCS2000 / Gauss-Kruger zone 18|CGCS2000_GK_Zone_18|4490|tmerc|lon_0=105 x_0=18500000|9001|Y
4497|CGCS2000 / Gauss-Kruger zone 19|CGCS2000_GK_Zone_19|4490|tmerc|lon_0=111 x_0=19500000|9001|Y
4498|CGCS2000 / Gauss-Kruger zone 20|CGCS2000_GK_Zone_20|4490|tmerc|lon_0=117 x_0=20500000|9001|Y
4499|CGCS2000 / Gauss-Kruger zone 21|CGCS2000_GK_Zone_21|4490|tmerc|lon_0=123 x_0=21500000|9001|Y
4500|CGCS2000 / Gauss-Kruger zone 22|CGCS2000_GK_Zone_22|4490|tmerc|lon_0=129 x_0=22500000|9001|Y
4501|CGCS2000 / Gauss-Kruger zone 23|CGCS2000_GK_Zone_23|4490|tmerc|lon_0=135 x_0=23500000|9001|Y
4502|CGCS2000 / Gauss-Kruger CM 75E|CGCS2000_GK_CM_75E|4490|tmerc|lon_0=75 x_0=500000|9001|Y
4503|CGCS2000 / Gauss-Kruger CM 81E|CGCS2000_GK_CM_81E|4490|tmerc|lon_0=81 x_0=500000|9001|Y
4504|CGCS2000 / Gauss-Kruger CM 87E|CGCS2000_GK_CM_87E|4490|tmerc|lon_0=87 x_0=500000|9001|Y
4505|CGCS2000 / Gauss-Kruger CM 93E|CGCS2000_GK_CM_93E|4490|tmerc|lon_0=93 x_0=500000|9001|Y
4506|CGCS2000 / Gauss-Kruger CM 99E|CGCS2000_GK_CM_99E|4490|tmerc|lon_0=99 x_0=500000|9001|Y
4507|CGCS2000 / Gauss-Kruger CM 105E|CGCS2000_GK_CM_105E|4490|tmerc|lon_0=105 x_0=500000|9001|Y
4508|CGCS2000 / Gauss-Kruger CM 111E|CGCS2000_GK_CM_111E|4490|tmerc|lon_0=111 x_0=500000|9001|Y
4509|CGCS2000 / Gauss-Kruger CM 117E|CGCS2000_GK_CM_117E|4490|tmerc|lon_0=117 x_0=500000|9001|Y
4510|CGCS2000 / Gauss-Kruger CM 123E|CGCS2000_GK_CM_123E|4490|tmerc|lon_0=123 x_0=500000|9001|Y
4511|CGCS2000 / Gauss-Kruger CM 129E|CGCS2000_GK_CM_129E|4490|tmerc|lon_0=129 x_0=500000|9001|Y
4512|CGCS2000 / Gauss-Kruger CM 135E|CGCS2000_GK_CM_135E|4490|tmerc|lon_0=135 x_0=500000|9001|Y
4513|CGCS2000 / 3-degree Gauss-Kruger zone 25|CGCS2000_3_Degree_GK_Zone_25|4490|tmerc|lon_0=75 x_0=25500000|9001|Y
4514|CGCS2000 / 3-degree Gauss-Kruger zone 26|CGCS2000_3_Degree_GK_Zone_26|4490|tmerc|lon_0=78 x_0=26500000|9001|Y
4515|CGCS2000 / 3-degree Gauss-Kruger zone 27|CGCS2000_3_Degree_GK_Zone_27|4490|tmerc|lon_0=81 x_0=27500000|9001|Y
4516|CGCS2000 / 3-degree Gauss-Kruger zone 28|CGCS2000_3_Degree_GK_Zone_28|4490|tmerc|lon_0=84 x_0=28500000|9001|Y
4517|CGCS2000 / 3-degree Gauss-Kruger zone 29|CGCS2000_3_Degree_GK_Zone_29|4490|tmerc|lon_0=87 x_0=29500000|9001|Y
4518|CGCS2000 / 3-degree Gauss-Kruger zone 30|CGCS2000_3_Degree_GK_Zone_30|4490|tmerc|lon_0=90 x_0=30500000|9001|Y
4519|CGCS2000 / 3-degree Gauss-Kruger zone 31|CGCS2000_3_Degree_GK_Zone_31|4490|tmerc|lon_0=93 x_0=31500000|9001|Y
4520|CGCS2000 / 3-degree Gauss-Kruger zone 32|CGCS2000_3_Degree_GK_Zone_32|4490|tmerc|lon_0=96 x_0=32500000|9001|Y
4521|CGCS2000 / 3-degree Gauss-Kruger zone 33|CGCS2000_3_Degree_GK_Zone_33|4490|tmerc|lon_0=99 x_0=33500000|9001|Y
4522|CGCS2000 / 3-degree Gauss-Kruger zone 34|CGCS2000_3_Degree_GK_Zone_34|4490|tmerc|lon_0=102 x_0=34500000|9001|Y
4523|CGCS2000 / 3-degree Gauss-Kruger zone 35|CGCS2000_3_Degree_GK_Zone_35|4490|tmerc|lon_0=105 x_0=35500000|9001|Y
4524|CGCS2000 / 3-degree Gauss-Kruger zone 36|CGCS2000_3_Degree_GK_Zone_36|4490|tmerc|lon_0=108 x_0=36500000|9001|Y
4525|CGCS2000 / 3-degree Gauss-Kruger zone 37|CGCS2000_3_Degree_GK_Zone_37|4490|tmerc|lon_0=111 x_0=37500000|9001|Y
4526|CGCS2000 / 3-degree Gauss-Kruger zone 38|CGCS2000_3_Degree_GK_Zone_38|4490|tmerc|lon_0=114 x_0=38500000|9001|Y
4527|CGCS2000 / 3-degree Gauss-Kruger zone 39|CGCS2000_3_Degree_GK_Zone_39|4490|tmerc|lon_0=117 x_0=39500000|9001|Y
4528|CGCS2000 / 3-degree Gauss-Kruger zone 40|CGCS2000_3_Degree_GK_Zone_40|4490|tmerc|lon_0=120 x_0=40500000|9001|Y
4529|CGCS2000 / 3-degree Gauss-Kruger zone 41|CGCS2000_3_Degree_GK_Zone_41|4490|tmerc|lon_0=123 x_0=41500000|9001|Y
4530|CGCS2000 / 3-degree Gauss-Kruger zone 42|CGCS2000_3_Degree_GK_Zone_42|4490|tmerc|lon_0=126 x_0=42500000|9001|Y
4531|CGCS2000 / 3-degree Gauss-Kruger zone 43|CGCS2000_3_Degree_GK_Zone_43|4490|tmerc|lon_0=129 x_0=43500000|9001|Y
4532|CGCS2000 / 3-degree Gauss-Kruger zone 44|CGCS2000_3_Degree_GK_Zone_44|4490|tmerc|lon_0=132 x_0=44500000|9001|Y
4533|CGCS2000 / 3-degree Gauss-Kruger zone 45|CGCS2000_3_Degree_GK_Zone_45|4490|tmerc|lon_0=135 x_0=45500000|9001|Y
4534|CGCS2000 / 3-degree Gauss-Kruger CM 75E|CGCS2000_3_Degree_GK_CM_75E|4490|tmerc|lon_0=75 x_0=500000|9001|Y
4535|CGCS2000 / 3-degree Gauss-Kruger CM 78E|CGCS2000_3_Degree_GK_CM_78E|4490|tmerc|lon_0=78 x_0=500000|9001|Y
4536|CGCS2000 / 3-degree Gauss-Kruger CM 81E|CGCS2000_3_Degree_GK_CM_81E|4490|tmerc|lon_0=81 x_0=500000|9001|Y
4537|CGCS2000 / 3-degree Gauss-Kruger CM 84E|CGCS2000_3_Degree_GK_CM_84E|4490|tmerc|lon_0=84 x_0=500000|9001|Y
4538|CGCS2000 / 3-degree Gauss-Kruger CM 87E|CGCS2000_3_Degree_GK_CM_87E|4490|tmerc|lon_0=87 x_0=500000|9001|Y
4539|CGCS2000 / 3-degree Gauss-Kruger CM 90E|CGCS2000_3_Degree_GK_CM_90E|4490|tmerc|lon_0=90 x_0=500000|9001|Y
4540|CGCS2000 / 3-degree Gauss-Kruger CM 93E|CGCS2000_3_Degree_GK_CM_93E|4490|tmerc|lon_0=93 x_0=500000|9001|Y
4541|CGCS2000 / 3-degree Gauss-Kruger CM 96E|CGCS2000_3_Degree_GK_CM_96E|4490|tmerc|lon_0=96 x_0=500000|9001|Y
4542|CGCS2000 / 3-degree Gauss-Kruger CM 99E|CGCS2000_3_Degree_GK_CM_99E|4490|tmerc|lon_0=99 x_0=500000|9001|Y
4543|CGCS2000 / 3-degree Gauss-Kruger CM 102E|CGCS2000_3_Degree_GK_CM_102E|4490|tmerc|lon_0=102 x_0=500000|9001|Y
4544|CGCS2000 / 3-degree Gauss-Kruger CM 105E|CGCS2000_3_Degree_GK_CM_105E|4490|tmerc|lon_0=105 x_0=500000|9001|Y
4545|CGCS2000 / 3-degree Gauss-Kruger CM 108E|CGCS2000_3_Degree_GK_CM_108E|4490|tmerc|lon_0=108 x_0=500000|9001|Y
4546|CGCS2000 / 3-degree Gauss-Kruger CM 111E|CGCS2000_3_Degree_GK_CM_111E|4490|tmerc|lon_0=111 x_0=500000|9001|Y
4547|CGCS2000 / 3-degree Gauss-Kruger CM 114E|CGCS2000_3_Degree_GK_CM_114E|4490|tmerc|lon_0=114 x_0=500000|9001|Y
4548|CGCS2000 / 3-degree Gauss-Kruger CM 117E|CGCS2000_3_Degree_GK_CM_117E|4490|tmerc|lon_0=117 x_0=500000|9001|Y
4549|CGCS2000 / 3-degree Gauss-Kruger CM 120E|CGCS2000_3_Degree_GK_CM_120E|4490|tmerc|lon_0=120 x_0=500000|9001|Y
4550|CGCS2000 / 3-degree Gauss-Kruger CM 123E|CGCS2000_3_Degree_GK_CM_123E|4490|tmerc|lon_0=123 x_0=500000|9001|Y
4551|CGCS2000 / 3-degree Gauss-Kruger CM 126E|CGCS2000_3_Degree_GK_CM_126E|4490|tmerc|lon_0=126 x_0=500000|9001|Y
4552|CGCS2000 / 3-degree Gauss-Kruger CM 129E|CGCS2000_3_Degree_GK_CM_129E|4490|tmerc|lon_0=129 x_0=500000|9001|Y
4553|CGCS2000 / 3-degree Gauss-Kruger CM 132E|CGCS2000_3_Degree_GK_CM_132E|4490|tmerc|lon_0=132 x_0=500000|9001|Y
4554|CGCS2000 / 3-degree Gauss-Kruger CM 135E|CGCS2000_3_Degree_GK_CM_135E|4490|tmerc|lon_0=135 x_0=500000|9001|Y
4559|RRAF 1991 / UTM zone 20N|RRAF_1991_UTM_20N|4558|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
4568|New Beijing / Gauss-Kruger zone 13|New_Beijing_Gauss_Kruger_Zone_13|4555|tmerc|lon_0=75 x_0=13500000|9001|Y
4569|New Beijing / Gauss-Kruger zone 14|New_Beijing_Gauss_Kruger_Zone_14|4555|tmerc|lon_0=81 x_0=14500000|9001|Y
4570|New Beijing / Gauss-Kruger zone 15|New_Beijing_Gauss_Kruger_Zone_15|4555|tmerc|lon_0=87 x_0=15500000|9001|Y
4571|New Beijing / Gauss-Kruger zone 16|New_Beijing_Gauss_Kruger_Zone_16|4555|tmerc|lon_0=93 x_0=16500000|9001|Y
4572|New Beijing / Gauss-Kruger zone 17|New_Beijing_Gauss_Kruger_Zone_17|4555|tmerc|lon_0=99 x_0=17500000|9001|Y
4573|New Beijing / Gauss-Kruger zone 18|New_Beijing_Gauss_Kruger_Zone_18|4555|tmerc|lon_0=105 x_0=18500000|9001|Y
4574|New Beijing / Gauss-Kruger zone 19|New_Beijing_Gauss_Kruger_Zone_19|4555|tmerc|lon_0=111 x_0=19500000|9001|Y
4575|New Beijing / Gauss-Kruger zone 20|New_Beijing_Gauss_Kruger_Zone_20|4555|tmerc|lon_0=117 x_0=20500000|9001|Y
4576|New Beijing / Gauss-Kruger zone 21|New_Beijing_Gauss_Kruger_Zone_21|4555|tmerc|lon_0=123 x_0=21500000|9001|Y
4577|New Beijing / Gauss-Kruger zone 22|New_Beijing_Gauss_Kruger_Zone_22|4555|tmerc|lon_0=129 x_0=22500000|9001|Y
4578|New Beijing / Gauss-Kruger zone 23|New_Beijing_Gauss_Kruger_Zone_23|4555|tmerc|lon_0=135 x_0=23500000|9001|Y
4579|New Beijing / Gauss-Kruger CM 75E|New_Beijing_Gauss_Kruger_CM_75E|4555|tmerc|lon_0=75 x_0=500000|9001|Y
4580|New Beijing / Gauss-Kruger CM 81E|New_Beijing_Gauss_Kruger_CM_81E|4555|tmerc|lon_0=81 x_0=500000|9001|Y
4581|New Beijing / Gauss-Kruger CM 87E|New_Beijing_Gauss_Kruger_CM_87E|4555|tmerc|lon_0=87 x_0=500000|9001|Y
4582|New Beijing / Gauss-Kruger CM 93E|New_Beijing_Gauss_Kruger_CM_93E|4555|tmerc|lon_0=93 x_0=500000|9001|Y
4583|New Beijing / Gauss-Kruger CM 99E|New_Beijing_Gauss_Kruger_CM_99E|4555|tmerc|lon_0=99 x_0=500000|9001|Y
4584|New Beijing / Gauss-Kruger CM 105E|New_Beijing_Gauss_Kruger_CM_105E|4555|tmerc|lon_0=105 x_0=500000|9001|Y
4585|New Beijing / Gauss-Kruger CM 111E|New_Beijing_Gauss_Kruger_CM_111E|4555|tmerc|lon_0=111 x_0=500000|9001|Y
4586|New Beijing / Gauss-Kruger CM 117E|New_Beijing_Gauss_Kruger_CM_117E|4555|tmerc|lon_0=117 x_0=500000|9001|Y
4587|New Beijing / Gauss-Kruger CM 123E|New_Beijing_Gauss_Kruger_CM_123E|4555|tmerc|lon_0=123 x_0=500000|9001|Y
4588|New Beijing / Gauss-Kruger CM 129E|New_Beijing_Gauss_Kruger_CM_129E|4555|tmerc|lon_0=129 x_0=500000|9001|Y
4589|New Beijing / Gauss-Kruger CM 135E|New_Beijing_Gauss_Kruger_CM_135E|4555|tmerc|lon_0=135 x_0=500000|9001|Y
4652|New Beijing / 3-degree Gauss-Kruger zone 25|New_Beijing_3_Degree_Gauss_Kruger_Zone_25|4555|tmerc|lon_0=75 x_0=25500000|9001|Y
4653|New Beijing / 3-degree Gauss-Kruger zone 26|New_Beijing_3_Degree_Gauss_Kruger_Zone_26|4555|tmerc|lon_0=78 x_0=26500000|9001|Y
4654|New Beijing / 3-degree Gauss-Kruger zone 27|New_Beijing_3_Degree_Gauss_Kruger_Zone_27|4555|tmerc|lon_0=81 x_0=27500000|9001|Y
4655|New Beijing / 3-degree Gauss-Kruger zone 28|New_Beijing_3_Degree_Gauss_Kruger_Zone_28|4555|tmerc|lon_0=84 x_0=28500000|9001|Y
4656|New Beijing / 3-degree Gauss-Kruger zone 29|New_Beijing_3_Degree_Gauss_Kruger_Zone_29|4555|tmerc|lon_0=87 x_0=29500000|9001|Y
4766|New Beijing / 3-degree Gauss-Kruger zone 30|New_Beijing_3_Degree_Gauss_Kruger_Zone_30|4555|tmerc|lon_0=90 x_0=30500000|9001|Y
4767|New Beijing / 3-degree Gauss-Kruger zone 31|New_Beijing_3_Degree_Gauss_Kruger_Zone_31|4555|tmerc|lon_0=93 x_0=31500000|9001|Y
4768|New Beijing / 3-degree Gauss-Kruger zone 32|New_Beijing_3_Degree_Gauss_Kruger_Zone_32|4555|tmerc|lon_0=96 x_0=32500000|9001|Y
4769|New Beijing / 3-degree Gauss-Kruger zone 33|New_Beijing_3_Degree_Gauss_Kruger_Zone_33|4555|tmerc|lon_0=99 x_0=33500000|9001|Y
4770|New Beijing / 3-degree Gauss-Kruger zone 34|New_Beijing_3_Degree_Gauss_Kruger_Zone_34|4555|tmerc|lon_0=102 x_0=34500000|9001|Y
4771|New Beijing / 3-degree Gauss-Kruger zone 35|New_Beijing_3_Degree_Gauss_Kruger_Zone_35|4555|tmerc|lon_0=105 x_0=35500000|9001|Y
4772|New Beijing / 3-degree Gauss-Kruger zone 36|New_Beijing_3_Degree_Gauss_Kruger_Zone_36|4555|tmerc|lon_0=108 x_0=36500000|9001|Y
4773|New Beijing / 3-degree Gauss-Kruger zone 37|New_Beijing_3_Degree_Gauss_Kruger_Zone_37|4555|tmerc|lon_0=111 x_0=37500000|9001|Y
4774|New Beijing / 3-degree Gauss-Kruger zone 38|New_Beijing_3_Degree_Gauss_Kruger_Zone_38|4555|tmerc|lon_0=114 x_0=38500000|9001|Y
4775|New Beijing / 3-degree Gauss-Kruger zone 39|New_Beijing_3_Degree_Gauss_Kruger_Zone_39|4555|tmerc|lon_0=117 x_0=39500000|9001|Y
4776|New Beijing / 3-degree Gauss-Kruger zone 40|New_Beijing_3_Degree_Gauss_Kruger_Zone_40|4555|tmerc|lon_0=120 x_0=40500000|9001|Y
4777|New Beijing / 3-degree Gauss-Kruger zone 41|New_Beijing_3_Degree_Gauss_Kruger_Zone_41|4555|tmerc|lon_0=123 x_0=41500000|9001|Y
4778|New Beijing / 3-degree Gauss-Kruger zone 42|New_Beijing_3_Degree_Gauss_Kruger_Zone_42|4555|tmerc|lon_0=126 x_0=42500000|9001|Y
4779|New Beijing / 3-degree Gauss-Kruger zone 43|New_Beijing_3_Degree_Gauss_Kruger_Zone_43|4555|tmerc|lon_0=129 x_0=43500000|9001|Y
4780|New Beijing / 3-degree Gauss-Kruger zone 44|New_Beijing_3_Degree_Gauss_Kruger_Zone_44|4555|tmerc|lon_0=132 x_0=44500000|9001|Y
4781|New Beijing / 3-degree Gauss-Kruger zone 45|New_Beijing_3_Degree_Gauss_Kruger_Zone_45|4555|tmerc|lon_0=135 x_0=45500000|9001|Y
4782|New Beijing / 3-degree Gauss-Kruger CM 75E|New_Beijing_3_Degree_Gauss_Kruger_CM_75E|4555|tmerc|lon_0=75 x_0=500000|9001|Y
4783|New Beijing / 3-degree Gauss-Kruger CM 78E|New_Beijing_3_Degree_Gauss_Kruger_CM_78E|4555|tmerc|lon_0=78 x_0=500000|9001|Y
4784|New Beijing / 3-degree Gauss-Kruger CM 81E|New_Beijing_3_Degree_Gauss_Kruger_CM_81E|4555|tmerc|lon_0=81 x_0=500000|9001|Y
4785|New Beijing / 3-degree Gauss-Kruger CM 84E|New_Beijing_3_Degree_Gauss_Kruger_CM_84E|4555|tmerc|lon_0=84 x_0=500000|9001|Y
4786|New Beijing / 3-degree Gauss-Kruger CM 87E|New_Beijing_3_Degree_Gauss_Kruger_CM_87E|4555|tmerc|lon_0=87 x_0=500000|9001|Y
4787|New Beijing / 3-degree Gauss-Kruger CM 90E|New_Beijing_3_Degree_Gauss_Kruger_CM_90E|4555|tmerc|lon_0=90 x_0=500000|9001|Y
4788|New Beijing / 3-degree Gauss-Kruger CM 93E|New_Beijing_3_Degree_Gauss_Kruger_CM_93E|4555|tmerc|lon_0=93 x_0=500000|9001|Y
4789|New Beijing / 3-degree Gauss-Kruger CM 96E|New_Beijing_3_Degree_Gauss_Kruger_CM_96E|4555|tmerc|lon_0=96 x_0=500000|9001|Y
4790|New Beijing / 3-degree Gauss-Kruger CM 99E|New_Beijing_3_Degree_Gauss_Kruger_CM_99E|4555|tmerc|lon_0=99 x_0=500000|9001|Y
4791|New Beijing / 3-degree Gauss-Kruger CM 102E|New_Beijing_3_Degree_Gauss_Kruger_CM_102E|4555|tmerc|lon_0=102 x_0=500000|9001|Y
4792|New Beijing / 3-degree Gauss-Kruger CM 105E|New_Beijing_3_Degree_Gauss_Kruger_CM_105E|4555|tmerc|lon_0=105 x_0=500000|9001|Y
4793|New Beijing / 3-degree Gauss-Kruger CM 108E|New_Beijing_3_Degree_Gauss_Kruger_CM_108E|4555|tmerc|lon_0=108 x_0=500000|9001|Y
4794|New Beijing / 3-degree Gauss-Kruger CM 111E|New_Beijing_3_Degree_Gauss_Kruger_CM_111E|4555|tmerc|lon_0=111 x_0=500000|9001|Y
4795|New Beijing / 3-degree Gauss-Kruger CM 114E|New_Beijing_3_Degree_Gauss_Kruger_CM_114E|4555|tmerc|lon_0=114 x_0=500000|9001|Y
4796|New Beijing / 3-degree Gauss-Kruger CM 117E|New_Beijing_3_Degree_Gauss_Kruger_CM_117E|4555|tmerc|lon_0=117 x_0=500000|9001|Y
4797|New Beijing / 3-degree Gauss-Kruger CM 120E|New_Beijing_3_Degree_Gauss_Kruger_CM_120E|4555|tmerc|lon_0=120 x_0=500000|9001|Y
4798|New Beijing / 3-degree Gauss-Kruger CM 123E|New_Beijing_3_Degree_Gauss_Kruger_CM_123E|4555|tmerc|lon_0=123 x_0=500000|9001|Y
4799|New Beijing / 3-degree Gauss-Kruger CM 126E|New_Beijing_3_Degree_Gauss_Kruger_CM_126E|4555|tmerc|lon_0=126 x_0=500000|9001|Y
4800|New Beijing / 3-degree Gauss-Kruger CM 129E|New_Beijing_3_Degree_Gauss_Kruger_CM_129E|4555|tmerc|lon_0=129 x_0=500000|9001|Y
4812|New Beijing / 3-degree Gauss-Kruger CM 132E||4555|tmerc|lon_0=132 x_0=500000|9001|Y
4822|New Beijing / 3-degree Gauss-Kruger CM 135E|New_Beijing_3_Degree_Gauss_Kruger_CM_135E|4555|tmerc|lon_0=135 x_0=500000|9001|Y
4826|WGS 84 / Cape Verde National|WGS_1984_Cape_Verde_Grid|4326|lcc|lat_0=15.833333333333 lon_0=-24 lat_1=15 lat_2=16.666666666667 x_0=161587.83 y_0=128511.202|9001
5014|PTRA08 / UTM zone 25N|PTRA08_UTM_Zone_25N|5013|tmerc|lon_0=-33 k_0=0.9996 x_0=500000|9001
5015|PTRA08 / UTM zone 26N|PTRA08_UTM_Zone_26N|5013|tmerc|lon_0=-27 k_0=0.9996 x_0=500000|9001
5016|PTRA08 / UTM zone 28N|PTRA08_UTM_Zone_28N|5013|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
5017|Lisbon 1890 / Portugal Bonne New||4666|Bonne (South Orientated)|lat_0=39.666666666667 lon_0=-8.1319061111111 x_0=0 y_0=0|9001
5018|Lisbon / Portuguese Grid New|Lisbon_Portuguese_Grid_New|4207|tmerc|lat_0=39.666666666667 lon_0=-8.1319061111111|9001
5041|WGS 84 / UPS North (E,N)||4326|stere|lat_0=90 k_0=0.994 x_0=2000000 y_0=2000000|9001|s
5042|WGS 84 / UPS South (E,N)||4326|stere|lat_0=-90 k_0=0.994 x_0=2000000 y_0=2000000|9001|n
5048|ETRS89 / TM35FIN(N,E)|ETRS_1989_TM35FIN_NE|4258|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001|Y
5069|NAD27 / Conus Albers|NAD_1927_Contiguous_USA_Albers|4267|aea|lat_0=23 lon_0=-96 lat_1=29.5 lat_2=45.5|9001
5070|NAD83 / Conus Albers|NAD_1983_Contiguous_USA_Albers|4269|aea|lat_0=23 lon_0=-96 lat_1=29.5 lat_2=45.5|9001
5071|NAD83(HARN) / Conus Albers|NAD_1983_HARN_Contiguous_USA_Albers|4152|aea|lat_0=23 lon_0=-96 lat_1=29.5 lat_2=45.5|9001
5072|NAD83(NSRS2007) / Conus Albers|NAD_1983_NSRS2007_Contiguous_USA_Albers|4759|aea|lat_0=23 lon_0=-96 lat_1=29.5 lat_2=45.5|9001
5105|ETRS89 / NTM zone 5|ETRS_1989_NTM_Zone_5|4258|tmerc|lat_0=58 lon_0=5.5 x_0=100000 y_0=1000000|9001|Y
5106|ETRS89 / NTM zone 6|ETRS_1989_NTM_Zone_6|4258|tmerc|lat_0=58 lon_0=6.5 x_0=100000 y_0=1000000|9001|Y
5107|ETRS89 / NTM zone 7|ETRS_1989_NTM_Zone_7|4258|tmerc|lat_0=58 lon_0=7.5 x_0=100000 y_0=1000000|9001|Y
5108|ETRS89 / NTM zone 8|ETRS_1989_NTM_Zone_8|4258|tmerc|lat_0=58 lon_0=8.5 x_0=100000 y_0=1000000|9001|Y
5109|ETRS89 / NTM zone 9|ETRS_1989_NTM_Zone_9|4258|tmerc|lat_0=58 lon_0=9.5 x_0=100000 y_0=1000000|9001|Y
5110|ETRS89 / NTM zone 10|ETRS_1989_NTM_Zone_10|4258|tmerc|lat_0=58 lon_0=10.5 x_0=100000 y_0=1000000|9001|Y
5111|ETRS89 / NTM zone 11|ETRS_1989_NTM_Zone_11|4258|tmerc|lat_0=58 lon_0=11.5 x_0=100000 y_0=1000000|9001|Y
5112|ETRS89 / NTM zone 12|ETRS_1989_NTM_Zone_12|4258|tmerc|lat_0=58 lon_0=12.5 x_0=100000 y_0=1000000|9001|Y
5113|ETRS89 / NTM zone 13|ETRS_1989_NTM_Zone_13|4258|tmerc|lat_0=58 lon_0=13.5 x_0=100000 y_0=1000000|9001|Y
5114|ETRS89 / NTM zone 14|ETRS_1989_NTM_Zone_14|4258|tmerc|lat_0=58 lon_0=14.5 x_0=100000 y_0=1000000|9001|Y
5115|ETRS89 / NTM zone 15|ETRS_1989_NTM_Zone_15|4258|tmerc|lat_0=58 lon_0=15.5 x_0=100000 y_0=1000000|9001|Y
5116|ETRS89 / NTM zone 16|ETRS_1989_NTM_Zone_16|4258|tmerc|lat_0=58 lon_0=16.5 x_0=100000 y_0=1000000|9001|Y
5117|ETRS89 / NTM zone 17|ETRS_1989_NTM_Zone_17|4258|tmerc|lat_0=58 lon_0=17.5 x_0=100000 y_0=1000000|9001|Y
5118|ETRS89 / NTM zone 18|ETRS_1989_NTM_Zone_18|4258|tmerc|lat_0=58 lon_0=18.5 x_0=100000 y_0=1000000|9001|Y
5119|ETRS89 / NTM zone 19|ETRS_1989_NTM_Zone_19|4258|tmerc|lat_0=58 lon_0=19.5 x_0=100000 y_0=1000000|9001|Y
5120|ETRS89 / NTM zone 20|ETRS_1989_NTM_Zone_20|4258|tmerc|lat_0=58 lon_0=20.5 x_0=100000 y_0=1000000|9001|Y
5121|ETRS89 / NTM zone 21|ETRS_1989_NTM_Zone_21|4258|tmerc|lat_0=58 lon_0=21.5 x_0=100000 y_0=1000000|9001|Y
5122|ETRS89 / NTM zone 22|ETRS_1989_NTM_Zone_22|4258|tmerc|lat_0=58 lon_0=22.5 x_0=100000 y_0=1000000|9001|Y
5123|ETRS89 / NTM zone 23|ETRS_1989_NTM_Zone_23|4258|tmerc|lat_0=58 lon_0=23.5 x_0=100000 y_0=1000000|9001|Y
5124|ETRS89 / NTM zone 24|ETRS_1989_NTM_Zone_24|4258|tmerc|lat_0=58 lon_0=24.5 x_0=100000 y_0=1000000|9001|Y
5125|ETRS89 / NTM zone 25|ETRS_1989_NTM_Zone_25|4258|tmerc|lat_0=58 lon_0=25.5 x_0=100000 y_0=1000000|9001|Y
5126|ETRS89 / NTM zone 26|ETRS_1989_NTM_Zone_26|4258|tmerc|lat_0=58 lon_0=26.5 x_0=100000 y_0=1000000|9001|Y
5127|ETRS89 / NTM zone 27|ETRS_1989_NTM_Zone_27|4258|tmerc|lat_0=58 lon_0=27.5 x_0=100000 y_0=1000000|9001|Y
5128|ETRS89 / NTM zone 28|ETRS_1989_NTM_Zone_28|4258|tmerc|lat_0=58 lon_0=28.5 x_0=100000 y_0=1000000|9001|Y
5129|ETRS89 / NTM zone 29|ETRS_1989_NTM_Zone_29|4258|tmerc|lat_0=58 lon_0=29.5 x_0=100000 y_0=1000000|9001|Y
5130|ETRS89 / NTM zone 30|ETRS_1989_NTM_Zone_30|4258|tmerc|lat_0=58 lon_0=30.5 x_0=100000 y_0=1000000|9001|Y
5167|Korean 1985 / East Sea Belt|Korean_1985_Korea_East_Sea_Belt|4162|tmerc|lat_0=38 lon_0=131 x_0=200000 y_0=500000|9001|Y
5168|Korean 1985 / Central Belt Jeju|Korean_1985_Korea_Central_Belt_Jeju|4162|tmerc|lat_0=38 lon_0=127 x_0=200000 y_0=550000|9001|Y
5169|Tokyo 1892 / Korea West Belt||5132|tmerc|lat_0=38 lon_0=125 x_0=200000 y_0=500000|9001|Y
5170|Tokyo 1892 / Korea Central Belt||5132|tmerc|lat_0=38 lon_0=127 x_0=200000 y_0=500000|9001|Y
5171|Tokyo 1892 / Korea East Belt||5132|tmerc|lat_0=38 lon_0=129 x_0=200000 y_0=500000|9001|Y
5172|Tokyo 1892 / Korea East Sea Belt||5132|tmerc|lat_0=38 lon_0=131 x_0=200000 y_0=500000|9001|Y
5173|Korean 1985 / Modified West Belt|Korean_1985_Modified_Korea_West_Belt|4162|tmerc|lat_0=38 lon_0=125.00289027778 x_0=200000 y_0=500000|9001|Y
5174|Korean 1985 / Modified Central Belt|Korean_1985_Modified_Korea_Central_Belt|4162|tmerc|lat_0=38 lon_0=127.00289027778 x_0=200000 y_0=500000|9001|Y
5175|Korean 1985 / Modified Central Belt Jeju|Korean_1985_Modified_Korea_Central_Belt_Jeju|4162|tmerc|lat_0=38 lon_0=127.00289027778 x_0=200000 y_0=550000|9001|Y
5176|Korean 1985 / Modified East Belt|Korean_1985_Modified_Korea_East_Belt|4162|tmerc|lat_0=38 lon_0=129.00289027778 x_0=200000 y_0=500000|9001|Y
5177|Korean 1985 / Modified East Sea Belt|Korean_1985_Modified_Korea_East_Sea_Belt|4162|tmerc|lat_0=38 lon_0=131.00289027778 x_0=200000 y_0=500000|9001|Y
5178|Korean 1985 / Unified CS|Korean_1985_Korea_Unified_Coordinate_System|4162|tmerc|lat_0=38 lon_0=127.5 k_0=0.9996 x_0=1000000 y_0=2000000|9001|Y
5179|Korea 2000 / Unified CS|Korea_2000_Korea_Unified_Coordinate_System|4737|tmerc|lat_0=38 lon_0=127.5 k_0=0.9996 x_0=1000000 y_0=2000000|9001|Y
5180|Korea 2000 / West Belt|Korea_2000_Korea_West_Belt|4737|tmerc|lat_0=38 lon_0=125 x_0=200000 y_0=500000|9001|Y
5181|Korea 2000 / Central Belt|Korea_2000_Korea_Central_Belt|4737|tmerc|lat_0=38 lon_0=127 x_0=200000 y_0=500000|9001|Y
5182|Korea 2000 / Central Belt Jeju|Korea_2000_Korea_Central_Belt_Jeju|4737|tmerc|lat_0=38 lon_0=127 x_0=200000 y_0=550000|9001|Y
5183|Korea 2000 / East Belt|Korea_2000_Korea_East_Belt|4737|tmerc|lat_0=38 lon_0=129 x_0=200000 y_0=500000|9001|Y
5184|Korea 2000 / East Sea Belt|Korea_2000_Korea_East_Sea_Belt|4737|tmerc|lat_0=38 lon_0=131 x_0=200000 y_0=500000|9001|Y
5185|Korea 2000 / West Belt 2010|Korea_2000_Korea_West_Belt_2010|4737|tmerc|lat_0=38 lon_0=125 x_0=200000 y_0=600000|9001|Y
5186|Korea 2000 / Central Belt 2010|Korea_2000_Korea_Central_Belt_2010|4737|tmerc|lat_0=38 lon_0=127 x_0=200000 y_0=600000|9001|Y
5187|Korea 2000 / East Belt 2010|Korea_2000_Korea_East_Belt_2010|4737|tmerc|lat_0=38 lon_0=129 x_0=200000 y_0=600000|9001|Y
5188|Korea 2000 / East Sea Belt 2010|Korea_2000_Korea_East_Sea_Belt_2010|4737|tmerc|lat_0=38 lon_0=131 x_0=200000 y_0=600000|9001|Y
5221|S-JTSK (Ferro) / Krovak East North|S-JTSK_Ferro_Krovak_East_North|4818|krovak|lat_0=49.5 lon_0=42.5 alpha=30.288139752778 lat_ts=78.5 k_0=0.9999|9001
5223|WGS 84 / Gabon TM|WGS_1984_UTM_Gabon_TM|4326|tmerc|lon_0=12 k_0=0.9996 x_0=500000 y_0=500000|9001
5224|S-JTSK/05 (Ferro) / Modified Krovak||5229|Krovak Modified|lat_0=49.5 lon_0=42.5 alpha=30.288139722222 lat_ts=78.5 k_0=0.9999 x_0=5000000 y_0=5000000|9001
5225|S-JTSK/05 (Ferro) / Modified Krovak East North||5229|Krovak Modified (North Orientated)|lat_0=49.5 lon_0=42.5 alpha=30.288139722222 lat_ts=78.5 k_0=0.9999 x_0=5000000 y_0=5000000|9001
5234|Kandawala / Sri Lanka Grid|Kandawala_Sri_Lanka_Grid|4244|tmerc|lat_0=7.0004802777778 lon_0=80.771711111111 k_0=0.9999238418 x_0=200000 y_0=200000|9001
5235|SLD99 / Sri Lanka Grid 1999|SLD99_Sri_Lanka_Grid_1999|5233|tmerc|lat_0=7.0004715277778 lon_0=80.771713083333 k_0=0.9999238418 x_0=500000 y_0=500000|9001
5247|GDBD2009 / Brunei BRSO|GDBD2009_GEORSO|5246|omerc_natural|lat_0=4 lon_0=115 alpha=53.31580995 gamma=53.130102361111 k_0=0.99984|9001
5253|TUREF / TM27|TUREF_TM27|5252|tmerc|lon_0=27 x_0=500000|9001|Y
5254|TUREF / TM30|TUREF_TM30|5252|tmerc|lon_0=30 x_0=500000|9001|Y
5255|TUREF / TM33|TUREF_TM33|5252|tmerc|lon_0=33 x_0=500000|9001|Y
5256|TUREF / TM36|TUREF_TM36|5252|tmerc|lon_0=36 x_0=500000|9001|Y
5257|TUREF / TM39|TUREF_TM39|5252|tmerc|lon_0=39 x_0=500000|9001|Y
5258|TUREF / TM42|TUREF_TM42|5252|tmerc|lon_0=42 x_0=500000|9001|Y
5259|TUREF / TM45|TUREF_TM45|5252|tmerc|lon_0=45 x_0=500000|9001|Y
5266|DRUKREF 03 / Bhutan National Grid|DRUKREF_03_Bhutan_National_Grid|5264|tmerc|lon_0=90 x_0=250000|9001
5269|TUREF / 3-degree Gauss-Kruger zone 9|TUREF_3_Degree_GK_Zone_9|5252|tmerc|lon_0=27 x_0=9500000|9001|Y
5270|TUREF / 3-degree Gauss-Kruger zone 10|TUREF_3_Degree_GK_Zone_10|5252|tmerc|lon_0=30 x_0=10500000|9001|Y
5271|TUREF / 3-degree Gauss-Kruger zone 11|TUREF_3_Degree_GK_Zone_11|5252|tmerc|lon_0=33 x_0=11500000|9001|Y
5272|TUREF / 3-degree Gauss-Kruger zone 12|TUREF_3_Degree_GK_Zone_12|5252|tmerc|lon_0=36 x_0=12500000|9001|Y
5273|TUREF / 3-degree Gauss-Kruger zone 13|TUREF_3_Degree_GK_Zone_13|5252|tmerc|lon_0=39 x_0=13500000|9001|Y
5274|TUREF / 3-degree Gauss-Kruger zone 14|TUREF_3_Degree_GK_Zone_14|5252|tmerc|lon_0=42 x_0=14500000|9001|Y
5275|TUREF / 3-degree Gauss-Kruger zone 15|TUREF_3_Degree_GK_Zone_15|5252|tmerc|lon_0=45 x_0=15500000|9001|Y
5292|DRUKREF 03 / Bumthang TM|DRUKREF_03_Bumthang_TM|5264|tmerc|lon_0=90.733333333333 x_0=250000 y_0=-2500000|9001
5293|DRUKREF 03 / Chhukha TM|DRUKREF_03_Chhukha_TM|5264|tmerc|lon_0=89.55 x_0=250000 y_0=-2500000|9001
5294|DRUKREF 03 / Dagana TM|DRUKREF_03_Dagana_TM|5264|tmerc|lon_0=89.85 x_0=250000 y_0=-2500000|9001
5295|DRUKREF 03 / Gasa TM|DRUKREF_03_Gasa_TM|5264|tmerc|lon_0=90.033333333333 x_0=250000 y_0=-2500000|9001
5296|DRUKREF 03 / Ha TM|DRUKREF_03_Ha_TM|5264|tmerc|lon_0=90.15 x_0=250000 y_0=-2500000|9001
5297|DRUKREF 03 / Lhuentse TM|DRUKREF_03_Lhuentse_TM|5264|tmerc|lon_0=91.133333333333 x_0=250000 y_0=-2500000|9001
5298|DRUKREF 03 / Mongar TM|DRUKREF_03_Mongar_TM|5264|tmerc|lon_0=91.233333333333 x_0=250000 y_0=-2500000|9001
5299|DRUKREF 03 / Paro TM|DRUKREF_03_Paro_TM|5264|tmerc|lon_0=89.35 x_0=250000 y_0=-2500000|9001
5300|DRUKREF 03 / Pemagatshel TM|DRUKREF_03_Pemagatshel_TM|5264|tmerc|lon_0=91.35 x_0=250000 y_0=-2500000|9001
5301|DRUKREF 03 / Punakha TM|DRUKREF_03_Punakha_TM|5264|tmerc|lon_0=89.85 x_0=250000 y_0=-2500000|9001
5302|DRUKREF 03 / Samdrup Jongkhar TM|DRUKREF_03_Samdrup_Jongkhar_TM|5264|tmerc|lon_0=91.566666666667 x_0=250000 y_0=-2500000|9001
5303|DRUKREF 03 / Samtse TM|DRUKREF_03_Samtse_TM|5264|tmerc|lon_0=89.066666666667 x_0=250000 y_0=-2500000|9001
5304|DRUKREF 03 / Sarpang TM|DRUKREF_03_Sarpang_TM|5264|tmerc|lon_0=90.266666666667 x_0=250000 y_0=-2500000|9001
5305|DRUKREF 03 / Thimphu TM|DRUKREF_03_Thimphu_TM|5264|tmerc|lon_0=89.55 x_0=250000 y_0=-2500000|9001
5306|DRUKREF 03 / Trashigang TM|DRUKREF_03_Trashigang_TM|5264|tmerc|lon_0=91.75 x_0=250000 y_0=-2500000|9001
5307|DRUKREF 03 / Trongsa TM|DRUKREF_03_Trongsa_TM|5264|tmerc|lon_0=90.5 x_0=250000 y_0=-2500000|9001
5308|DRUKREF 03 / Tsirang TM|DRUKREF_03_Tsirang_TM|5264|tmerc|lon_0=90.166666666667 x_0=250000 y_0=-2500000|9001
5309|DRUKREF 03 / Wangdue Phodrang TM|DRUKREF_03_Wangdue_Phodrang_TM|5264|tmerc|lon_0=90.116666666667 x_0=250000 y_0=-2500000|9001
5310|DRUKREF 03 / Yangtse TM|DRUKREF_03_Yangtse_TM|5264|tmerc|lon_0=91.566666666667 x_0=250000 y_0=-2500000|9001
5311|DRUKREF 03 / Zhemgang TM|DRUKREF_03_Zhemgang_TM|5264|tmerc|lon_0=90.866666666667 x_0=250000 y_0=-2500000|9001
5316|ETRS89 / Faroe TM|ETRS_1989_FAROE_TM|4258|tmerc|lon_0=-7 k_0=0.999997 x_0=200000 y_0=-6000000|9001
5320|NAD83 / Teranet Ontario Lambert|NAD_1983_Teranet_Ontario_Lambert|4269|lcc|lon_0=-84 lat_1=44.5 lat_2=54.5 x_0=1000000|9001
5321|NAD83(CSRS) / Teranet Ontario Lambert|NAD_1983_CSRS_Teranet_Ontario_Lambert|4617|lcc|lon_0=-84 lat_1=44.5 lat_2=54.5 x_0=1000000|9001
5325|ISN2004 / Lambert 2004|ISN_2004_Lambert_2004|5324|lcc|lat_0=65 lon_0=-19 lat_1=64.25 lat_2=65.75 x_0=1700000 y_0=300000|9001
5329|Segara (Jakarta) / NEIEZ|Gunung_Segara_Jakarta_NEIEZ|4820|merc|lon_0=3.1922805555556 k_0=0.997 x_0=3900000 y_0=900000|9001
5330|Batavia (Jakarta) / NEIEZ|Batavia_Jakarta_NEIEZ|4813|merc|lon_0=3.1922805555556 k_0=0.997 x_0=3900000 y_0=900000|9001
5331|Makassar (Jakarta) / NEIEZ|Makassar_Jakarta_NEIEZ|4804|merc|lon_0=3.1922805555556 k_0=0.997 x_0=3900000 y_0=900000|9001
5337|Aratu / UTM zone 25S|Aratu_UTM_Zone_25S|4208|tmerc|lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|9001
5343|POSGAR 2007 / Argentina 1|POSGAR_2007_Argentina_Zone_1|5340|tmerc|lat_0=-90 lon_0=-72 x_0=1500000|9001|Y
5344|POSGAR 2007 / Argentina 2|POSGAR_2007_Argentina_Zone_2|5340|tmerc|lat_0=-90 lon_0=-69 x_0=2500000|9001|Y
5345|POSGAR 2007 / Argentina 3|POSGAR_2007_Argentina_Zone_3|5340|tmerc|lat_0=-90 lon_0=-66 x_0=3500000|9001|Y
5346|POSGAR 2007 / Argentina 4|POSGAR_2007_Argentina_Zone_4|5340|tmerc|lat_0=-90 lon_0=-63 x_0=4500000|9001|Y
5347|POSGAR 2007 / Argentina 5|POSGAR_2007_Argentina_Zone_5|5340|tmerc|lat_0=-90 lon_0=-60 x_0=5500000|9001|Y
5348|POSGAR 2007 / Argentina 6|POSGAR_2007_Argentina_Zone_6|5340|tmerc|lat_0=-90 lon_0=-57 x_0=6500000|9001|Y
5349|POSGAR 2007 / Argentina 7|POSGAR_2007_Argentina_Zone_7|5340|tmerc|lat_0=-90 lon_0=-54 x_0=7500000|9001|Y
5355|MARGEN / UTM zone 20S|MARGEN_UTM_Zone_20S|5354|tmerc|lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|9001
5356|MARGEN / UTM zone 19S|MARGEN_UTM_Zone_19S|5354|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
5357|MARGEN / UTM zone 21S|MARGEN_UTM_Zone_21S|5354|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
5361|SIRGAS-Chile 2002 / UTM zone 19S|SIRGAS-Chile_UTM_Zone_19S|5360|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
5362|SIRGAS-Chile 2002 / UTM zone 18S|SIRGAS-Chile_UTM_Zone_18S|5360|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
5367|CR05 / CRTM05|CRTM05|5365|tmerc|lon_0=-84 k_0=0.9999 x_0=500000|9001|Y
5382|SIRGAS-ROU98 / UTM zone 21S|SIRGAS-ROU98_UTM_Zone_21S|5381|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
5383|SIRGAS-ROU98 / UTM zone 22S|SIRGAS-ROU98_UTM_Zone_22S|5381|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
5387|Peru96 / UTM zone 18S|Peru96_UTM_Zone_18S|5373|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
5389|Peru96 / UTM zone 19S|Peru96_UTM_Zone_19S|5373|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
5396|SIRGAS 2000 / UTM zone 26S|SIRGAS_2000_UTM_Zone_26S|4674|tmerc|lon_0=-27 k_0=0.9996 x_0=500000 y_0=10000000|9001
5456|Ocotepeque 1935 / Costa Rica Norte|Ocotepeque_1935_Costa_Rica_Norte|5451|lcc|lat_0=10.466666666667 lon_0=-84.333333333333 lat_1=10.466666666667 lat_2=10.466666666667 k_0=0.99995696 x_0=500000 y_0=271820.522|9001
5457|Ocotepeque 1935 / Costa Rica Sur|Ocotepeque_1935_Costa_Rica_Sur|5451|lcc|lat_0=9 lon_0=-83.666666666667 lat_1=9 lat_2=9 k_0=0.99995696 x_0=500000 y_0=327987.436|9001
5459|Ocotepeque 1935 / Guatemala Sur|Ocotepeque_1935_Guatemala_Sur|5451|lcc|lat_0=14.9 lon_0=-90.333333333333 lat_1=14.9 lat_2=14.9 k_0=0.99989906 x_0=500000 y_0=325992.681|9001
5460|Ocotepeque 1935 / El Salvador Lambert|Ocotepeque_1935_El_Salvador_Lambert|5451|lcc|lat_0=13.783333333333 lon_0=-89 lat_1=13.783333333333 lat_2=13.783333333333 k_0=0.99996704 x_0=500000 y_0=295809.184|9001
5461|Ocotepeque 1935 / Nicaragua Norte|Ocotepeque_1935_Nicaragua_Norte|5451|lcc|lat_0=13.866666666667 lon_0=-85.5 lat_1=13.866666666667 lat_2=13.866666666667 k_0=0.99990314 x_0=500000 y_0=359891.816|9001
5462|Ocotepeque 1935 / Nicaragua Sur|Ocotepeque_1935_Nicaragua_Sur|5451|lcc|lat_0=11.733333333333 lon_0=-85.5 lat_1=11.733333333333 lat_2=11.733333333333 k_0=0.99992228 x_0=500000 y_0=288876.327|9001
5463|SAD69 / UTM zone 17N|SAD_1969_UTM_Zone_17N|4618|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
5469|Panama-Colon 1911 / Panama Lambert|Panama-Colon_1911_Panama_Lambert|5467|lcc|lat_0=8.4166666666667 lon_0=-80 lat_1=8.4166666666667 lat_2=8.4166666666667 k_0=0.99989909 x_0=500000 y_0=294865.303|9001
5472|Panama-Colon 1911 / Panama Polyconic|Panama-Colon_1911_Panama_Polyconic|5467|poly|lat_0=8.25 lon_0=-81 x_0=914391.7962 y_0=999404.72171549|9037
5479|RSRGD2000 / MSLC2000|RSRGD2000_MSLC2000|4764|lcc|lat_0=-78 lon_0=163 lat_1=-79.333333333333 lat_2=-76.666666666667 x_0=7000000 y_0=5000000|9001|NY
5480|RSRGD2000 / BCLC2000|RSRGD2000_BCLC2000|4764|lcc|lat_0=-74.5 lon_0=165 lat_1=-75.333333333333 lat_2=-73.666666666667 x_0=5000000 y_0=3000000|9001|NY
5481|RSRGD2000 / PCLC2000|RSRGD2000_PCLC2000|4764|lcc|lat_0=-71.5 lon_0=166 lat_1=-72.333333333333 lat_2=-70.666666666667 x_0=3000000 y_0=1000000|9001|NY
5482|RSRGD2000 / RSPS2000|RSRGD2000_RSPS2000|4764|stere|lat_0=-90 lon_0=180 k_0=0.994 x_0=5000000 y_0=1000000|9001|Yn
5490|RGAF09 / UTM zone 20N|RGAF09_UTM_Zone_20N|5489|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
5513|S-JTSK / Krovak|S-JTSK_Krovak|4156|krovak_south|lat_0=49.5 lon_0=24.833333333333 alpha=30.288139752778 lat_ts=78.5 k_0=0.9999|9001
5514|S-JTSK / Krovak East North|S-JTSK_Krovak_East_North|4156|krovak|lat_0=49.5 lon_0=24.833333333333 alpha=30.288139752778 lat_ts=78.5 k_0=0.9999|9001
5515|S-JTSK/05 / Modified Krovak||5228|Krovak Modified|lat_0=49.5 lon_0=24.833333333333 alpha=30.288139722222 lat_ts=78.5 k_0=0.9999 x_0=5000000 y_0=5000000|9001
5516|S-JTSK/05 / Modified Krovak East North||5228|Krovak Modified (North Orientated)|lat_0=49.5 lon_0=24.833333333333 alpha=30.288139722222 lat_ts=78.5 k_0=0.9999 x_0=5000000 y_0=5000000|9001
5518|CI1971 / Chatham Islands Map Grid|Chatham_Island_1971_Map_Grid|4672|tmerc|lat_0=-44 lon_0=-176.5 x_0=350000 y_0=650000|9001|Y
5519|CI1979 / Chatham Islands Map Grid|Chatham_Islands_1979_Map_Grid|4673|tmerc|lat_0=-44 lon_0=-176.5 x_0=350000 y_0=650000|9001|Y
5520|DHDN / 3-degree Gauss-Kruger zone 1|DHDN_3_Degree_Gauss_Zone_1|4314|tmerc|lon_0=3 x_0=1500000|9001|Y
5523|WGS 84 / Gabon TM 2011|WGS_1984_UTM_Gabon_TM_2011|4326|tmerc|lon_0=11.5 k_0=0.9996 x_0=1500000 y_0=5500000|9001
5530|SAD69(96) / Brazil Polyconic|SAD_1969_96_Brazil_Polyconic|5527|poly|lon_0=-54 x_0=5000000 y_0=10000000|9001
5531|SAD69(96) / UTM zone 21S|SAD_1969_96_UTM_Zone_21S|5527|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
5533|SAD69(96) / UTM zone 23S|SAD_1969_96_UTM_Zone_23S|5527|tmerc|lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|9001
5534|SAD69(96) / UTM zone 24S|SAD_1969_96_UTM_Zone_24S|5527|tmerc|lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|9001
5535|SAD69(96) / UTM zone 25S|SAD_1969_96_UTM_Zone_25S|5527|tmerc|lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|9001
5536|Corrego Alegre 1961 / UTM zone 21S|Corrego_Alegre_1961_UTM_Zone_21S|5524|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
5537|Corrego Alegre 1961 / UTM zone 22S|Corrego_Alegre_1961_UTM_Zone_22S|5524|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
5538|Corrego Alegre 1961 / UTM zone 23S|Corrego_Alegre_1961_UTM_Zone_23S|5524|tmerc|lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|9001
5539|Corrego Alegre 1961 / UTM zone 24S|Corrego_Alegre_1961_UTM_Zone_24S|5524|tmerc|lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|9001
5550|PNG94 / PNGMG94 zone 54|PNG94_PNGMG94_Zone_54|5546|tmerc|lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|9001
5551|PNG94 / PNGMG94 zone 55|PNG94_PNGMG94_Zone_55|5546|tmerc|lon_0=147 k_0=0.9996 x_0=500000 y_0=10000000|9001
5552|PNG94 / PNGMG94 zone 56|PNG94_PNGMG94_Zone_56|5546|tmerc|lon_0=153 k_0=0.9996 x_0=500000 y_0=10000000|9001
5559|Ocotepeque 1935 / Guatemala Norte|Ocotepeque_1935_Guatemala_Norte|5451|lcc|lat_0=16.816666666667 lon_0=-90.333333333333 lat_1=16.816666666667 lat_2=16.816666666667 k_0=0.99992226 x_0=500000 y_0=292209.579|9001
5562|UCS-2000 / Gauss-Kruger zone 4|Ukraine_2000_GK_Zone_4|5561|tmerc|lon_0=21 x_0=4500000|9001|Y
5563|UCS-2000 / Gauss-Kruger zone 5|Ukraine_2000_GK_Zone_5|5561|tmerc|lon_0=27 x_0=5500000|9001|Y
5564|UCS-2000 / Gauss-Kruger zone 6|Ukraine_2000_GK_Zone_6|5561|tmerc|lon_0=33 x_0=6500000|9001|Y
5565|UCS-2000 / Gauss-Kruger zone 7|Ukraine_2000_GK_Zone_7|5561|tmerc|lon_0=39 x_0=7500000|9001|Y
5566|UCS-2000 / Gauss-Kruger CM 21E|Ukraine_2000_GK_CM_21E|5561|tmerc|lon_0=21 x_0=500000|9001|Y
5567|UCS-2000 / Gauss-Kruger CM 27E|Ukraine_2000_GK_CM_27E|5561|tmerc|lon_0=27 x_0=500000|9001|Y
5568|UCS-2000 / Gauss-Kruger CM 33E|Ukraine_2000_GK_CM_33E|5561|tmerc|lon_0=33 x_0=500000|9001|Y
5569|UCS-2000 / Gauss-Kruger CM 39E|Ukraine_2000_GK_CM_39E|5561|tmerc|lon_0=39 x_0=500000|9001|Y
5588|NAD27 / New Brunswick Stereographic (NAD27)|NAD_1927_New_Brunswick_Stereographic|4267|sterea|lat_0=46.5 lon_0=-66.5 k_0=0.999912 x_0=304800 y_0=304800|9002|Y
5589|Sibun Gorge 1922 / Colony Grid|Sibun_Gorge_1922_Colony_Grid|5464|tmerc|lat_0=17.061241944444 lon_0=-88.6318575 x_0=66220.028330828 y_0=135779.50998853|9005
5596|FEH2010 / Fehmarnbelt TM|FEH2010_Fehmarnbelt_TM|5593|tmerc|lon_0=11.333333333333 x_0=1000000|9001
5623|NAD27 / Michigan East|NAD_1927_StatePlane_Michigan_East_Old_FIPS_2101|4267|tmerc|lat_0=41.5 lon_0=-83.666666666667 k_0=0.999942857 x_0=152400.30480061|9003
5624|NAD27 / Michigan Old Central|NAD_1927_StatePlane_Michigan_Central_Old_FIPS_2102|4267|tmerc|lat_0=41.5 lon_0=-85.75 k_0=0.999909091 x_0=152400.30480061|9003
5625|NAD27 / Michigan West|NAD_1927_StatePlane_Michigan_West_Old_FIPS_2103|4267|tmerc|lat_0=41.5 lon_0=-88.75 k_0=0.999909091 x_0=152400.30480061|9003
5627|ED50 / TM 6 NE|ED_1950_TM_6_NE|4230|tmerc|lon_0=6 k_0=0.9996 x_0=500000|9001
5629|Moznet / UTM zone 38S|Moznet_UTM_Zone_38S|4130|tmerc|lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|9001
5632|PTRA08 / LCC Europe|PTRA08_LCC_Europe|5013|lcc|lat_0=52 lon_0=10 lat_1=35 lat_2=65 x_0=4000000 y_0=2800000|9001|Y
5633|PTRA08 / LAEA Europe|PTRA08_LAEA_Europe|5013|laea|lat_0=52 lon_0=10 x_0=4321000 y_0=3210000|9001|Y
5634|REGCAN95 / LCC Europe|REGCAN95_LCC_Europe|4081|lcc|lat_0=52 lon_0=10 lat_1=35 lat_2=65 x_0=4000000 y_0=2800000|9001|Y
5635|REGCAN95 / LAEA Europe|REGCAN95_LAEA_Europe|4081|laea|lat_0=52 lon_0=10 x_0=4321000 y_0=3210000|9001|Y
5636|TUREF / LAEA Europe|TUREF_LAEA_Europe|5252|laea|lat_0=52 lon_0=10 x_0=4321000 y_0=3210000|9001|Y
5637|TUREF / LCC Europe|TUREF_LCC_Europe|5252|lcc|lat_0=52 lon_0=10 lat_1=35 lat_2=65 x_0=4000000 y_0=2800000|9001|Y
5638|ISN2004 / LAEA Europe|ISN_2004_LAEA_Europe|5324|laea|lat_0=52 lon_0=10 x_0=4321000 y_0=3210000|9001|Y
5639|ISN2004 / LCC Europe|ISN_2004_LCC_Europe|5324|lcc|lat_0=52 lon_0=10 lat_1=35 lat_2=65 x_0=4000000 y_0=2800000|9001|Y
5641|SIRGAS 2000 / Brazil Mercator|SIRGAS_2000_Brazil_Mercator|4674|merc|lon_0=-43 lat_ts=-2 x_0=5000000 y_0=10000000|9001
5643|ED50 / SPBA LCC|ED_1950_Southern_Permian_Basin_Lambert|4230|lcc|lat_0=48 lon_0=10 lat_1=52.666666666667 lat_2=54.333333333333 x_0=815000|9001
5644|RGR92 / UTM zone 39S|RGR_1992_UTM_39S|4627|tmerc|lon_0=51 k_0=0.9996 x_0=500000 y_0=10000000|9001
5646|NAD83 / Vermont (ftUS)|NAD_1983_StatePlane_Vermont_FIPS_4400_Feet|4269|tmerc|lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=500000.00001016|9003
5654|NAD83(HARN) / Vermont (ftUS)|NAD_1983_HARN_StatePlane_Vermont_FIPS_4400_Ft_US|4152|tmerc|lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=500000.00001016|9003
5655|NAD83(NSRS2007) / Vermont (ftUS)|NAD_1983_NSRS2007_StatePlane_Vermont_FIPS_4400_Ft_US|4759|tmerc|lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=500000.00001016|9003
5659|Monte Mario / TM Emilia-Romagna|Monte_Mario_TM_Emilia-Romagna|4265|tmerc|lon_0=9 k_0=0.9996 x_0=500053 y_0=-3999820|9001
5700|NZGD2000 / UTM zone 1S|NZGD_2000_UTM_Zone_1S|4167|tmerc|lon_0=-177 k_0=0.9996 x_0=500000 y_0=10000000|9001
5825|AGD66 / ACT Standard Grid|AGD_1966_ACT_Standard_Grid|4202|tmerc|lat_0=-35.317736277778 lon_0=149.00929483056 k_0=1.000086 x_0=200000 y_0=600000|9001
5836|Yemen NGN96 / UTM zone 37N|Yemen_NGN_1996_UTM_Zone_37N|4163|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
5837|Yemen NGN96 / UTM zone 40N|Yemen_NGN_1996_UTM_Zone_40N|4163|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
5839|Peru96 / UTM zone 17S|Peru96_UTM_Zone_17S|5373|tmerc|lon_0=-81 k_0=0.9996 x_0=500000 y_0=10000000|9001
5842|WGS 84 / TM 12 SE|WGS_1984_TM_12_SE|4326|tmerc|lon_0=12 k_0=0.9996 x_0=500000 y_0=10000000|9001
5844|RGRDC 2005 / Congo TM zone 30|RGRDC_2005_Congo_TM_Zone_30|4046|tmerc|lon_0=30 k_0=0.9999 x_0=500000 y_0=10000000|9001
5858|SAD69(96) / UTM zone 22S|SAD_1969_96_UTM_Zone_22S|5527|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
5875|SAD69(96) / UTM zone 18S|SAD_1969_96_UTM_Zone_18S|5527|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
5876|SAD69(96) / UTM zone 19S|SAD_1969_96_UTM_Zone_19S|5527|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
5877|SAD69(96) / UTM zone 20S|SAD_1969_96_UTM_Zone_20S|5527|tmerc|lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|9001
5879|Cadastre 1997 / UTM zone 38S|Cadastre_1997_UTM_Zone_38S|4475|tmerc|lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|9001
5880|SIRGAS 2000 / Brazil Polyconic|SIRGAS_2000_Brazil_Polyconic|4674|poly|lon_0=-54 x_0=5000000 y_0=10000000|9001
5887|TGD2005 / Tonga Map Grid|TGD2005_Tonga_Map_Grid|5886|tmerc|lon_0=-177 k_0=0.9996 x_0=1500000 y_0=5000000|9001
5896|VN-2000 / TM-3 zone 481|VN_2000_TM-3_zone_481|4756|tmerc|lon_0=102 k_0=0.9999 x_0=500000|9001
5897|VN-2000 / TM-3 zone 482|VN_2000_TM-3_zone_482|4756|tmerc|lon_0=105 k_0=0.9999 x_0=500000|9001
5898|VN-2000 / TM-3 zone 491|VN_2000_TM-3_zone_491|4756|tmerc|lon_0=108 k_0=0.9999 x_0=500000|9001
5899|VN-2000 / TM-3 107-45|VN_2000_TM-3_107-45|4756|tmerc|lon_0=107.75 k_0=0.9999 x_0=500000|9001
5921|WGS 84 / EPSG Arctic Regional zone A1|WGS_1984_EPSG_Arctic_Regional_zone_A1|4326|lcc|lat_0=81.317226 lon_0=-111 lat_1=77 lat_2=85|9001|N
5922|WGS 84 / EPSG Arctic Regional zone A2|WGS_1984_EPSG_Arctic_Regional_zone_A2|4326|lcc|lat_0=81.317226 lon_0=-39 lat_1=77 lat_2=85|9001|N
5923|WGS 84 / EPSG Arctic Regional zone A3|WGS_1984_EPSG_Arctic_Regional_zone_A3|4326|lcc|lat_0=81.317226 lon_0=33 lat_1=77 lat_2=85|9001|N
5924|WGS 84 / EPSG Arctic Regional zone A4|WGS_1984_EPSG_Arctic_Regional_zone_A4|4326|lcc|lat_0=81.317226 lon_0=105 lat_1=77 lat_2=85|9001|N
5925|WGS 84 / EPSG Arctic Regional zone A5|WGS_1984_EPSG_Arctic_Regional_zone_A5|4326|lcc|lat_0=81.317226 lon_0=177 lat_1=77 lat_2=85|9001|N
5926|WGS 84 / EPSG Arctic Regional zone B1|WGS_1984_EPSG_Arctic_Regional_zone_B1|4326|lcc|lat_0=73.155740861111 lon_0=-111 lat_1=69 lat_2=77|9001|N
5927|WGS 84 / EPSG Arctic Regional zone B2|WGS_1984_EPSG_Arctic_Regional_zone_B2|4326|lcc|lat_0=73.155740861111 lon_0=-39 lat_1=69 lat_2=77|9001|N
5928|WGS 84 / EPSG Arctic Regional zone B3|WGS_1984_EPSG_Arctic_Regional_zone_B3|4326|lcc|lat_0=73.155740861111 lon_0=33 lat_1=69 lat_2=77|9001|N
5929|WGS 84 / EPSG Arctic Regional zone B4|WGS_1984_EPSG_Arctic_Regional_zone_B4|4326|lcc|lat_0=73.155740861111 lon_0=105 lat_1=69 lat_2=77|9001|N
5930|WGS 84 / EPSG Arctic Regional zone B5|WGS_1984_EPSG_Arctic_Regional_zone_B5|4326|lcc|lat_0=73.155740861111 lon_0=177 lat_1=69 lat_2=77|9001|N
5931|WGS 84 / EPSG Arctic Regional zone C1|WGS_1984_EPSG_Arctic_Regional_zone_C1|4326|lcc|lat_0=65.101270888889 lon_0=-111 lat_1=61 lat_2=69|9001|N
5932|WGS 84 / EPSG Arctic Regional zone C2|WGS_1984_EPSG_Arctic_Regional_zone_C2|4326|lcc|lat_0=65.101270888889 lon_0=-39 lat_1=61 lat_2=69|9001|N
5933|WGS 84 / EPSG Arctic Regional zone C3|WGS_1984_EPSG_Arctic_Regional_zone_C3|4326|lcc|lat_0=65.101270888889 lon_0=33 lat_1=61 lat_2=69|9001|N
5934|WGS 84 / EPSG Arctic Regional zone C4|WGS_1984_EPSG_Arctic_Regional_zone_C4|4326|lcc|lat_0=65.101270888889 lon_0=105 lat_1=61 lat_2=69|9001|N
5935|WGS 84 / EPSG Arctic Regional zone C5|WGS_1984_EPSG_Arctic_Regional_zone_C5|4326|lcc|lat_0=65.101270888889 lon_0=177 lat_1=61 lat_2=69|9001|N
5936|WGS 84 / EPSG Alaska Polar Stereographic|WGS_1984_EPSG_Alaska_Polar_Stereographic|4326|stere|lat_0=90 lon_0=-150 k_0=0.994 x_0=2000000 y_0=2000000|9001|s
5937|WGS 84 / EPSG Canada Polar Stereographic|WGS_1984_EPSG_Canada_Polar_Stereographic|4326|stere|lat_0=90 lon_0=-100 k_0=0.994 x_0=2000000 y_0=2000000|9001|s
5938|WGS 84 / EPSG Greenland Polar Stereographic|WGS_1984_EPSG_Greenland_Polar_Stereographic|4326|stere|lat_0=90 lon_0=-33 k_0=0.994 x_0=2000000 y_0=2000000|9001|s
5939|WGS 84 / EPSG Norway Polar Stereographic|WGS_1984_EPSG_Norway_Polar_Stereographic|4326|stere|lat_0=90 lon_0=18 k_0=0.994 x_0=2000000 y_0=2000000|9001|s
5940|WGS 84 / EPSG Russia Polar Stereographic|WGS_1984_EPSG_Russia_Polar_Stereographic|4326|stere|lat_0=90 lon_0=105 k_0=0.994 x_0=2000000 y_0=2000000|9001|s
6050|GR96 / EPSG Arctic zone 1-25|GR96_EPSG_Arctic_zone_1-25|4747|lcc|lat_0=85.437118333333 lon_0=-30 lat_1=83.666666666667 lat_2=87 x_0=25500000 y_0=1500000|9001|N
6051|GR96 / EPSG Arctic zone 2-18|GR96_EPSG_Arctic_zone_2-18|4747|lcc|lat_0=82.058424888889 lon_0=-52 lat_1=80.333333333333 lat_2=83.666666666667 x_0=18500000 y_0=2500000|9001|N
6052|GR96 / EPSG Arctic zone 2-20|GR96_EPSG_Arctic_zone_2-20|4747|lcc|lat_0=82.058424888889 lon_0=-12 lat_1=80.333333333333 lat_2=83.666666666667 x_0=20500000 y_0=2500000|9001|N
6053|GR96 / EPSG Arctic zone 3-29|GR96_EPSG_Arctic_zone_3-29|4747|lcc|lat_0=78.707337527778 lon_0=-69 lat_1=77 lat_2=80.333333333333 x_0=29500000 y_0=3500000|9001|N
6054|GR96 / EPSG Arctic zone 3-31|GR96_EPSG_Arctic_zone_3-31|4747|lcc|lat_0=78.707337527778 lon_0=-39 lat_1=77 lat_2=80.333333333333 x_0=31500000 y_0=3500000|9001|N
6055|GR96 / EPSG Arctic zone 3-33|GR96_EPSG_Arctic_zone_3-33|4747|lcc|lat_0=78.707337527778 lon_0=-10 lat_1=77 lat_2=80.333333333333 x_0=33500000 y_0=3500000|9001|N
6056|GR96 / EPSG Arctic zone 4-20|GR96_EPSG_Arctic_zone_4-20|4747|lcc|lat_0=75.364403305556 lon_0=-64 lat_1=73.666666666667 lat_2=77 x_0=20500000 y_0=4500000|9001|N
6057|GR96 / EPSG Arctic zone 4-22|GR96_EPSG_Arctic_zone_4-22|4747|lcc|lat_0=75.364403305556 lon_0=-39 lat_1=73.666666666667 lat_2=77 x_0=22500000 y_0=4500000|9001|N
6058|GR96 / EPSG Arctic zone 4-24|GR96_EPSG_Arctic_zone_4-24|4747|lcc|lat_0=75.364403305556 lon_0=-14 lat_1=73.666666666667 lat_2=77 x_0=24500000 y_0=4500000|9001|N
6059|GR96 / EPSG Arctic zone 5-41|GR96_EPSG_Arctic_zone_5-41|4747|lcc|lat_0=72.025009194444 lon_0=-62 lat_1=70.333333333333 lat_2=73.666666666667 x_0=41500000 y_0=5500000|9001|N
6060|GR96 / EPSG Arctic zone 5-43|GR96_EPSG_Arctic_zone_5-43|4747|lcc|lat_0=72.025009194444 lon_0=-42 lat_1=70.333333333333 lat_2=73.666666666667 x_0=43500000 y_0=5500000|9001|N
6061|GR96 / EPSG Arctic zone 5-45|GR96_EPSG_Arctic_zone_5-45|4747|lcc|lat_0=72.025009194444 lon_0=-22 lat_1=70.333333333333 lat_2=73.666666666667 x_0=45500000 y_0=5500000|9001|N
6062|GR96 / EPSG Arctic zone 6-26|GR96_EPSG_Arctic_zone_6-26|4747|lcc|lat_0=68.687475555556 lon_0=-56 lat_1=67 lat_2=70.333333333333 x_0=26500000 y_0=6500000|9001|N
6063|GR96 / EPSG Arctic zone 6-28|GR96_EPSG_Arctic_zone_6-28|4747|lcc|lat_0=68.687475555556 lon_0=-38 lat_1=67 lat_2=70.333333333333 x_0=28500000 y_0=6500000|9001|N
6064|GR96 / EPSG Arctic zone 6-30|GR96_EPSG_Arctic_zone_6-30|4747|lcc|lat_0=68.687475555556 lon_0=-20 lat_1=67 lat_2=70.333333333333 x_0=30500000 y_0=6500000|9001|N
6065|GR96 / EPSG Arctic zone 7-11|GR96_EPSG_Arctic_zone_7-11|4747|lcc|lat_0=65.351039305556 lon_0=-51 lat_1=63.666666666667 lat_2=67 x_0=11500000 y_0=7500000|9001|N
6066|GR96 / EPSG Arctic zone 7-13|GR96_EPSG_Arctic_zone_7-13|4747|lcc|lat_0=65.351039305556 lon_0=-34 lat_1=63.666666666667 lat_2=67 x_0=13500000 y_0=7500000|9001|N
6067|GR96 / EPSG Arctic zone 8-20|GR96_EPSG_Arctic_zone_8-20|4747|lcc|lat_0=62.015306888889 lon_0=-52 lat_1=60.333333333333 lat_2=63.666666666667 x_0=20500000 y_0=8500000|9001|N
6068|GR96 / EPSG Arctic zone 8-22|GR96_EPSG_Arctic_zone_8-22|4747|lcc|lat_0=62.015306888889 lon_0=-37 lat_1=60.333333333333 lat_2=63.666666666667 x_0=22500000 y_0=8500000|9001|N
6069|ETRS89 / EPSG Arctic zone 2-22|ETRS_1989_EPSG_Arctic_zone_2-22|4258|lcc|lat_0=82.058424888889 lon_0=16 lat_1=80.333333333333 lat_2=83.666666666667 x_0=22500000 y_0=2500000|9001|N
6070|ETRS89 / EPSG Arctic zone 3-11|ETRS_1989_EPSG_Arctic_zone_3-11|4258|lcc|lat_0=78.707337527778 lon_0=21 lat_1=77 lat_2=80.333333333333 x_0=11500000 y_0=3500000|9001|N
6071|ETRS89 / EPSG Arctic zone 4-26|ETRS_1989_EPSG_Arctic_zone_4-26|4258|lcc|lat_0=75.364403305556 lon_0=10 lat_1=73.666666666667 lat_2=77 x_0=26500000 y_0=4500000|9001|N
6072|ETRS89 / EPSG Arctic zone 4-28|ETRS_1989_EPSG_Arctic_zone_4-28|4258|lcc|lat_0=75.364403305556 lon_0=34 lat_1=73.666666666667 lat_2=77 x_0=28500000 y_0=4500000|9001|N
6073|ETRS89 / EPSG Arctic zone 5-11|ETRS_1989_EPSG_Arctic_zone_5-11|4258|lcc|lat_0=72.025009194444 lon_0=14 lat_1=70.333333333333 lat_2=73.666666666667 x_0=11500000 y_0=5500000|9001|N
6074|ETRS89 / EPSG Arctic zone 5-13|ETRS_1989_EPSG_Arctic_zone_5-13|4258|lcc|lat_0=72.025009194444 lon_0=34 lat_1=70.333333333333 lat_2=73.666666666667 x_0=13500000 y_0=5500000|9001|N
6075|WGS 84 / EPSG Arctic zone 2-24|WGS_1984_EPSG_Arctic_zone_2-24|4326|lcc|lat_0=82.058424888889 lon_0=53 lat_1=80.333333333333 lat_2=83.666666666667 x_0=24500000 y_0=2500000|9001|N
6076|WGS 84 / EPSG Arctic zone 2-26|WGS_1984_EPSG_Arctic_zone_2-26|4326|lcc|lat_0=82.058424888889 lon_0=93 lat_1=80.333333333333 lat_2=83.666666666667 x_0=26500000 y_0=2500000|9001|N
6077|WGS 84 / EPSG Arctic zone 3-13|WGS_1984_EPSG_Arctic_zone_3-13|4326|lcc|lat_0=78.707337527778 lon_0=52 lat_1=77 lat_2=80.333333333333 x_0=13500000 y_0=3500000|9001|N
6078|WGS 84 / EPSG Arctic zone 3-15|WGS_1984_EPSG_Arctic_zone_3-15|4326|lcc|lat_0=78.707337527778 lon_0=83 lat_1=77 lat_2=80.333333333333 x_0=15500000 y_0=3500000|9001|N
6079|WGS 84 / EPSG Arctic zone 3-17|WGS_1984_EPSG_Arctic_zone_3-17|4326|lcc|lat_0=78.707337527778 lon_0=114 lat_1=77 lat_2=80.333333333333 x_0=17500000 y_0=3500000|9001|N
6080|WGS 84 / EPSG Arctic zone 3-19|WGS_1984_EPSG_Arctic_zone_3-19|4326|lcc|lat_0=78.707337527778 lon_0=145 lat_1=77 lat_2=80.333333333333 x_0=19500000 y_0=3500000|9001|N
6081|WGS 84 / EPSG Arctic zone 4-30|WGS_1984_EPSG_Arctic_zone_4-30|4326|lcc|lat_0=75.364403305556 lon_0=58 lat_1=73.666666666667 lat_2=77 x_0=30500000 y_0=4500000|9001|N
6082|WGS 84 / EPSG Arctic zone 4-32|WGS_1984_EPSG_Arctic_zone_4-32|4326|lcc|lat_0=75.364403305556 lon_0=82 lat_1=73.666666666667 lat_2=77 x_0=32500000 y_0=4500000|9001|N
6083|WGS 84 / EPSG Arctic zone 4-34|WGS_1984_EPSG_Arctic_zone_4-34|4326|lcc|lat_0=75.364403305556 lon_0=106 lat_1=73.666666666667 lat_2=77 x_0=34500000 y_0=4500000|9001|N
6084|WGS 84 / EPSG Arctic zone 4-36|WGS_1984_EPSG_Arctic_zone_4-36|4326|lcc|lat_0=75.364403305556 lon_0=130 lat_1=73.666666666667 lat_2=77 x_0=36500000 y_0=4500000|9001|N
6085|WGS 84 / EPSG Arctic zone 4-38|WGS_1984_EPSG_Arctic_zone_4-38|4326|lcc|lat_0=75.364403305556 lon_0=154 lat_1=73.666666666667 lat_2=77 x_0=38500000 y_0=4500000|9001|N
6086|WGS 84 / EPSG Arctic zone 4-40|WGS_1984_EPSG_Arctic_zone_4-40|4326|lcc|lat_0=75.364403305556 lon_0=179 lat_1=73.666666666667 lat_2=77 x_0=40500000 y_0=4500000|9001|N
6087|WGS 84 / EPSG Arctic zone 5-15|WGS_1984_EPSG_Arctic_zone_5-15|4326|lcc|lat_0=72.025009194444 lon_0=54 lat_1=70.333333333333 lat_2=73.666666666667 x_0=15500000 y_0=5500000|9001|N
6088|WGS 84 / EPSG Arctic zone 5-17|WGS_1984_EPSG_Arctic_zone_5-17|4326|lcc|lat_0=72.025009194444 lon_0=74 lat_1=70.333333333333 lat_2=73.666666666667 x_0=17500000 y_0=5500000|9001|N
6089|WGS 84 / EPSG Arctic zone 5-19|WGS_1984_EPSG_Arctic_zone_5-19|4326|lcc|lat_0=72.025009194444 lon_0=95 lat_1=70.333333333333 lat_2=73.666666666667 x_0=19500000 y_0=5500000|9001|N
6090|WGS 84 / EPSG Arctic zone 5-21|WGS_1984_EPSG_Arctic_zone_5-21|4326|lcc|lat_0=72.025009194444 lon_0=116 lat_1=70.333333333333 lat_2=73.666666666667 x_0=21500000 y_0=5500000|9001|N
6091|WGS 84 / EPSG Arctic zone 5-23|WGS_1984_EPSG_Arctic_zone_5-23|4326|lcc|lat_0=72.025009194444 lon_0=137 lat_1=70.333333333333 lat_2=73.666666666667 x_0=23500000 y_0=5500000|9001|N
6092|WGS 84 / EPSG Arctic zone 5-25|WGS_1984_EPSG_Arctic_zone_5-25|4326|lcc|lat_0=72.025009194444 lon_0=158 lat_1=70.333333333333 lat_2=73.666666666667 x_0=25500000 y_0=5500000|9001|N
6093|WGS 84 / EPSG Arctic zone 5-27|WGS_1984_EPSG_Arctic_zone_5-27|4326|lcc|lat_0=72.025009194444 lon_0=179 lat_1=70.333333333333 lat_2=73.666666666667 x_0=27500000 y_0=5500000|9001|N
6094|NAD83(NSRS2007) / EPSG Arctic zone 5-29|NAD_1983_NSRS2007_EPSG_Arctic_zone_5-29|4759|lcc|lat_0=72.025009194444 lon_0=-163 lat_1=70.333333333333 lat_2=73.666666666667 x_0=29500000 y_0=5500000|9001|N
6095|NAD83(NSRS2007) / EPSG Arctic zone 5-31|NAD_1983_NSRS2007_EPSG_Arctic_zone_5-31|4759|lcc|lat_0=72.025009194444 lon_0=-147 lat_1=70.333333333333 lat_2=73.666666666667 x_0=31500000 y_0=5500000|9001|N
6096|NAD83(NSRS2007) / EPSG Arctic zone 6-14|NAD_1983_NSRS2007_EPSG_Arctic_zone_6-14|4759|lcc|lat_0=68.687475555556 lon_0=-165 lat_1=67 lat_2=70.333333333333 x_0=14500000 y_0=6500000|9001|N
6097|NAD83(NSRS2007) / EPSG Arctic zone 6-16|NAD_1983_NSRS2007_EPSG_Arctic_zone_6-16|4759|lcc|lat_0=68.687475555556 lon_0=-147 lat_1=67 lat_2=70.333333333333 x_0=16500000 y_0=6500000|9001|N
6098|NAD83(CSRS) / EPSG Arctic zone 1-23|NAD_1983_CSRS_EPSG_Arctic_zone_1-23|4617|lcc|lat_0=85.437118333333 lon_0=-90 lat_1=83.666666666667 lat_2=87 x_0=23500000 y_0=1500000|9001|N
6099|NAD83(CSRS) / EPSG Arctic zone 2-14|NAD_1983_CSRS_EPSG_Arctic_zone_2-14|4617|lcc|lat_0=82.058424888889 lon_0=-115 lat_1=80.333333333333 lat_2=83.666666666667 x_0=14500000 y_0=2500000|9001|N
6100|NAD83(CSRS) / EPSG Arctic zone 2-16|NAD_1983_CSRS_EPSG_Arctic_zone_2-16|4617|lcc|lat_0=82.058424888889 lon_0=-75 lat_1=80.333333333333 lat_2=83.666666666667 x_0=16500000 y_0=2500000|9001|N
6101|NAD83(CSRS) / EPSG Arctic zone 3-25|NAD_1983_CSRS_EPSG_Arctic_zone_3-25|4617|lcc|lat_0=78.707337527778 lon_0=-129 lat_1=77 lat_2=80.333333333333 x_0=25500000 y_0=3500000|9001|N
6102|NAD83(CSRS) / EPSG Arctic zone 3-27|NAD_1983_CSRS_EPSG_Arctic_zone_3-27|4617|lcc|lat_0=78.707337527778 lon_0=-99 lat_1=77 lat_2=80.333333333333 x_0=27500000 y_0=3500000|9001|N
6103|NAD83(CSRS) / EPSG Arctic zone 3-29|NAD_1983_CSRS_EPSG_Arctic_zone_3-29|4617|lcc|lat_0=78.707337527778 lon_0=-69 lat_1=77 lat_2=80.333333333333 x_0=29500000 y_0=3500000|9001|N
6104|NAD83(CSRS) / EPSG Arctic zone 4-14|NAD_1983_CSRS_EPSG_Arctic_zone_4-14|4617|lcc|lat_0=75.364403305556 lon_0=-129 lat_1=73.666666666667 lat_2=77 x_0=14500000 y_0=4500000|9001|N
6105|NAD83(CSRS) / EPSG Arctic zone 4-16|NAD_1983_CSRS_EPSG_Arctic_zone_4-16|4617|lcc|lat_0=75.364403305556 lon_0=-104 lat_1=73.666666666667 lat_2=77 x_0=16500000 y_0=4500000|9001|N
6106|NAD83(CSRS) / EPSG Arctic zone 4-18|NAD_1983_CSRS_EPSG_Arctic_zone_4-18|4617|lcc|lat_0=75.364403305556 lon_0=-79 lat_1=73.666666666667 lat_2=77 x_0=18500000 y_0=4500000|9001|N
6107|NAD83(CSRS) / EPSG Arctic zone 5-33|NAD_1983_CSRS_EPSG_Arctic_zone_5-33|4617|lcc|lat_0=72.025009194444 lon_0=-131 lat_1=70.333333333333 lat_2=73.666666666667 x_0=33500000 y_0=5500000|9001|N
6108|NAD83(CSRS) / EPSG Arctic zone 5-35|NAD_1983_CSRS_EPSG_Arctic_zone_5-35|4617|lcc|lat_0=72.025009194444 lon_0=-111 lat_1=70.333333333333 lat_2=73.666666666667 x_0=35500000 y_0=5500000|9001|N
6109|NAD83(CSRS) / EPSG Arctic zone 5-37|NAD_1983_CSRS_EPSG_Arctic_zone_5-37|4617|lcc|lat_0=72.025009194444 lon_0=-91 lat_1=70.333333333333 lat_2=73.666666666667 x_0=37500000 y_0=5500000|9001|N
6110|NAD83(CSRS) / EPSG Arctic zone 5-39|NAD_1983_CSRS_EPSG_Arctic_zone_5-39|4617|lcc|lat_0=72.025009194444 lon_0=-71 lat_1=70.333333333333 lat_2=73.666666666667 x_0=39500000 y_0=5500000|9001|N
6111|NAD83(CSRS) / EPSG Arctic zone 6-18|NAD_1983_CSRS_EPSG_Arctic_zone_6-18|4617|lcc|lat_0=68.687475555556 lon_0=-132 lat_1=67 lat_2=70.333333333333 x_0=18500000 y_0=6500000|9001|N
6112|NAD83(CSRS) / EPSG Arctic zone 6-20|NAD_1983_CSRS_EPSG_Arctic_zone_6-20|4617|lcc|lat_0=68.687475555556 lon_0=-113 lat_1=67 lat_2=70.333333333333 x_0=20500000 y_0=6500000|9001|N
6113|NAD83(CSRS) / EPSG Arctic zone 6-22|NAD_1983_CSRS_EPSG_Arctic_zone_6-22|4617|lcc|lat_0=68.687475555556 lon_0=-94 lat_1=67 lat_2=70.333333333333 x_0=22500000 y_0=6500000|9001|N
6114|NAD83(CSRS) / EPSG Arctic zone 6-24|NAD_1983_CSRS_EPSG_Arctic_zone_6-24|4617|lcc|lat_0=68.687475555556 lon_0=-75 lat_1=67 lat_2=70.333333333333 x_0=24500000 y_0=6500000|9001|N
6115|WGS 84 / EPSG Arctic zone 1-27|WGS_1984_EPSG_Arctic_zone_1-27|4326|lcc|lat_0=85.437118333333 lon_0=30 lat_1=83.666666666667 lat_2=87 x_0=27500000 y_0=1500000|9001|N
6116|WGS 84 / EPSG Arctic zone 1-29|WGS_1984_EPSG_Arctic_zone_1-29|4326|lcc|lat_0=85.437118333333 lon_0=90 lat_1=83.666666666667 lat_2=87 x_0=29500000 y_0=1500000|9001|N
6117|WGS 84 / EPSG Arctic zone 1-31|WGS_1984_EPSG_Arctic_zone_1-31|4326|lcc|lat_0=85.437118333333 lon_0=150 lat_1=83.666666666667 lat_2=87 x_0=31500000 y_0=1500000|9001|N
6118|WGS 84 / EPSG Arctic zone 1-21|WGS_1984_EPSG_Arctic_zone_1-21|4326|lcc|lat_0=85.437118333333 lon_0=-150 lat_1=83.666666666667 lat_2=87 x_0=21500000 y_0=1500000|9001|N
6119|WGS 84 / EPSG Arctic zone 2-28|WGS_1984_EPSG_Arctic_zone_2-28|4326|lcc|lat_0=82.058424888889 lon_0=133 lat_1=80.333333333333 lat_2=83.666666666667 x_0=28500000 y_0=2500000|9001|N
6120|WGS 84 / EPSG Arctic zone 2-10|WGS_1984_EPSG_Arctic_zone_2-10|4326|lcc|lat_0=82.058424888889 lon_0=166 lat_1=80.333333333333 lat_2=83.666666666667 x_0=10500000 y_0=2500000|9001|N
6121|WGS 84 / EPSG Arctic zone 2-12|WGS_1984_EPSG_Arctic_zone_2-12|4326|lcc|lat_0=82.058424888889 lon_0=-154 lat_1=80.333333333333 lat_2=83.666666666667 x_0=12500000 y_0=2500000|9001|N
6122|WGS 84 / EPSG Arctic zone 3-21|WGS_1984_EPSG_Arctic_zone_3-21|4326|lcc|lat_0=78.707337527778 lon_0=176 lat_1=77 lat_2=80.333333333333 x_0=21500000 y_0=3500000|9001|N
6123|WGS 84 / EPSG Arctic zone 3-23|WGS_1984_EPSG_Arctic_zone_3-23|4326|lcc|lat_0=78.707337527778 lon_0=-153 lat_1=77 lat_2=80.333333333333 x_0=23500000 y_0=3500000|9001|N
6124|WGS 84 / EPSG Arctic zone 4-12|WGS_1984_EPSG_Arctic_zone_4-12|4326|lcc|lat_0=75.364403305556 lon_0=-155 lat_1=73.666666666667 lat_2=77 x_0=12500000 y_0=4500000|9001|N
6125|ETRS89 / EPSG Arctic zone 5-47|ETRS_1989_EPSG_Arctic_zone_5-47|4258|lcc|lat_0=72.025009194444 lon_0=-5 lat_1=70.333333333333 lat_2=73.666666666667 x_0=47500000 y_0=5500000|9001|N
6128|Grand Cayman National Grid 1959|Grand_Cayman_National_Grid_1959|4723|tmerc|lon_0=-81 k_0=0.9996 x_0=499999.999998|9002
6129|Sister Islands National Grid 1961|Sister_Islands_National_Grid_1961|4726|tmerc|lon_0=-81 k_0=0.9996 x_0=499999.999998|9002
6201|NAD27 / Michigan Central||4267|lcc|lat_0=43.316666666667 lon_0=-84.333333333333 lat_1=44.183333333333 lat_2=45.7 k_0=1.0000382 x_0=609601.21920244|9003
6202|NAD27 / Michigan South||4267|lcc|lat_0=41.5 lon_0=-84.333333333333 lat_1=42.1 lat_2=43.666666666667 k_0=1.0000382 x_0=609601.21920244|9003
6204|Macedonia State Coordinate System|Macedonian_State_Coordinate_System|3906|tmerc|lon_0=21 k_0=0.9999 x_0=500000|9001
6210|SIRGAS 2000 / UTM zone 23N|SIRGAS_2000_UTM_Zone_23N|4674|tmerc|lon_0=-45 k_0=0.9996 x_0=500000|9001
6211|SIRGAS 2000 / UTM zone 24N|SIRGAS_2000_UTM_Zone_24N|4674|tmerc|lon_0=-39 k_0=0.9996 x_0=500000|9001
6244|MAGNA-SIRGAS / Arauca urban grid|MAGNA_Arauca_2007|4686|col_urban|lat_0=7.0876063916667 lon_0=-70.758309655556 h_0=100 x_0=1035263.443 y_0=1275526.621|9001|Y
6245|MAGNA-SIRGAS / Armenia urban grid|MAGNA_Armenia_Quindio_2006|4686|col_urban|lat_0=4.532325 lon_0=-75.673489166667 h_0=1470 x_0=1155824.666 y_0=993087.465|9001|Y
6246|MAGNA-SIRGAS / Barranquilla urban grid|MAGNA_Barranquilla_Atlantico_1997|4686|col_urban|lat_0=10.923183083333 lon_0=-74.834331333333 h_0=100 x_0=917264.406 y_0=1699839.935|9001|Y
6247|MAGNA-SIRGAS / Bogota urban grid|MAGNA_Bogota_DC_2005|4686|col_urban|lat_0=4.6804861111111 lon_0=-74.146591666667 h_0=2550 x_0=92334.879 y_0=109320.965|9001|Y
6248|MAGNA-SIRGAS / Bucaramanga urban grid|MAGNA_Bucaramanga_Santander_2008|4686|col_urban|lat_0=7.0788871416667 lon_0=-73.197343222222 h_0=931 x_0=1097241.305 y_0=1274642.278|9001|Y
6249|MAGNA-SIRGAS / Cali urban grid|MAGNA_Cali_Valle_del_Cauca_2009|4686|col_urban|lat_0=3.4418833333333 lon_0=-76.5205625 h_0=1000 x_0=1061900.18 y_0=872364.63|9001|Y
6250|MAGNA-SIRGAS / Cartagena urban grid|MAGNA_Cartagena_Bolivar_2005|4686|col_urban|lat_0=10.3970475 lon_0=-75.511206944444 x_0=842981.41 y_0=1641887.09|9001|Y
6251|MAGNA-SIRGAS / Cucuta urban grid|MAGNA_Cucuta_Norte_de_Santander_2011|4686|col_urban|lat_0=7.8889367361111 lon_0=-72.50287095 h_0=308 x_0=842805.406 y_0=1364404.57|9001|Y
6252|MAGNA-SIRGAS / Florencia urban grid|MAGNA_Florencia_Caqueta_2007|4686|col_urban|lat_0=1.6210122944444 lon_0=-75.619117602778 h_0=300 x_0=1162300.348 y_0=671068.716|9001|Y
6253|MAGNA-SIRGAS / Ibague urban grid|MAGNA_Ibague_Tolima_2007|4686|col_urban|lat_0=4.4194128277778 lon_0=-75.179925933333 h_0=1100 x_0=877634.33 y_0=980541.348|9001|Y
6254|MAGNA-SIRGAS / Inirida urban grid|MAGNA_Inirida_Guainia_2008|4686|col_urban|lat_0=3.8454381833333 lon_0=-67.905232088889 h_0=96 x_0=1019177.687 y_0=491791.326|9001|Y
6255|MAGNA-SIRGAS / Leticia urban grid|MAGNA_Leticia_Amazonas_1994|4686|col_urban|lat_0=-4.1976840472222 lon_0=-69.942811058333 h_0=89.7 x_0=25978.217 y_0=27501.365|9001|Y
6256|MAGNA-SIRGAS / Manizales urban grid|MAGNA_Manizales_Caldas_2011|4686|col_urban|lat_0=5.0681538888889 lon_0=-75.511094722222 h_0=2100 x_0=1173727.04 y_0=1052391.13|9001|Y
6257|MAGNA-SIRGAS / Medellin urban grid|MAGNA_Medellin_Antioquia_2010|4686|col_urban|lat_0=6.2292088888889 lon_0=-75.564886944444 h_0=1510 x_0=835378.647 y_0=1180816.875|9001|Y
6258|MAGNA-SIRGAS / Mitu urban grid|MAGNA_Mitu_Vaupes_2011|4686|col_urban|lat_0=1.2499693666667 lon_0=-70.235461655556 h_0=170 x_0=1093717.398 y_0=629997.236|9001|Y
6259|MAGNA-SIRGAS / Mocoa urban grid|MAGNA_Mocoa_Putumayo_2011|4686|col_urban|lat_0=1.1400233583333 lon_0=-76.651021219444 h_0=655.2 x_0=1047467.388 y_0=617828.474|9001|Y
6260|MAGNA-SIRGAS / Monteria urban grid|MAGNA_Monteria_Cordoba_2006|4686|col_urban|lat_0=8.7730857555556 lon_0=-75.879553330556 h_0=15 x_0=1131814.934 y_0=1462131.119|9001|Y
6261|MAGNA-SIRGAS / Neiva urban grid|MAGNA_Neiva_Huila_2006|4686|col_urban|lat_0=2.9424150555556 lon_0=-75.296436722222 h_0=430 x_0=864476.923 y_0=817199.827|9001|Y
6262|MAGNA-SIRGAS / Pasto urban grid|MAGNA_Pasto_Narino_2008|4686|col_urban|lat_0=1.2009895138889 lon_0=-77.253125633333 h_0=2530 x_0=980469.695 y_0=624555.332|9001|Y
6263|MAGNA-SIRGAS / Pereira urban grid|MAGNA_Pereira_Risaralda_2007|4686|col_urban|lat_0=4.8135936111111 lon_0=-75.693951388889 h_0=1500 x_0=1153492.012 y_0=1024195.255|9001|Y
6264|MAGNA-SIRGAS / Popayan urban grid|MAGNA_Popayan_Cauca_2006|4686|col_urban|lat_0=2.4561598833333 lon_0=-76.606091636111 h_0=1740 x_0=1052430.525 y_0=763366.548|9001|Y
6265|MAGNA-SIRGAS / Puerto Carreno urban grid|MAGNA_Puerto_Carreno_Vichada_2011|4686|col_urban|lat_0=6.1807214138889 lon_0=-67.500750247222 h_0=51.58 x_0=1063834.703 y_0=1175257.481|9001|Y
6266|MAGNA-SIRGAS / Quibdo urban grid|MAGNA_Quibdo_Choco_2011|4686|col_urban|lat_0=5.6942476611111 lon_0=-76.650753858333 h_0=44 x_0=1047273.617 y_0=1121443.09|9001|Y
6267|MAGNA-SIRGAS / Riohacha urban grid|MAGNA_Riohacha_La_Guajira_2006|4686|col_urban|lat_0=11.536913327778 lon_0=-72.902768869444 h_0=6 x_0=1128154.73 y_0=1767887.914|9001|Y
6268|MAGNA-SIRGAS / San Andres urban grid|MAGNA_San_Andres_2007|4686|col_urban|lat_0=12.523794325 lon_0=-81.72937595 h_0=6 x_0=820439.298 y_0=1877357.828|9001|Y
6269|MAGNA-SIRGAS / San Jose del Guaviare urban grid|MAGNA_San_Jose_del_Guaviare_2011|4686|col_urban|lat_0=2.5640789416667 lon_0=-72.640033325 h_0=185 x_0=1159876.62 y_0=775380.342|9001|Y
6270|MAGNA-SIRGAS / Santa Marta urban grid|MAGNA_Santa_Marta_Magdalena_2007|4686|col_urban|lat_0=11.219643055556 lon_0=-74.225005277778 h_0=29 x_0=983892.409 y_0=1732533.518|9001|Y
6271|MAGNA-SIRGAS / Sucre urban grid|MAGNA_Sucre_2006|4686|col_urban|lat_0=8.8105503666667 lon_0=-74.722466825 h_0=20 x_0=929043.607 y_0=1466125.658|9001|Y
6272|MAGNA-SIRGAS / Tunja urban grid|MAGNA_Tunja_Boyaca_1997|4686|col_urban|lat_0=5.5341947388889 lon_0=-73.3519389 h_0=2800 x_0=1080514.91 y_0=1103772.028|9001|Y
6273|MAGNA-SIRGAS / Valledupar urban grid|MAGNA_Valledupar_Cesar_2011|4686|col_urban|lat_0=10.447261111111 lon_0=-73.246571388889 h_0=200 x_0=1090979.66 y_0=1647208.93|9001|Y
6274|MAGNA-SIRGAS / Villavicencio urban grid|MAGNA_Villavicencio_Meta_2011|4686|col_urban|lat_0=4.1553751 lon_0=-73.624485986111 h_0=427.19 x_0=1050678.757 y_0=950952.124|9001|Y
6275|MAGNA-SIRGAS / Yopal urban grid|MAGNA_Yopal_Casanare_2006|4686|col_urban|lat_0=5.3539272222222 lon_0=-72.420040277778 h_0=300 x_0=851184.177 y_0=1083954.137|9001|Y
6307|NAD83(CORS96) / Puerto Rico and Virgin Is.|NAD_1983_CORS96_SPCS_Puerto_Rico_and_Virgin_Islands|6783|lcc|lat_0=17.833333333333 lon_0=-66.433333333333 lat_1=18.033333333333 lat_2=18.433333333333 x_0=200000 y_0=200000|9001|N
6312|CGRS93 / Cyprus Local Transverse Mercator|CGRS_1993_Cyprus_Local_Transverse_Mercator|6311|tmerc|lon_0=33 k_0=0.99995 x_0=200000 y_0=-3500000|9001
6316|MGI 1901 / Balkans zone 7|MGI_1901_Balkans_zone_7|3906|tmerc|lon_0=21 k_0=0.9999 x_0=7500000|9001
6328|NAD83(2011) / UTM zone 59N|NAD_1983_2011_UTM_Zone_59N|6318|tmerc|lon_0=171 k_0=0.9996 x_0=500000|9001
6329|NAD83(2011) / UTM zone 60N|NAD_1983_2011_UTM_Zone_60N|6318|tmerc|lon_0=177 k_0=0.9996 x_0=500000|9001
6330|NAD83(2011) / UTM zone 1N|NAD_1983_2011_UTM_Zone_1N|6318|tmerc|lon_0=-177 k_0=0.9996 x_0=500000|9001
6331|NAD83(2011) / UTM zone 2N|NAD_1983_2011_UTM_Zone_2N|6318|tmerc|lon_0=-171 k_0=0.9996 x_0=500000|9001
6332|NAD83(2011) / UTM zone 3N|NAD_1983_2011_UTM_Zone_3N|6318|tmerc|lon_0=-165 k_0=0.9996 x_0=500000|9001
6333|NAD83(2011) / UTM zone 4N|NAD_1983_2011_UTM_Zone_4N|6318|tmerc|lon_0=-159 k_0=0.9996 x_0=500000|9001
6334|NAD83(2011) / UTM zone 5N|NAD_1983_2011_UTM_Zone_5N|6318|tmerc|lon_0=-153 k_0=0.9996 x_0=500000|9001
6335|NAD83(2011) / UTM zone 6N|NAD_1983_2011_UTM_Zone_6N|6318|tmerc|lon_0=-147 k_0=0.9996 x_0=500000|9001
6336|NAD83(2011) / UTM zone 7N|NAD_1983_2011_UTM_Zone_7N|6318|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
6337|NAD83(2011) / UTM zone 8N|NAD_1983_2011_UTM_Zone_8N|6318|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
6338|NAD83(2011) / UTM zone 9N|NAD_1983_2011_UTM_Zone_9N|6318|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
6339|NAD83(2011) / UTM zone 10N|NAD_1983_2011_UTM_Zone_10N|6318|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
6340|NAD83(2011) / UTM zone 11N|NAD_1983_2011_UTM_Zone_11N|6318|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
6341|NAD83(2011) / UTM zone 12N|NAD_1983_2011_UTM_Zone_12N|6318|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
6342|NAD83(2011) / UTM zone 13N|NAD_1983_2011_UTM_Zone_13N|6318|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
6343|NAD83(2011) / UTM zone 14N|NAD_1983_2011_UTM_Zone_14N|6318|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
6344|NAD83(2011) / UTM zone 15N|NAD_1983_2011_UTM_Zone_15N|6318|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
6345|NAD83(2011) / UTM zone 16N|NAD_1983_2011_UTM_Zone_16N|6318|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
6346|NAD83(2011) / UTM zone 17N|NAD_1983_2011_UTM_Zone_17N|6318|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
6347|NAD83(2011) / UTM zone 18N|NAD_1983_2011_UTM_Zone_18N|6318|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
6348|NAD83(2011) / UTM zone 19N|NAD_1983_2011_UTM_Zone_19N|6318|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
6350|NAD83(2011) / Conus Albers|NAD_1983_2011_Contiguous_USA_Albers|6318|aea|lat_0=23 lon_0=-96 lat_1=29.5 lat_2=45.5|9001
6351|NAD83(2011) / EPSG Arctic zone 5-29|NAD_1983_2011_EPSG_Arctic_zone_5-29|6318|lcc|lat_0=72.025009194444 lon_0=-163 lat_1=70.333333333333 lat_2=73.666666666667 x_0=29500000 y_0=5500000|9001|N
6352|NAD83(2011) / EPSG Arctic zone 5-31|NAD_1983_2011_EPSG_Arctic_zone_5-31|6318|lcc|lat_0=72.025009194444 lon_0=-147 lat_1=70.333333333333 lat_2=73.666666666667 x_0=31500000 y_0=5500000|9001|N
6353|NAD83(2011) / EPSG Arctic zone 6-14|NAD_1983_2011_EPSG_Arctic_zone_6-14|6318|lcc|lat_0=68.687475555556 lon_0=-165 lat_1=67 lat_2=70.333333333333 x_0=14500000 y_0=6500000|9001|N
6354|NAD83(2011) / EPSG Arctic zone 6-16|NAD_1983_2011_EPSG_Arctic_zone_6-16|6318|lcc|lat_0=68.687475555556 lon_0=-147 lat_1=67 lat_2=70.333333333333 x_0=16500000 y_0=6500000|9001|N
6355|NAD83(2011) / Alabama East|NAD_1983_2011_StatePlane_Alabama_East_FIPS_0101|6318|tmerc|lat_0=30.5 lon_0=-85.833333333333 k_0=0.99996 x_0=200000|9001
6356|NAD83(2011) / Alabama West|NAD_1983_2011_StatePlane_Alabama_West_FIPS_0102|6318|tmerc|lat_0=30 lon_0=-87.5 k_0=0.999933333 x_0=600000|9001
6362|Mexico ITRF92 / LCC|Mexico_ITRF92_LCC|4483|lcc|lat_0=12 lon_0=-102 lat_1=17.5 lat_2=29.5 x_0=2500000|9001|Y
6366|Mexico ITRF2008 / UTM zone 11N|Mexico_ITRF2008_UTM_Zone_11N|6365|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
6367|Mexico ITRF2008 / UTM zone 12N|Mexico_ITRF2008_UTM_Zone_12N|6365|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
6368|Mexico ITRF2008 / UTM zone 13N|Mexico_ITRF2008_UTM_Zone_13N|6365|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
6369|Mexico ITRF2008 / UTM zone 14N|Mexico_ITRF2008_UTM_Zone_14N|6365|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
6370|Mexico ITRF2008 / UTM zone 15N|Mexico_ITRF2008_UTM_Zone_15N|6365|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
6371|Mexico ITRF2008 / UTM zone 16N|Mexico_ITRF2008_UTM_Zone_16N|6365|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
6372|Mexico ITRF2008 / LCC|Mexico_ITRF2008_LCC|6365|lcc|lat_0=12 lon_0=-102 lat_1=17.5 lat_2=29.5 x_0=2500000|9001|Y
6381|UCS-2000 / Ukraine TM zone 7|Ukraine_2000_TM_Zone_7|5561|tmerc|lon_0=21 x_0=300000|9001|Y
6382|UCS-2000 / Ukraine TM zone 8|Ukraine_2000_TM_Zone_8|5561|tmerc|lon_0=24 x_0=300000|9001|Y
6383|UCS-2000 / Ukraine TM zone 9|Ukraine_2000_TM_Zone_9|5561|tmerc|lon_0=27 x_0=300000|9001|Y
6384|UCS-2000 / Ukraine TM zone 10|Ukraine_2000_TM_Zone_10|5561|tmerc|lon_0=30 x_0=300000|9001|Y
6385|UCS-2000 / Ukraine TM zone 11|Ukraine_2000_TM_Zone_11|5561|tmerc|lon_0=33 x_0=300000|9001|Y
6386|UCS-2000 / Ukraine TM zone 12|Ukraine_2000_TM_Zone_12|5561|tmerc|lon_0=36 x_0=300000|9001|Y
6387|UCS-2000 / Ukraine TM zone 13|Ukraine_2000_TM_Zone_13|5561|tmerc|lon_0=39 x_0=300000|9001|Y
6391|Cayman Islands National Grid 2011|Cayman_Islands_National_Grid_2011|6135|lcc|lat_0=19.333333333333 lon_0=-80.566666666667 lat_1=19.333333333333 lat_2=19.7 x_0=899160 y_0=579120|9002
6393|NAD83(2011) / Alaska Albers|NAD_1983_2011_Alaska_Albers|6318|aea|lat_0=50 lon_0=-154 lat_1=55 lat_2=65|9001
6394|NAD83(2011) / Alaska zone 1|NAD_1983_2011_StatePlane_Alaska_1_FIPS_5001|6318|omerc_natural|lat_0=57 lon_0=-133.66666666667 alpha=323.13010236111 gamma=323.13010236111 k_0=0.9999 x_0=5000000 y_0=-5000000|9001
6395|NAD83(2011) / Alaska zone 2|NAD_1983_2011_StatePlane_Alaska_2_FIPS_5002|6318|tmerc|lat_0=54 lon_0=-142 k_0=0.9999 x_0=500000|9001
6396|NAD83(2011) / Alaska zone 3|NAD_1983_2011_StatePlane_Alaska_3_FIPS_5003|6318|tmerc|lat_0=54 lon_0=-146 k_0=0.9999 x_0=500000|9001
6397|NAD83(2011) / Alaska zone 4|NAD_1983_2011_StatePlane_Alaska_4_FIPS_5004|6318|tmerc|lat_0=54 lon_0=-150 k_0=0.9999 x_0=500000|9001
6398|NAD83(2011) / Alaska zone 5|NAD_1983_2011_StatePlane_Alaska_5_FIPS_5005|6318|tmerc|lat_0=54 lon_0=-154 k_0=0.9999 x_0=500000|9001
6399|NAD83(2011) / Alaska zone 6|NAD_1983_2011_StatePlane_Alaska_6_FIPS_5006|6318|tmerc|lat_0=54 lon_0=-158 k_0=0.9999 x_0=500000|9001
6400|NAD83(2011) / Alaska zone 7|NAD_1983_2011_StatePlane_Alaska_7_FIPS_5007|6318|tmerc|lat_0=54 lon_0=-162 k_0=0.9999 x_0=500000|9001
6401|NAD83(2011) / Alaska zone 8|NAD_1983_2011_StatePlane_Alaska_8_FIPS_5008|6318|tmerc|lat_0=54 lon_0=-166 k_0=0.9999 x_0=500000|9001
6402|NAD83(2011) / Alaska zone 9|NAD_1983_2011_StatePlane_Alaska_9_FIPS_5009|6318|tmerc|lat_0=54 lon_0=-170 k_0=0.9999 x_0=500000|9001
6403|NAD83(2011) / Alaska zone 10|NAD_1983_2011_StatePlane_Alaska_10_FIPS_5010|6318|lcc|lat_0=51 lon_0=-176 lat_1=51.833333333333 lat_2=53.833333333333 x_0=1000000|9001|N
6404|NAD83(2011) / Arizona Central|NAD_1983_2011_StatePlane_Arizona_Central_FIPS_0202|6318|tmerc|lat_0=31 lon_0=-111.91666666667 k_0=0.9999 x_0=213360|9001
6405|NAD83(2011) / Arizona Central (ft)|NAD_1983_2011_StatePlane_Arizona_Central_FIPS_0202_Ft_Intl|6318|tmerc|lat_0=31 lon_0=-111.91666666667 k_0=0.9999 x_0=213360|9002
6406|NAD83(2011) / Arizona East|NAD_1983_2011_StatePlane_Arizona_East_FIPS_0201|6318|tmerc|lat_0=31 lon_0=-110.16666666667 k_0=0.9999 x_0=213360|9001
6407|NAD83(2011) / Arizona East (ft)|NAD_1983_2011_StatePlane_Arizona_East_FIPS_0201_Ft_Intl|6318|tmerc|lat_0=31 lon_0=-110.16666666667 k_0=0.9999 x_0=213360|9002
6408|NAD83(2011) / Arizona West|NAD_1983_2011_StatePlane_Arizona_West_FIPS_0203|6318|tmerc|lat_0=31 lon_0=-113.75 k_0=0.999933333 x_0=213360|9001
6409|NAD83(2011) / Arizona West (ft)|NAD_1983_2011_StatePlane_Arizona_West_FIPS_0203_Ft_Intl|6318|tmerc|lat_0=31 lon_0=-113.75 k_0=0.999933333 x_0=213360|9002
6410|NAD83(2011) / Arkansas North|NAD_1983_2011_StatePlane_Arkansas_North_FIPS_0301|6318|lcc|lat_0=34.333333333333 lon_0=-92 lat_1=34.933333333333 lat_2=36.233333333333 x_0=400000|9001|N
6411|NAD83(2011) / Arkansas North (ftUS)|NAD_1983_2011_StatePlane_Arkansas_North_FIPS_0301_Ft_US|6318|lcc|lat_0=34.333333333333 lon_0=-92 lat_1=34.933333333333 lat_2=36.233333333333 x_0=399999.99998984|9003|N
6412|NAD83(2011) / Arkansas South|NAD_1983_2011_StatePlane_Arkansas_South_FIPS_0302|6318|lcc|lat_0=32.666666666667 lon_0=-92 lat_1=33.3 lat_2=34.766666666667 x_0=400000 y_0=400000|9001|N
6413|NAD83(2011) / Arkansas South (ftUS)|NAD_1983_2011_StatePlane_Arkansas_South_FIPS_0302_Ft_US|6318|lcc|lat_0=32.666666666667 lon_0=-92 lat_1=33.3 lat_2=34.766666666667 x_0=399999.99998984 y_0=399999.99998984|9003|N
6414|NAD83(2011) / California Albers|NAD_1983_2011_California_Teale_Albers|6318|aea|lon_0=-120 lat_1=34 lat_2=40.5 y_0=-4000000|9001
6415|NAD83(2011) / California zone 1|NAD_1983_2011_StatePlane_California_I_FIPS_0401|6318|lcc|lat_0=39.333333333333 lon_0=-122 lat_1=40 lat_2=41.666666666667 x_0=2000000 y_0=500000|9001|N
6416|NAD83(2011) / California zone 1 (ftUS)|NAD_1983_2011_StatePlane_California_I_FIPS_0401_Ft_US|6318|lcc|lat_0=39.333333333333 lon_0=-122 lat_1=40 lat_2=41.666666666667 x_0=2000000.0001016 y_0=500000.0001016|9003|N
6417|NAD83(2011) / California zone 2|NAD_1983_2011_StatePlane_California_II_FIPS_0402|6318|lcc|lat_0=37.666666666667 lon_0=-122 lat_1=38.333333333333 lat_2=39.833333333333 x_0=2000000 y_0=500000|9001|N
6418|NAD83(2011) / California zone 2 (ftUS)|NAD_1983_2011_StatePlane_California_II_FIPS_0402_Ft_US|6318|lcc|lat_0=37.666666666667 lon_0=-122 lat_1=38.333333333333 lat_2=39.833333333333 x_0=2000000.0001016 y_0=500000.0001016|9003|N
6419|NAD83(2011) / California zone 3|NAD_1983_2011_StatePlane_California_III_FIPS_0403|6318|lcc|lat_0=36.5 lon_0=-120.5 lat_1=37.066666666667 lat_2=38.433333333333 x_0=2000000 y_0=500000|9001|N
6420|NAD83(2011) / California zone 3 (ftUS)|NAD_1983_2011_StatePlane_California_III_FIPS_0403_Ft_US|6318|lcc|lat_0=36.5 lon_0=-120.5 lat_1=37.066666666667 lat_2=38.433333333333 x_0=2000000.0001016 y_0=500000.0001016|9003|N
6421|NAD83(2011) / California zone 4|NAD_1983_2011_StatePlane_California_IV_FIPS_0404|6318|lcc|lat_0=35.333333333333 lon_0=-119 lat_1=36 lat_2=37.25 x_0=2000000 y_0=500000|9001|N
6422|NAD83(2011) / California zone 4 (ftUS)|NAD_1983_2011_StatePlane_California_IV_FIPS_0404_Ft_US|6318|lcc|lat_0=35.333333333333 lon_0=-119 lat_1=36 lat_2=37.25 x_0=2000000.0001016 y_0=500000.0001016|9003|N
6423|NAD83(2011) / California zone 5|NAD_1983_2011_StatePlane_California_V_FIPS_0405|6318|lcc|lat_0=33.5 lon_0=-118 lat_1=34.033333333333 lat_2=35.466666666667 x_0=2000000 y_0=500000|9001|N
6424|NAD83(2011) / California zone 5 (ftUS)|NAD_1983_2011_StatePlane_California_V_FIPS_0405_Ft_US|6318|lcc|lat_0=33.5 lon_0=-118 lat_1=34.033333333333 lat_2=35.466666666667 x_0=2000000.0001016 y_0=500000.0001016|9003|N
6425|NAD83(2011) / California zone 6|NAD_1983_2011_StatePlane_California_VI_FIPS_0406|6318|lcc|lat_0=32.166666666667 lon_0=-116.25 lat_1=32.783333333333 lat_2=33.883333333333 x_0=2000000 y_0=500000|9001|N
6426|NAD83(2011) / California zone 6 (ftUS)|NAD_1983_2011_StatePlane_California_VI_FIPS_0406_Ft_US|6318|lcc|lat_0=32.166666666667 lon_0=-116.25 lat_1=32.783333333333 lat_2=33.883333333333 x_0=2000000.0001016 y_0=500000.0001016|9003|N
6427|NAD83(2011) / Colorado Central|NAD_1983_2011_StatePlane_Colorado_Central_FIPS_0502|6318|lcc|lat_0=37.833333333333 lon_0=-105.5 lat_1=38.45 lat_2=39.75 x_0=914401.8289 y_0=304800.6096|9001|N
6428|NAD83(2011) / Colorado Central (ftUS)|NAD_1983_2011_StatePlane_Colorado_Central_FIPS_0502_Ft_US|6318|lcc|lat_0=37.833333333333 lon_0=-105.5 lat_1=38.45 lat_2=39.75 x_0=914401.82880366 y_0=304800.60960122|9003|N
6429|NAD83(2011) / Colorado North|NAD_1983_2011_StatePlane_Colorado_North_FIPS_0501|6318|lcc|lat_0=39.333333333333 lon_0=-105.5 lat_1=39.716666666667 lat_2=40.783333333333 x_0=914401.8289 y_0=304800.6096|9001|N
6430|NAD83(2011) / Colorado North (ftUS)|NAD_1983_2011_StatePlane_Colorado_North_FIPS_0501_Ft_US|6318|lcc|lat_0=39.333333333333 lon_0=-105.5 lat_1=39.716666666667 lat_2=40.783333333333 x_0=914401.82880366 y_0=304800.60960122|9003|N
6431|NAD83(2011) / Colorado South|NAD_1983_2011_StatePlane_Colorado_South_FIPS_0503|6318|lcc|lat_0=36.666666666667 lon_0=-105.5 lat_1=37.233333333333 lat_2=38.433333333333 x_0=914401.8289 y_0=304800.6096|9001|N
6432|NAD83(2011) / Colorado South (ftUS)|NAD_1983_2011_StatePlane_Colorado_South_FIPS_0503_Ft_US|6318|lcc|lat_0=36.666666666667 lon_0=-105.5 lat_1=37.233333333333 lat_2=38.433333333333 x_0=914401.82880366 y_0=304800.60960122|9003|N
6433|NAD83(2011) / Connecticut|NAD_1983_2011_StatePlane_Connecticut_FIPS_0600|6318|lcc|lat_0=40.833333333333 lon_0=-72.75 lat_1=41.2 lat_2=41.866666666667 x_0=304800.6096 y_0=152400.3048|9001|N
6434|NAD83(2011) / Connecticut (ftUS)|NAD_1983_2011_StatePlane_Connecticut_FIPS_0600_Ft_US|6318|lcc|lat_0=40.833333333333 lon_0=-72.75 lat_1=41.2 lat_2=41.866666666667 x_0=304800.60960122 y_0=152400.30480061|9003|N
6435|NAD83(2011) / Delaware|NAD_1983_2011_StatePlane_Delaware_FIPS_0700|6318|tmerc|lat_0=38 lon_0=-75.416666666667 k_0=0.999995 x_0=200000|9001
6436|NAD83(2011) / Delaware (ftUS)|NAD_1983_2011_StatePlane_Delaware_FIPS_0700_Ft_US|6318|tmerc|lat_0=38 lon_0=-75.416666666667 k_0=0.999995 x_0=200000.0001016|9003
6437|NAD83(2011) / Florida East|NAD_1983_2011_StatePlane_Florida_East_FIPS_0901|6318|tmerc|lat_0=24.333333333333 lon_0=-81 k_0=0.999941177 x_0=200000|9001
6438|NAD83(2011) / Florida East (ftUS)|NAD_1983_2011_StatePlane_Florida_East_FIPS_0901_Ft_US|6318|tmerc|lat_0=24.333333333333 lon_0=-81 k_0=0.999941177 x_0=200000.0001016|9003
6439|NAD83(2011) / Florida GDL Albers|NAD_1983_2011_Florida_GDL_Albers|6318|aea|lat_0=24 lon_0=-84 lat_1=24 lat_2=31.5 x_0=400000|9001
6440|NAD83(2011) / Florida North|NAD_1983_2011_StatePlane_Florida_North_FIPS_0903|6318|lcc|lat_0=29 lon_0=-84.5 lat_1=29.583333333333 lat_2=30.75 x_0=600000|9001|N
6441|NAD83(2011) / Florida North (ftUS)|NAD_1983_2011_StatePlane_Florida_North_FIPS_0903_Ft_US|6318|lcc|lat_0=29 lon_0=-84.5 lat_1=29.583333333333 lat_2=30.75 x_0=600000|9003|N
6442|NAD83(2011) / Florida West|NAD_1983_2011_StatePlane_Florida_West_FIPS_0902|6318|tmerc|lat_0=24.333333333333 lon_0=-82 k_0=0.999941177 x_0=200000|9001
6443|NAD83(2011) / Florida West (ftUS)|NAD_1983_2011_StatePlane_Florida_West_FIPS_0902_Ft_US|6318|tmerc|lat_0=24.333333333333 lon_0=-82 k_0=0.999941177 x_0=200000.0001016|9003
6444|NAD83(2011) / Georgia East|NAD_1983_2011_StatePlane_Georgia_East_FIPS_1001|6318|tmerc|lat_0=30 lon_0=-82.166666666667 k_0=0.9999 x_0=200000|9001
6445|NAD83(2011) / Georgia East (ftUS)|NAD_1983_2011_StatePlane_Georgia_East_FIPS_1001_Ft_US|6318|tmerc|lat_0=30 lon_0=-82.166666666667 k_0=0.9999 x_0=200000.0001016|9003
6446|NAD83(2011) / Georgia West|NAD_1983_2011_StatePlane_Georgia_West_FIPS_1002|6318|tmerc|lat_0=30 lon_0=-84.166666666667 k_0=0.9999 x_0=700000|9001
6447|NAD83(2011) / Georgia West (ftUS)|NAD_1983_2011_StatePlane_Georgia_West_FIPS_1002_Ft_US|6318|tmerc|lat_0=30 lon_0=-84.166666666667 k_0=0.9999 x_0=699999.9998984|9003
6448|NAD83(2011) / Idaho Central|NAD_1983_2011_StatePlane_Idaho_Central_FIPS_1102|6318|tmerc|lat_0=41.666666666667 lon_0=-114 k_0=0.999947368 x_0=500000|9001
6449|NAD83(2011) / Idaho Central (ftUS)|NAD_1983_2011_StatePlane_Idaho_Central_FIPS_1102_Ft_US|6318|tmerc|lat_0=41.666666666667 lon_0=-114 k_0=0.999947368 x_0=500000.0001016|9003
6450|NAD83(2011) / Idaho East|NAD_1983_2011_StatePlane_Idaho_East_FIPS_1101|6318|tmerc|lat_0=41.666666666667 lon_0=-112.16666666667 k_0=0.999947368 x_0=200000|9001
6451|NAD83(2011) / Idaho East (ftUS)|NAD_1983_2011_StatePlane_Idaho_East_FIPS_1101_Ft_US|6318|tmerc|lat_0=41.666666666667 lon_0=-112.16666666667 k_0=0.999947368 x_0=200000.0001016|9003
6452|NAD83(2011) / Idaho West|NAD_1983_2011_StatePlane_Idaho_West_FIPS_1103|6318|tmerc|lat_0=41.666666666667 lon_0=-115.75 k_0=0.999933333 x_0=800000|9001
6453|NAD83(2011) / Idaho West (ftUS)|NAD_1983_2011_StatePlane_Idaho_West_FIPS_1103_Ft_US|6318|tmerc|lat_0=41.666666666667 lon_0=-115.75 k_0=0.999933333 x_0=800000.0001016|9003
6454|NAD83(2011) / Illinois East|NAD_1983_2011_StatePlane_Illinois_East_FIPS_1201|6318|tmerc|lat_0=36.666666666667 lon_0=-88.333333333333 k_0=0.999975 x_0=300000|9001
6455|NAD83(2011) / Illinois East (ftUS)|NAD_1983_2011_StatePlane_Illinois_East_FIPS_1201_Ft_US|6318|tmerc|lat_0=36.666666666667 lon_0=-88.333333333333 k_0=0.999975 x_0=300000|9003
6456|NAD83(2011) / Illinois West|NAD_1983_2011_StatePlane_Illinois_West_FIPS_1202|6318|tmerc|lat_0=36.666666666667 lon_0=-90.166666666667 k_0=0.999941177 x_0=700000|9001
6457|NAD83(2011) / Illinois West (ftUS)|NAD_1983_2011_StatePlane_Illinois_West_FIPS_1202_Ft_US|6318|tmerc|lat_0=36.666666666667 lon_0=-90.166666666667 k_0=0.999941177 x_0=699999.99998984|9003
6458|NAD83(2011) / Indiana East|NAD_1983_2011_StatePlane_Indiana_East_FIPS_1301|6318|tmerc|lat_0=37.5 lon_0=-85.666666666667 k_0=0.999966667 x_0=100000 y_0=250000|9001
6459|NAD83(2011) / Indiana East (ftUS)|NAD_1983_2011_StatePlane_Indiana_East_FIPS_1301_Ft_US|6318|tmerc|lat_0=37.5 lon_0=-85.666666666667 k_0=0.999966667 x_0=99999.9998984 y_0=249999.9998984|9003
6460|NAD83(2011) / Indiana West|NAD_1983_2011_StatePlane_Indiana_West_FIPS_1302|6318|tmerc|lat_0=37.5 lon_0=-87.083333333333 k_0=0.999966667 x_0=900000 y_0=250000|9001
6461|NAD83(2011) / Indiana West (ftUS)|NAD_1983_2011_StatePlane_Indiana_West_FIPS_1302_Ft_US|6318|tmerc|lat_0=37.5 lon_0=-87.083333333333 k_0=0.999966667 x_0=900000 y_0=249999.9998984|9003
6462|NAD83(2011) / Iowa North|NAD_1983_2011_StatePlane_Iowa_North_FIPS_1401|6318|lcc|lat_0=41.5 lon_0=-93.5 lat_1=42.066666666667 lat_2=43.266666666667 x_0=1500000 y_0=1000000|9001|N
6463|NAD83(2011) / Iowa North (ftUS)|NAD_1983_2011_StatePlane_Iowa_North_FIPS_1401_Ft_US|6318|lcc|lat_0=41.5 lon_0=-93.5 lat_1=42.066666666667 lat_2=43.266666666667 x_0=1500000 y_0=999999.99998984|9003|N
6464|NAD83(2011) / Iowa South|NAD_1983_2011_StatePlane_Iowa_South_FIPS_1402|6318|lcc|lat_0=40 lon_0=-93.5 lat_1=40.616666666667 lat_2=41.783333333333 x_0=500000|9001|N
6465|NAD83(2011) / Iowa South (ftUS)|NAD_1983_2011_StatePlane_Iowa_South_FIPS_1402_Ft_US|6318|lcc|lat_0=40 lon_0=-93.5 lat_1=40.616666666667 lat_2=41.783333333333 x_0=500000.00001016|9003|N
6466|NAD83(2011) / Kansas North|NAD_1983_2011_StatePlane_Kansas_North_FIPS_1501|6318|lcc|lat_0=38.333333333333 lon_0=-98 lat_1=38.716666666667 lat_2=39.783333333333 x_0=400000|9001|N
6467|NAD83(2011) / Kansas North (ftUS)|NAD_1983_2011_StatePlane_Kansas_North_FIPS_1501_Ft_US|6318|lcc|lat_0=38.333333333333 lon_0=-98 lat_1=38.716666666667 lat_2=39.783333333333 x_0=399999.99998984|9003|N
6468|NAD83(2011) / Kansas South|NAD_1983_2011_StatePlane_Kansas_South_FIPS_1502|6318|lcc|lat_0=36.666666666667 lon_0=-98.5 lat_1=37.266666666667 lat_2=38.566666666667 x_0=400000 y_0=400000|9001|N
6469|NAD83(2011) / Kansas South (ftUS)|NAD_1983_2011_StatePlane_Kansas_South_FIPS_1502_Ft_US|6318|lcc|lat_0=36.666666666667 lon_0=-98.5 lat_1=37.266666666667 lat_2=38.566666666667 x_0=399999.99998984 y_0=399999.99998984|9003|N
6470|NAD83(2011) / Kentucky North|NAD_1983_2011_StatePlane_Kentucky_North_FIPS_1601|6318|lcc|lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=500000|9001
6471|NAD83(2011) / Kentucky North (ftUS)|NAD_1983_2011_StatePlane_Kentucky_North_FIPS_1601_Ft_US|6318|lcc|lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=500000.0001016|9003
6472|NAD83(2011) / Kentucky Single Zone|NAD_1983_2011_StatePlane_Kentucky_FIPS_1600|6318|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=37.083333333333 lat_2=38.666666666667 x_0=1500000 y_0=1000000|9001
6473|NAD83(2011) / Kentucky Single Zone (ftUS)|NAD_1983_2011_StatePlane_Kentucky_FIPS_1600_Ft_US|6318|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=37.083333333333 lat_2=38.666666666667 x_0=1500000 y_0=999999.9998984|9003
6474|NAD83(2011) / Kentucky South|NAD_1983_2011_StatePlane_Kentucky_South_FIPS_1602|6318|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=36.733333333333 lat_2=37.933333333333 x_0=500000 y_0=500000|9001|N
6475|NAD83(2011) / Kentucky South (ftUS)|NAD_1983_2011_StatePlane_Kentucky_South_FIPS_1602_Ft_US|6318|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=36.733333333333 lat_2=37.933333333333 x_0=500000.0001016 y_0=500000.0001016|9003|N
6476|NAD83(2011) / Louisiana North|NAD_1983_2011_StatePlane_Louisiana_North_FIPS_1701|6318|lcc|lat_0=30.5 lon_0=-92.5 lat_1=31.166666666667 lat_2=32.666666666667 x_0=1000000|9001|N
6477|NAD83(2011) / Louisiana North (ftUS)|NAD_1983_2011_StatePlane_Louisiana_North_FIPS_1701_Ft_US|6318|lcc|lat_0=30.5 lon_0=-92.5 lat_1=31.166666666667 lat_2=32.666666666667 x_0=999999.99998984|9003|N
6478|NAD83(2011) / Louisiana South|NAD_1983_2011_StatePlane_Louisiana_South_FIPS_1702|6318|lcc|lat_0=28.5 lon_0=-91.333333333333 lat_1=29.3 lat_2=30.7 x_0=1000000|9001|N
6479|NAD83(2011) / Louisiana South (ftUS)|NAD_1983_2011_StatePlane_Louisiana_South_FIPS_1702_Ft_US|6318|lcc|lat_0=28.5 lon_0=-91.333333333333 lat_1=29.3 lat_2=30.7 x_0=999999.99998984|9003|N
6480|NAD83(2011) / Maine CS2000 Central|NAD_1983_2011_Maine_2000_Central_Zone|6318|tmerc|lat_0=43.5 lon_0=-69.125 k_0=0.99998 x_0=500000|9001
6481|NAD83(2011) / Maine CS2000 East|NAD_1983_2011_Maine_2000_East_Zone|6318|tmerc|lat_0=43.833333333333 lon_0=-67.875 k_0=0.99998 x_0=700000|9001
6482|NAD83(2011) / Maine CS2000 West|NAD_1983_2011_Maine_2000_West_Zone|6318|tmerc|lat_0=42.833333333333 lon_0=-70.375 k_0=0.99998 x_0=300000|9001
6483|NAD83(2011) / Maine East|NAD_1983_2011_StatePlane_Maine_East_FIPS_1801|6318|tmerc|lat_0=43.666666666667 lon_0=-68.5 k_0=0.9999 x_0=300000|9001
6484|NAD83(2011) / Maine East (ftUS)|NAD_1983_2011_StatePlane_Maine_East_FIPS_1801_Ft_US|6318|tmerc|lat_0=43.666666666667 lon_0=-68.5 k_0=0.9999 x_0=300000|9003
6485|NAD83(2011) / Maine West|NAD_1983_2011_StatePlane_Maine_West_FIPS_1802|6318|tmerc|lat_0=42.833333333333 lon_0=-70.166666666667 k_0=0.999966667 x_0=900000|9001
6486|NAD83(2011) / Maine West (ftUS)|NAD_1983_2011_StatePlane_Maine_West_FIPS_1802_Ft_US|6318|tmerc|lat_0=42.833333333333 lon_0=-70.166666666667 k_0=0.999966667 x_0=900000|9003
6487|NAD83(2011) / Maryland|NAD_1983_2011_StatePlane_Maryland_FIPS_1900|6318|lcc|lat_0=37.666666666667 lon_0=-77 lat_1=38.3 lat_2=39.45 x_0=400000|9001|N
6488|NAD83(2011) / Maryland (ftUS)|NAD_1983_2011_StatePlane_Maryland_FIPS_1900_Ft_US|6318|lcc|lat_0=37.666666666667 lon_0=-77 lat_1=38.3 lat_2=39.45 x_0=399999.9998984|9003|N
6489|NAD83(2011) / Massachusetts Island|NAD_1983_2011_StatePlane_Massachusetts_Island_FIPS_2002|6318|lcc|lat_0=41 lon_0=-70.5 lat_1=41.283333333333 lat_2=41.483333333333 x_0=500000|9001|N
6490|NAD83(2011) / Massachusetts Island (ftUS)|NAD_1983_2011_StatePlane_Massachusetts_Isl_FIPS_2002_FtUS|6318|lcc|lat_0=41 lon_0=-70.5 lat_1=41.283333333333 lat_2=41.483333333333 x_0=500000.0001016|9003|N
6491|NAD83(2011) / Massachusetts Mainland|NAD_1983_2011_StatePlane_Massachusetts_Mainland_FIPS_2001|6318|lcc|lat_0=41 lon_0=-71.5 lat_1=41.716666666667 lat_2=42.683333333333 x_0=200000 y_0=750000|9001|N
6492|NAD83(2011) / Massachusetts Mainland (ftUS)|NAD_1983_2011_StatePlane_Massachusetts_Mnld_FIPS_2001_FtUS|6318|lcc|lat_0=41 lon_0=-71.5 lat_1=41.716666666667 lat_2=42.683333333333 x_0=200000.0001016 y_0=750000|9003|N
6493|NAD83(2011) / Michigan Central|NAD_1983_2011_StatePlane_Michigan_Central_FIPS_2112|6318|lcc|lat_0=43.316666666667 lon_0=-84.366666666667 lat_1=44.183333333333 lat_2=45.7 x_0=6000000|9001|N
6494|NAD83(2011) / Michigan Central (ft)|NAD_1983_2011_StatePlane_Michigan_Central_FIPS_2112_Ft_Intl|6318|lcc|lat_0=43.316666666667 lon_0=-84.366666666667 lat_1=44.183333333333 lat_2=45.7 x_0=5999999.999976|9002|N
6495|NAD83(2011) / Michigan North|NAD_1983_2011_StatePlane_Michigan_North_FIPS_2111|6318|lcc|lat_0=44.783333333333 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 x_0=8000000|9001|N
6496|NAD83(2011) / Michigan North (ft)|NAD_1983_2011_StatePlane_Michigan_North_FIPS_2111_Ft_Intl|6318|lcc|lat_0=44.783333333333 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 x_0=7999999.999968|9002|N
6497|NAD83(2011) / Michigan Oblique Mercator|NAD_1983_2011_Michigan_GeoRef_Meters|6318|omerc_natural|lat_0=45.309166666667 lon_0=-86 alpha=337.25556 gamma=337.25556 k_0=0.9996 x_0=2546731.496 y_0=-4354009.816|9001
6498|NAD83(2011) / Michigan South|NAD_1983_2011_StatePlane_Michigan_South_FIPS_2113|6318|lcc|lat_0=41.5 lon_0=-84.366666666667 lat_1=42.1 lat_2=43.666666666667 x_0=4000000|9001|N
6499|NAD83(2011) / Michigan South (ft)|NAD_1983_2011_StatePlane_Michigan_South_FIPS_2113_Ft_Intl|6318|lcc|lat_0=41.5 lon_0=-84.366666666667 lat_1=42.1 lat_2=43.666666666667 x_0=3999999.999984|9002|N
6500|NAD83(2011) / Minnesota Central|NAD_1983_2011_StatePlane_Minnesota_Central_FIPS_2202|6318|lcc|lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=800000 y_0=100000|9001|N
6501|NAD83(2011) / Minnesota Central (ftUS)|NAD_1983_2011_StatePlane_Minnesota_Central_FIPS_2202_Ft_US|6318|lcc|lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=800000.00001016 y_0=99999.99998984|9003|N
6502|NAD83(2011) / Minnesota North|NAD_1983_2011_StatePlane_Minnesota_North_FIPS_2201|6318|lcc|lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=800000 y_0=100000|9001|N
6503|NAD83(2011) / Minnesota North (ftUS)|NAD_1983_2011_StatePlane_Minnesota_North_FIPS_2201_Ft_US|6318|lcc|lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=800000.00001016 y_0=99999.99998984|9003|N
6504|NAD83(2011) / Minnesota South|NAD_1983_2011_StatePlane_Minnesota_South_FIPS_2203|6318|lcc|lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=800000 y_0=100000|9001|N
6505|NAD83(2011) / Minnesota South (ftUS)|NAD_1983_2011_StatePlane_Minnesota_South_FIPS_2203_Ft_US|6318|lcc|lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=800000.00001016 y_0=99999.99998984|9003|N
6506|NAD83(2011) / Mississippi East|NAD_1983_2011_StatePlane_Mississippi_East_FIPS_2301|6318|tmerc|lat_0=29.5 lon_0=-88.833333333333 k_0=0.99995 x_0=300000|9001
6507|NAD83(2011) / Mississippi East (ftUS)|NAD_1983_2011_StatePlane_Mississippi_East_FIPS_2301_Ft_US|6318|tmerc|lat_0=29.5 lon_0=-88.833333333333 k_0=0.99995 x_0=300000|9003
6508|NAD83(2011) / Mississippi TM|NAD_1983_2011_Mississippi_TM|6318|tmerc|lat_0=32.5 lon_0=-89.75 k_0=0.9998335 x_0=500000 y_0=1300000|9001
6509|NAD83(2011) / Mississippi West|NAD_1983_2011_StatePlane_Mississippi_West_FIPS_2302|6318|tmerc|lat_0=29.5 lon_0=-90.333333333333 k_0=0.99995 x_0=700000|9001
6510|NAD83(2011) / Mississippi West (ftUS)|NAD_1983_2011_StatePlane_Mississippi_West_FIPS_2302_Ft_US|6318|tmerc|lat_0=29.5 lon_0=-90.333333333333 k_0=0.99995 x_0=699999.9998984|9003
6511|NAD83(2011) / Missouri Central|NAD_1983_2011_StatePlane_Missouri_Central_FIPS_2402|6318|tmerc|lat_0=35.833333333333 lon_0=-92.5 k_0=0.999933333 x_0=500000|9001
6512|NAD83(2011) / Missouri East|NAD_1983_2011_StatePlane_Missouri_East_FIPS_2401|6318|tmerc|lat_0=35.833333333333 lon_0=-90.5 k_0=0.999933333 x_0=250000|9001
6513|NAD83(2011) / Missouri West|NAD_1983_2011_StatePlane_Missouri_West_FIPS_2403|6318|tmerc|lat_0=36.166666666667 lon_0=-94.5 k_0=0.999941177 x_0=850000|9001
6514|NAD83(2011) / Montana|NAD_1983_2011_StatePlane_Montana_FIPS_2500|6318|lcc|lat_0=44.25 lon_0=-109.5 lat_1=45 lat_2=49 x_0=600000|9001|N
6515|NAD83(2011) / Montana (ft)|NAD_1983_2011_StatePlane_Montana_FIPS_2500_Ft_Intl|6318|lcc|lat_0=44.25 lon_0=-109.5 lat_1=45 lat_2=49 x_0=599999.9999976|9002|N
6516|NAD83(2011) / Nebraska|NAD_1983_2011_StatePlane_Nebraska_FIPS_2600|6318|lcc|lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000|9001|N
6518|NAD83(2011) / Nevada Central|NAD_1983_2011_StatePlane_Nevada_Central_FIPS_2702|6318|tmerc|lat_0=34.75 lon_0=-116.66666666667 k_0=0.9999 x_0=500000 y_0=6000000|9001
6519|NAD83(2011) / Nevada Central (ftUS)|NAD_1983_2011_StatePlane_Nevada_Central_FIPS_2702_Ft_US|6318|tmerc|lat_0=34.75 lon_0=-116.66666666667 k_0=0.9999 x_0=500000.00001016 y_0=6000000|9003
6520|NAD83(2011) / Nevada East|NAD_1983_2011_StatePlane_Nevada_East_FIPS_2701|6318|tmerc|lat_0=34.75 lon_0=-115.58333333333 k_0=0.9999 x_0=200000 y_0=8000000|9001
6521|NAD83(2011) / Nevada East (ftUS)|NAD_1983_2011_StatePlane_Nevada_East_FIPS_2701_Ft_US|6318|tmerc|lat_0=34.75 lon_0=-115.58333333333 k_0=0.9999 x_0=200000.00001016 y_0=8000000.0000102|9003
6522|NAD83(2011) / Nevada West|NAD_1983_2011_StatePlane_Nevada_West_FIPS_2703|6318|tmerc|lat_0=34.75 lon_0=-118.58333333333 k_0=0.9999 x_0=800000 y_0=4000000|9001
6523|NAD83(2011) / Nevada West (ftUS)|NAD_1983_2011_StatePlane_Nevada_West_FIPS_2703_Ft_US|6318|tmerc|lat_0=34.75 lon_0=-118.58333333333 k_0=0.9999 x_0=800000.00001016 y_0=3999999.9999898|9003
6524|NAD83(2011) / New Hampshire|NAD_1983_2011_StatePlane_New_Hampshire_FIPS_2800|6318|tmerc|lat_0=42.5 lon_0=-71.666666666667 k_0=0.999966667 x_0=300000|9001
6525|NAD83(2011) / New Hampshire (ftUS)|NAD_1983_2011_StatePlane_New_Hampshire_FIPS_2800_Ft_US|6318|tmerc|lat_0=42.5 lon_0=-71.666666666667 k_0=0.999966667 x_0=300000|9003
6526|NAD83(2011) / New Jersey|NAD_1983_2011_StatePlane_New_Jersey_FIPS_2900|6318|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9001
6527|NAD83(2011) / New Jersey (ftUS)|NAD_1983_2011_StatePlane_New_Jersey_FIPS_2900_Ft_US|6318|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9003
6528|NAD83(2011) / New Mexico Central|NAD_1983_2011_StatePlane_New_Mexico_Central_FIPS_3002|6318|tmerc|lat_0=31 lon_0=-106.25 k_0=0.9999 x_0=500000|9001
6529|NAD83(2011) / New Mexico Central (ftUS)|NAD_1983_2011_StatePlane_New_Mexico_Central_FIPS_3002_Ft_US|6318|tmerc|lat_0=31 lon_0=-106.25 k_0=0.9999 x_0=500000.0001016|9003
6530|NAD83(2011) / New Mexico East|NAD_1983_2011_StatePlane_New_Mexico_East_FIPS_3001|6318|tmerc|lat_0=31 lon_0=-104.33333333333 k_0=0.999909091 x_0=165000|9001
6531|NAD83(2011) / New Mexico East (ftUS)|NAD_1983_2011_StatePlane_New_Mexico_East_FIPS_3001_Ft_US|6318|tmerc|lat_0=31 lon_0=-104.33333333333 k_0=0.999909091 x_0=165000|9003
6532|NAD83(2011) / New Mexico West|NAD_1983_2011_StatePlane_New_Mexico_West_FIPS_3003|6318|tmerc|lat_0=31 lon_0=-107.83333333333 k_0=0.999916667 x_0=830000|9001
6533|NAD83(2011) / New Mexico West (ftUS)|NAD_1983_2011_StatePlane_New_Mexico_West_FIPS_3003_Ft_US|6318|tmerc|lat_0=31 lon_0=-107.83333333333 k_0=0.999916667 x_0=830000.0001016|9003
6534|NAD83(2011) / New York Central|NAD_1983_2011_StatePlane_New_York_Central_FIPS_3102|6318|tmerc|lat_0=40 lon_0=-76.583333333333 k_0=0.9999375 x_0=250000|9001
6535|NAD83(2011) / New York Central (ftUS)|NAD_1983_2011_StatePlane_New_York_Central_FIPS_3102_Ft_US|6318|tmerc|lat_0=40 lon_0=-76.583333333333 k_0=0.9999375 x_0=249999.9998984|9003
6536|NAD83(2011) / New York East|NAD_1983_2011_StatePlane_New_York_East_FIPS_3101|6318|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9001
6537|NAD83(2011) / New York East (ftUS)|NAD_1983_2011_StatePlane_New_York_East_FIPS_3101_Ft_US|6318|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9003
6538|NAD83(2011) / New York Long Island|NAD_1983_2011_StatePlane_New_York_Long_Island_FIPS_3104|6318|lcc|lat_0=40.166666666667 lon_0=-74 lat_1=40.666666666667 lat_2=41.033333333333 x_0=300000|9001|N
6539|NAD83(2011) / New York Long Island (ftUS)|NAD_1983_2011_StatePlane_New_York_Long_Isl_FIPS_3104_Ft_US|6318|lcc|lat_0=40.166666666667 lon_0=-74 lat_1=40.666666666667 lat_2=41.033333333333 x_0=300000|9003|N
6540|NAD83(2011) / New York West|NAD_1983_2011_StatePlane_New_York_West_FIPS_3103|6318|tmerc|lat_0=40 lon_0=-78.583333333333 k_0=0.9999375 x_0=350000|9001
6541|NAD83(2011) / New York West (ftUS)|NAD_1983_2011_StatePlane_New_York_West_FIPS_3103_Ft_US|6318|tmerc|lat_0=40 lon_0=-78.583333333333 k_0=0.9999375 x_0=350000.0001016|9003
6542|NAD83(2011) / North Carolina|NAD_1983_2011_StatePlane_North_Carolina_FIPS_3200|6318|lcc|lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.22|9001|N
6543|NAD83(2011) / North Carolina (ftUS)|NAD_1983_2011_StatePlane_North_Carolina_FIPS_3200_Ft_US|6318|lcc|lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.21920244|9003|N
6544|NAD83(2011) / North Dakota North|NAD_1983_2011_StatePlane_North_Dakota_North_FIPS_3301|6318|lcc|lat_0=47 lon_0=-100.5 lat_1=47.433333333333 lat_2=48.733333333333 x_0=600000|9001|N
6545|NAD83(2011) / North Dakota North (ft)|NAD_1983_2011_StatePlane_North_Dakota_North_FIPS_3301_FtI|6318|lcc|lat_0=47 lon_0=-100.5 lat_1=47.433333333333 lat_2=48.733333333333 x_0=599999.9999976|9002|N
6546|NAD83(2011) / North Dakota South|NAD_1983_2011_StatePlane_North_Dakota_South_FIPS_3302|6318|lcc|lat_0=45.666666666667 lon_0=-100.5 lat_1=46.183333333333 lat_2=47.483333333333 x_0=600000|9001|N
6547|NAD83(2011) / North Dakota South (ft)|NAD_1983_2011_StatePlane_North_Dakota_South_FIPS_3302_FtI|6318|lcc|lat_0=45.666666666667 lon_0=-100.5 lat_1=46.183333333333 lat_2=47.483333333333 x_0=599999.9999976|9002|N
6548|NAD83(2011) / Ohio North|NAD_1983_2011_StatePlane_Ohio_North_FIPS_3401|6318|lcc|lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=600000|9001|N
6549|NAD83(2011) / Ohio North (ftUS)|NAD_1983_2011_StatePlane_Ohio_North_FIPS_3401_Ft_US|6318|lcc|lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=600000|9003|N
6550|NAD83(2011) / Ohio South|NAD_1983_2011_StatePlane_Ohio_South_FIPS_3402|6318|lcc|lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=600000|9001|N
6551|NAD83(2011) / Ohio South (ftUS)|NAD_1983_2011_StatePlane_Ohio_South_FIPS_3402_Ft_US|6318|lcc|lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=600000|9003|N
6552|NAD83(2011) / Oklahoma North|NAD_1983_2011_StatePlane_Oklahoma_North_FIPS_3501|6318|lcc|lat_0=35 lon_0=-98 lat_1=35.566666666667 lat_2=36.766666666667 x_0=600000|9001|N
6553|NAD83(2011) / Oklahoma North (ftUS)|NAD_1983_2011_StatePlane_Oklahoma_North_FIPS_3501_Ft_US|6318|lcc|lat_0=35 lon_0=-98 lat_1=35.566666666667 lat_2=36.766666666667 x_0=600000|9003|N
6554|NAD83(2011) / Oklahoma South|NAD_1983_2011_StatePlane_Oklahoma_South_FIPS_3502|6318|lcc|lat_0=33.333333333333 lon_0=-98 lat_1=33.933333333333 lat_2=35.233333333333 x_0=600000|9001|N
6555|NAD83(2011) / Oklahoma South (ftUS)|NAD_1983_2011_StatePlane_Oklahoma_South_FIPS_3502_Ft_US|6318|lcc|lat_0=33.333333333333 lon_0=-98 lat_1=33.933333333333 lat_2=35.233333333333 x_0=600000|9003|N
6556|NAD83(2011) / Oregon LCC (m)|NAD_1983_2011_Oregon_Statewide_Lambert|6318|lcc|lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=400000|9001
6557|NAD83(2011) / Oregon GIC Lambert (ft)|NAD_1983_2011_Oregon_Statewide_Lambert_Ft_Intl|6318|lcc|lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=399999.9999984|9002
6558|NAD83(2011) / Oregon North|NAD_1983_2011_StatePlane_Oregon_North_FIPS_3601|6318|lcc|lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000|9001|N
6559|NAD83(2011) / Oregon North (ft)|NAD_1983_2011_StatePlane_Oregon_North_FIPS_3601_Ft_Intl|6318|lcc|lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000.0001424|9002|N
6560|NAD83(2011) / Oregon South|NAD_1983_2011_StatePlane_Oregon_South_FIPS_3602|6318|lcc|lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000|9001|N
6561|NAD83(2011) / Oregon South (ft)|NAD_1983_2011_StatePlane_Oregon_South_FIPS_3602_Ft_Intl|6318|lcc|lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000.0001464|9002|N
6562|NAD83(2011) / Pennsylvania North|NAD_1983_2011_StatePlane_Pennsylvania_North_FIPS_3701|6318|lcc|lat_0=40.166666666667 lon_0=-77.75 lat_1=40.883333333333 lat_2=41.95 x_0=600000|9001|N
6563|NAD83(2011) / Pennsylvania North (ftUS)|NAD_1983_2011_StatePlane_Pennsylvania_North_FIPS_3701_Ft_US|6318|lcc|lat_0=40.166666666667 lon_0=-77.75 lat_1=40.883333333333 lat_2=41.95 x_0=600000|9003|N
6564|NAD83(2011) / Pennsylvania South|NAD_1983_2011_StatePlane_Pennsylvania_South_FIPS_3702|6318|lcc|lat_0=39.333333333333 lon_0=-77.75 lat_1=39.933333333333 lat_2=40.966666666667 x_0=600000|9001|N
6565|NAD83(2011) / Pennsylvania South (ftUS)|NAD_1983_2011_StatePlane_Pennsylvania_South_FIPS_3702_Ft_US|6318|lcc|lat_0=39.333333333333 lon_0=-77.75 lat_1=39.933333333333 lat_2=40.966666666667 x_0=600000|9003|N
6566|NAD83(2011) / Puerto Rico and Virgin Is.|NAD_1983_2011_StatePlane_Puerto_Rico_Virgin_Isls_FIPS_5200|6318|lcc|lat_0=17.833333333333 lon_0=-66.433333333333 lat_1=18.033333333333 lat_2=18.433333333333 x_0=200000 y_0=200000|9001|N
6567|NAD83(2011) / Rhode Island|NAD_1983_2011_StatePlane_Rhode_Island_FIPS_3800|6318|tmerc|lat_0=41.083333333333 lon_0=-71.5 k_0=0.99999375 x_0=100000|9001
6568|NAD83(2011) / Rhode Island (ftUS)|NAD_1983_2011_StatePlane_Rhode_Island_FIPS_3800_Ft_US|6318|tmerc|lat_0=41.083333333333 lon_0=-71.5 k_0=0.99999375 x_0=99999.99998984|9003
6569|NAD83(2011) / South Carolina|NAD_1983_2011_StatePlane_South_Carolina_FIPS_3900|6318|lcc|lat_0=31.833333333333 lon_0=-81 lat_1=32.5 lat_2=34.833333333333 x_0=609600|9001|N
6570|NAD83(2011) / South Carolina (ft)|NAD_1983_2011_StatePlane_South_Carolina_FIPS_3900_Ft_Intl|6318|lcc|lat_0=31.833333333333 lon_0=-81 lat_1=32.5 lat_2=34.833333333333 x_0=609600|9002|N
6571|NAD83(2011) / South Dakota North|NAD_1983_2011_StatePlane_South_Dakota_North_FIPS_4001|6318|lcc|lat_0=43.833333333333 lon_0=-100 lat_1=44.416666666667 lat_2=45.683333333333 x_0=600000|9001|N
6572|NAD83(2011) / South Dakota North (ftUS)|NAD_1983_2011_StatePlane_South_Dakota_North_FIPS_4001_Ft_US|6318|lcc|lat_0=43.833333333333 lon_0=-100 lat_1=44.416666666667 lat_2=45.683333333333 x_0=600000|9003|N
6573|NAD83(2011) / South Dakota South|NAD_1983_2011_StatePlane_South_Dakota_South_FIPS_4002|6318|lcc|lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=42.833333333333 lat_2=44.4 x_0=600000|9001|N
6574|NAD83(2011) / South Dakota South (ftUS)|NAD_1983_2011_StatePlane_South_Dakota_South_FIPS_4002_Ft_US|6318|lcc|lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=42.833333333333 lat_2=44.4 x_0=600000|9003|N
6575|NAD83(2011) / Tennessee|NAD_1983_2011_StatePlane_Tennessee_FIPS_4100|6318|lcc|lat_0=34.333333333333 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=600000|9001|N
6576|NAD83(2011) / Tennessee (ftUS)|NAD_1983_2011_StatePlane_Tennessee_FIPS_4100_Ft_US|6318|lcc|lat_0=34.333333333333 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=600000|9003|N
6577|NAD83(2011) / Texas Central|NAD_1983_2011_StatePlane_Texas_Central_FIPS_4203|6318|lcc|lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=30.116666666667 lat_2=31.883333333333 x_0=700000 y_0=3000000|9001|N
6578|NAD83(2011) / Texas Central (ftUS)|NAD_1983_2011_StatePlane_Texas_Central_FIPS_4203_Ft_US|6318|lcc|lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=30.116666666667 lat_2=31.883333333333 x_0=699999.9998984 y_0=3000000|9003|N
6579|NAD83(2011) / Texas Centric Albers Equal Area|NAD_1983_2011_Texas_Centric_Mapping_System_Albers|6318|aea|lat_0=18 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=6000000|9001
6580|NAD83(2011) / Texas Centric Lambert Conformal|NAD_1983_2011_Texas_Centric_Mapping_System_Lambert|6318|lcc|lat_0=18 lon_0=-100 lat_1=27.5 lat_2=35 x_0=1500000 y_0=5000000|9001
6581|NAD83(2011) / Texas North|NAD_1983_2011_StatePlane_Texas_North_FIPS_4201|6318|lcc|lat_0=34 lon_0=-101.5 lat_1=34.65 lat_2=36.183333333333 x_0=200000 y_0=1000000|9001|N
6582|NAD83(2011) / Texas North (ftUS)|NAD_1983_2011_StatePlane_Texas_North_FIPS_4201_Ft_US|6318|lcc|lat_0=34 lon_0=-101.5 lat_1=34.65 lat_2=36.183333333333 x_0=200000.0001016 y_0=999999.9998984|9003|N
6583|NAD83(2011) / Texas North Central|NAD_1983_2011_StatePlane_Texas_North_Central_FIPS_4202|6318|lcc|lat_0=31.666666666667 lon_0=-98.5 lat_1=32.133333333333 lat_2=33.966666666667 x_0=600000 y_0=2000000|9001|N
6584|NAD83(2011) / Texas North Central (ftUS)|NAD_1983_2011_StatePlane_Texas_North_Central_FIPS_4202_FtUS|6318|lcc|lat_0=31.666666666667 lon_0=-98.5 lat_1=32.133333333333 lat_2=33.966666666667 x_0=600000 y_0=2000000.0001016|9003|N
6585|NAD83(2011) / Texas South|NAD_1983_2011_StatePlane_Texas_South_FIPS_4205|6318|lcc|lat_0=25.666666666667 lon_0=-98.5 lat_1=26.166666666667 lat_2=27.833333333333 x_0=300000 y_0=5000000|9001|N
6586|NAD83(2011) / Texas South (ftUS)|NAD_1983_2011_StatePlane_Texas_South_FIPS_4205_Ft_US|6318|lcc|lat_0=25.666666666667 lon_0=-98.5 lat_1=26.166666666667 lat_2=27.833333333333 x_0=300000 y_0=5000000.0001016|9003|N
6587|NAD83(2011) / Texas South Central|NAD_1983_2011_StatePlane_Texas_South_Central_FIPS_4204|6318|lcc|lat_0=27.833333333333 lon_0=-99 lat_1=28.383333333333 lat_2=30.283333333333 x_0=600000 y_0=4000000|9001|N
6588|NAD83(2011) / Texas South Central (ftUS)|NAD_1983_2011_StatePlane_Texas_South_Central_FIPS_4204_FtUS|6318|lcc|lat_0=27.833333333333 lon_0=-99 lat_1=28.383333333333 lat_2=30.283333333333 x_0=600000 y_0=3999999.9998984|9003|N
6589|NAD83(2011) / Vermont|NAD_1983_2011_StatePlane_Vermont_FIPS_4400|6318|tmerc|lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=500000|9001
6590|NAD83(2011) / Vermont (ftUS)|NAD_1983_2011_StatePlane_Vermont_FIPS_4400_Ft_US|6318|tmerc|lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=500000.00001016|9003
6591|NAD83(2011) / Virginia Lambert|NAD_1983_2011_Virginia_Lambert|6318|lcc|lat_0=36 lon_0=-79.5 lat_1=37 lat_2=39.5|9001
6592|NAD83(2011) / Virginia North|NAD_1983_2011_StatePlane_Virginia_North_FIPS_4501|6318|lcc|lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=3500000 y_0=2000000|9001|N
6593|NAD83(2011) / Virginia North (ftUS)|NAD_1983_2011_StatePlane_Virginia_North_FIPS_4501_Ft_US|6318|lcc|lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=3500000.0001016 y_0=2000000.0001016|9003|N
6594|NAD83(2011) / Virginia South|NAD_1983_2011_StatePlane_Virginia_South_FIPS_4502|6318|lcc|lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=3500000 y_0=1000000|9001|N
6595|NAD83(2011) / Virginia South (ftUS)|NAD_1983_2011_StatePlane_Virginia_South_FIPS_4502_Ft_US|6318|lcc|lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=3500000.0001016 y_0=999999.9998984|9003|N
6596|NAD83(2011) / Washington North|NAD_1983_2011_StatePlane_Washington_North_FIPS_4601|6318|lcc|lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000|9001|N
6597|NAD83(2011) / Washington North (ftUS)|NAD_1983_2011_StatePlane_Washington_North_FIPS_4601_Ft_US|6318|lcc|lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000.0001016|9003|N
6598|NAD83(2011) / Washington South|NAD_1983_2011_StatePlane_Washington_South_FIPS_4602|6318|lcc|lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=500000|9001|N
6599|NAD83(2011) / Washington South (ftUS)|NAD_1983_2011_StatePlane_Washington_South_FIPS_4602_Ft_US|6318|lcc|lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=500000.0001016|9003|N
6600|NAD83(2011) / West Virginia North|NAD_1983_2011_StatePlane_West_Virginia_North_FIPS_4701|6318|lcc|lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=600000|9001|N
6601|NAD83(2011) / West Virginia North (ftUS)|NAD_1983_2011_StatePlane_West_Virginia_North_FIPS_4701_FtUS|6318|lcc|lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=600000|9003|N
6602|NAD83(2011) / West Virginia South|NAD_1983_2011_StatePlane_West_Virginia_South_FIPS_4702|6318|lcc|lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=600000|9001|N
6603|NAD83(2011) / West Virginia South (ftUS)|NAD_1983_2011_StatePlane_West_Virginia_South_FIPS_4702_FtUS|6318|lcc|lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=600000|9003|N
6605|NAD83(2011) / Wisconsin Central (ftUS)|NAD_1983_2011_StatePlane_Wisconsin_Central_FIPS_4802_Ft_US|6318|lcc|lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=600000|9003|N
6606|NAD83(2011) / Wisconsin North|NAD_1983_2011_StatePlane_Wisconsin_North_FIPS_4801|6318|lcc|lat_0=45.166666666667 lon_0=-90 lat_1=45.566666666667 lat_2=46.766666666667 x_0=600000|9001|N
6607|NAD83(2011) / Wisconsin North (ftUS)|NAD_1983_2011_StatePlane_Wisconsin_North_FIPS_4801_Ft_US|6318|lcc|lat_0=45.166666666667 lon_0=-90 lat_1=45.566666666667 lat_2=46.766666666667 x_0=600000|9003|N
6608|NAD83(2011) / Wisconsin South|NAD_1983_2011_StatePlane_Wisconsin_South_FIPS_4803|6318|lcc|lat_0=42 lon_0=-90 lat_1=42.733333333333 lat_2=44.066666666667 x_0=600000|9001|N
6609|NAD83(2011) / Wisconsin South (ftUS)|NAD_1983_2011_StatePlane_Wisconsin_South_FIPS_4803_Ft_US|6318|lcc|lat_0=42 lon_0=-90 lat_1=42.733333333333 lat_2=44.066666666667 x_0=600000|9003|N
6610|NAD83(2011) / Wisconsin Transverse Mercator|NAD_1983_2011_Wisconsin_TM|6318|tmerc|lon_0=-90 k_0=0.9996 x_0=520000 y_0=-4480000|9001
6611|NAD83(2011) / Wyoming East|NAD_1983_2011_StatePlane_Wyoming_East_FIPS_4901|6318|tmerc|lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000|9001
6612|NAD83(2011) / Wyoming East (ftUS)|NAD_1983_2011_StatePlane_Wyoming_East_FIPS_4901_Ft_US|6318|tmerc|lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000.00001016|9003
6613|NAD83(2011) / Wyoming East Central|NAD_1983_2011_StatePlane_Wyoming_East_Central_FIPS_4902|6318|tmerc|lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=400000 y_0=100000|9001
6614|NAD83(2011) / Wyoming East Central (ftUS)|NAD_1983_2011_StatePlane_Wyoming_E_Central_FIPS_4902_Ft_US|6318|tmerc|lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=399999.99998984 y_0=99999.99998984|9003
6615|NAD83(2011) / Wyoming West|NAD_1983_2011_StatePlane_Wyoming_West_FIPS_4904|6318|tmerc|lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000 y_0=100000|9001
6616|NAD83(2011) / Wyoming West (ftUS)|NAD_1983_2011_StatePlane_Wyoming_West_FIPS_4904_Ft_US|6318|tmerc|lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000.00001016 y_0=99999.99998984|9003
6617|NAD83(2011) / Wyoming West Central|NAD_1983_2011_StatePlane_Wyoming_West_Central_FIPS_4903|6318|tmerc|lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|9001
6618|NAD83(2011) / Wyoming West Central (ftUS)|NAD_1983_2011_StatePlane_Wyoming_W_Central_FIPS_4903_Ft_US|6318|tmerc|lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|9003
6619|NAD83(2011) / Utah Central|NAD_1983_2011_StatePlane_Utah_Central_FIPS_4302|6318|lcc|lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000 y_0=2000000|9001|N
6620|NAD83(2011) / Utah North|NAD_1983_2011_StatePlane_Utah_North_FIPS_4301|6318|lcc|lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000 y_0=1000000|9001|N
6621|NAD83(2011) / Utah South|NAD_1983_2011_StatePlane_Utah_South_FIPS_4303|6318|lcc|lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000 y_0=3000000|9001|N
6622|NAD83(CSRS) / Quebec Lambert|NAD_1983_CSRS_Quebec_Lambert|4617|lcc|lat_0=44 lon_0=-68.5 lat_1=46 lat_2=60|9001|N
6623|NAD83 / Quebec Albers|NAD_1983_Quebec_Albers|4269|aea|lat_0=44 lon_0=-68.5 lat_1=46 lat_2=60|9001|N
6624|NAD83(CSRS) / Quebec Albers|NAD_1983_CSRS_Quebec_Albers|4617|aea|lat_0=44 lon_0=-68.5 lat_1=46 lat_2=60|9001|N
6625|NAD83(2011) / Utah Central (ftUS)|NAD_1983_2011_StatePlane_Utah_Central_FIPS_4302_Ft_US|6318|lcc|lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000.00001016 y_0=2000000.0000102|9003|N
6626|NAD83(2011) / Utah North (ftUS)|NAD_1983_2011_StatePlane_Utah_North_FIPS_4301_Ft_US|6318|lcc|lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000.00001016 y_0=999999.99998984|9003|N
6627|NAD83(2011) / Utah South (ftUS)|NAD_1983_2011_StatePlane_Utah_South_FIPS_4303_Ft_US|6318|lcc|lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000.00001016 y_0=3000000|9003|N
6628|NAD83(PA11) / Hawaii zone 1|NAD_1983_PA11_StatePlane_Hawaii_1_FIPS_5101|6322|tmerc|lat_0=18.833333333333 lon_0=-155.5 k_0=0.999966667 x_0=500000|9001
6629|NAD83(PA11) / Hawaii zone 2|NAD_1983_PA11_StatePlane_Hawaii_2_FIPS_5102|6322|tmerc|lat_0=20.333333333333 lon_0=-156.66666666667 k_0=0.999966667 x_0=500000|9001
6630|NAD83(PA11) / Hawaii zone 3|NAD_1983_PA11_StatePlane_Hawaii_3_FIPS_5103|6322|tmerc|lat_0=21.166666666667 lon_0=-158 k_0=0.99999 x_0=500000|9001
6631|NAD83(PA11) / Hawaii zone 4|NAD_1983_PA11_StatePlane_Hawaii_4_FIPS_5104|6322|tmerc|lat_0=21.833333333333 lon_0=-159.5 k_0=0.99999 x_0=500000|9001
6632|NAD83(PA11) / Hawaii zone 5|NAD_1983_PA11_StatePlane_Hawaii_5_FIPS_5105|6322|tmerc|lat_0=21.666666666667 lon_0=-160.16666666667 x_0=500000|9001
6633|NAD83(PA11) / Hawaii zone 3 (ftUS)|NAD_1983_PA11_StatePlane_Hawaii_3_FIPS_5103_Feet|6322|tmerc|lat_0=21.166666666667 lon_0=-158 k_0=0.99999 x_0=500000.00001016|9003
6634|NAD83(PA11) / UTM zone 4N|NAD_1983_PA11_UTM_Zone_4N|6322|tmerc|lon_0=-159 k_0=0.9996 x_0=500000|9001
6635|NAD83(PA11) / UTM zone 5N|NAD_1983_PA11_UTM_Zone_5N|6322|tmerc|lon_0=-153 k_0=0.9996 x_0=500000|9001
6636|NAD83(PA11) / UTM zone 2S|NAD_1983_PA11_UTM_Zone_2S|6322|tmerc|lon_0=-171 k_0=0.9996 x_0=500000 y_0=10000000|9001
6637|NAD83(MA11) / Guam Map Grid|NAD_1983_MA11_Guam_Map_Grid|6325|tmerc|lat_0=13.5 lon_0=144.75 x_0=100000 y_0=200000|9001
6646|Karbala 1979 / Iraq National Grid|Karbala_1979_Iraq_National_Grid|4743|tmerc|lat_0=29.026268333333 lon_0=46.5 k_0=0.9994 x_0=800000|9001
6669|JGD2011 / Japan Plane Rectangular CS I|JGD_2011_Japan_Zone_1|6668|tmerc|lat_0=33 lon_0=129.5 k_0=0.9999|9001|Y
6670|JGD2011 / Japan Plane Rectangular CS II|JGD_2011_Japan_Zone_2|6668|tmerc|lat_0=33 lon_0=131 k_0=0.9999|9001|Y
6671|JGD2011 / Japan Plane Rectangular CS III|JGD_2011_Japan_Zone_3|6668|tmerc|lat_0=36 lon_0=132.16666666667 k_0=0.9999|9001|Y
6672|JGD2011 / Japan Plane Rectangular CS IV|JGD_2011_Japan_Zone_4|6668|tmerc|lat_0=33 lon_0=133.5 k_0=0.9999|9001|Y
6673|JGD2011 / Japan Plane Rectangular CS V|JGD_2011_Japan_Zone_5|6668|tmerc|lat_0=36 lon_0=134.33333333333 k_0=0.9999|9001|Y
6674|JGD2011 / Japan Plane Rectangular CS VI|JGD_2011_Japan_Zone_6|6668|tmerc|lat_0=36 lon_0=136 k_0=0.9999|9001|Y
6675|JGD2011 / Japan Plane Rectangular CS VII|JGD_2011_Japan_Zone_7|6668|tmerc|lat_0=36 lon_0=137.16666666667 k_0=0.9999|9001|Y
6676|JGD2011 / Japan Plane Rectangular CS VIII|JGD_2011_Japan_Zone_8|6668|tmerc|lat_0=36 lon_0=138.5 k_0=0.9999|9001|Y
6677|JGD2011 / Japan Plane Rectangular CS IX|JGD_2011_Japan_Zone_9|6668|tmerc|lat_0=36 lon_0=139.83333333333 k_0=0.9999|9001|Y
6678|JGD2011 / Japan Plane Rectangular CS X|JGD_2011_Japan_Zone_10|6668|tmerc|lat_0=40 lon_0=140.83333333333 k_0=0.9999|9001|Y
6679|JGD2011 / Japan Plane Rectangular CS XI|JGD_2011_Japan_Zone_11|6668|tmerc|lat_0=44 lon_0=140.25 k_0=0.9999|9001|Y
6680|JGD2011 / Japan Plane Rectangular CS XII|JGD_2011_Japan_Zone_12|6668|tmerc|lat_0=44 lon_0=142.25 k_0=0.9999|9001|Y
6681|JGD2011 / Japan Plane Rectangular CS XIII|JGD_2011_Japan_Zone_13|6668|tmerc|lat_0=44 lon_0=144.25 k_0=0.9999|9001|Y
6682|JGD2011 / Japan Plane Rectangular CS XIV|JGD_2011_Japan_Zone_14|6668|tmerc|lat_0=26 lon_0=142 k_0=0.9999|9001|Y
6683|JGD2011 / Japan Plane Rectangular CS XV|JGD_2011_Japan_Zone_15|6668|tmerc|lat_0=26 lon_0=127.5 k_0=0.9999|9001|Y
6684|JGD2011 / Japan Plane Rectangular CS XVI|JGD_2011_Japan_Zone_16|6668|tmerc|lat_0=26 lon_0=124 k_0=0.9999|9001|Y
6685|JGD2011 / Japan Plane Rectangular CS XVII|JGD_2011_Japan_Zone_17|6668|tmerc|lat_0=26 lon_0=131 k_0=0.9999|9001|Y
6686|JGD2011 / Japan Plane Rectangular CS XVIII|JGD_2011_Japan_Zone_18|6668|tmerc|lat_0=20 lon_0=136 k_0=0.9999|9001|Y
6687|JGD2011 / Japan Plane Rectangular CS XIX|JGD_2011_Japan_Zone_19|6668|tmerc|lat_0=26 lon_0=154 k_0=0.9999|9001|Y
6688|JGD2011 / UTM zone 51N|JGD_2011_UTM_Zone_51N|6668|tmerc|lon_0=123 k_0=0.9996 x_0=500000|9001
6689|JGD2011 / UTM zone 52N|JGD_2011_UTM_Zone_52N|6668|tmerc|lon_0=129 k_0=0.9996 x_0=500000|9001
6690|JGD2011 / UTM zone 53N|JGD_2011_UTM_Zone_53N|6668|tmerc|lon_0=135 k_0=0.9996 x_0=500000|9001
6691|JGD2011 / UTM zone 54N|JGD_2011_UTM_Zone_54N|6668|tmerc|lon_0=141 k_0=0.9996 x_0=500000|9001
6692|JGD2011 / UTM zone 55N|JGD_2011_UTM_Zone_55N|6668|tmerc|lon_0=147 k_0=0.9996 x_0=500000|9001
6703|WGS 84 / TM 60 SW|WGS_1984_TM_60_SW|4326|tmerc|lon_0=-60 k_0=0.9996 x_0=500000 y_0=10000000|9001
6720|WGS 84 / CIG92|WGS_1984_CIG92|4326|tmerc|lon_0=105.625 k_0=1.000024 x_0=50000 y_0=1300000|9001
6721|GDA94 / CIG94|GDA_1994_CIG94|4283|tmerc|lon_0=105.625 k_0=1.00002514 x_0=50000 y_0=1300000|9001
6722|WGS 84 / CKIG92|WGS_1984_CKIG92|4326|tmerc|lon_0=96.875 x_0=50000 y_0=1400000|9001
6723|GDA94 / CKIG94|GDA_1994_CKIG94|4283|tmerc|lon_0=96.875 k_0=0.99999387 x_0=50000 y_0=1500000|9001
6736|GDA94 / MGA zone 46|GDA_1994_MGA_Zone_46|4283|tmerc|lon_0=93 k_0=0.9996 x_0=500000 y_0=10000000|9001
6737|GDA94 / MGA zone 47|GDA_1994_MGA_Zone_47|4283|tmerc|lon_0=99 k_0=0.9996 x_0=500000 y_0=10000000|9001
6738|GDA94 / MGA zone 59|GDA_1994_MGA_Zone_59|4283|tmerc|lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|9001
6784|NAD83(CORS96) / Oregon Baker zone (m)|OCRS_Baker_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=44.5 lon_0=-117.83333333333 k_0=1.00016 x_0=40000|9001
6785|NAD83(CORS96) / Oregon Baker zone (ft)|OCRS_Baker_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=44.5 lon_0=-117.83333333333 k_0=1.00016 x_0=39999.99999984|9002
6786|NAD83(2011) / Oregon Baker zone (m)|OCRS_Baker_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=44.5 lon_0=-117.83333333333 k_0=1.00016 x_0=40000|9001
6787|NAD83(2011) / Oregon Baker zone (ft)|OCRS_Baker_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=44.5 lon_0=-117.83333333333 k_0=1.00016 x_0=39999.99999984|9002
6788|NAD83(CORS96) / Oregon Bend-Klamath Falls zone (m)|OCRS_Bend-Klamath_Falls_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=41.75 lon_0=-121.75 k_0=1.0002 x_0=80000|9001
6789|NAD83(CORS96) / Oregon Bend-Klamath Falls zone (ft)|OCRS_Bend-Klamath_Falls_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=41.75 lon_0=-121.75 k_0=1.0002 x_0=79999.99999968|9002
6790|NAD83(2011) / Oregon Bend-Klamath Falls zone (m)|OCRS_Bend-Klamath_Falls_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=41.75 lon_0=-121.75 k_0=1.0002 x_0=80000|9001
6791|NAD83(2011) / Oregon Bend-Klamath Falls zone (ft)|OCRS_Bend-Klamath_Falls_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=41.75 lon_0=-121.75 k_0=1.0002 x_0=79999.99999968|9002
6792|NAD83(CORS96) / Oregon Bend-Redmond-Prineville zone (m)|OCRS_Bend-Redmond-Prineville_NAD_1983_CORS96_LCC_Meters|6783|lcc|lat_0=44.666666666667 lon_0=-121.25 lat_1=44.666666666667 lat_2=44.666666666667 k_0=1.00012 x_0=80000 y_0=130000|9001
6793|NAD83(CORS96) / Oregon Bend-Redmond-Prineville zone (ft)|OCRS_Bend-Redmond-Prineville_NAD_1983_CORS96_LCC_Feet_Intl|6783|lcc|lat_0=44.666666666667 lon_0=-121.25 lat_1=44.666666666667 lat_2=44.666666666667 k_0=1.00012 x_0=79999.99999968 y_0=130000.00001472|9002
6794|NAD83(2011) / Oregon Bend-Redmond-Prineville zone (m)|OCRS_Bend-Redmond-Prineville_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=44.666666666667 lon_0=-121.25 lat_1=44.666666666667 lat_2=44.666666666667 k_0=1.00012 x_0=80000 y_0=130000|9001
6795|NAD83(2011) / Oregon Bend-Redmond-Prineville zone (ft)|OCRS_Bend-Redmond-Prineville_NAD_1983_2011_LCC_Feet_Intl|6318|lcc|lat_0=44.666666666667 lon_0=-121.25 lat_1=44.666666666667 lat_2=44.666666666667 k_0=1.00012 x_0=79999.99999968 y_0=130000.00001472|9002
6796|NAD83(CORS96) / Oregon Bend-Burns zone (m)|OCRS_Bend-Burns_NAD_1983_CORS96_LCC_Meters|6783|lcc|lat_0=43.666666666667 lon_0=-119.75 lat_1=43.666666666667 lat_2=43.666666666667 k_0=1.0002 x_0=120000 y_0=60000|9001
6797|NAD83(CORS96) / Oregon Bend-Burns zone (ft)|OCRS_Bend-Burns_NAD_1983_CORS96_LCC_Feet_Intl|6783|lcc|lat_0=43.666666666667 lon_0=-119.75 lat_1=43.666666666667 lat_2=43.666666666667 k_0=1.0002 x_0=119999.99999952 y_0=59999.99999976|9002
6798|NAD83(2011) / Oregon Bend-Burns zone (m)|OCRS_Bend-Burns_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=43.666666666667 lon_0=-119.75 lat_1=43.666666666667 lat_2=43.666666666667 k_0=1.0002 x_0=120000 y_0=60000|9001
6799|NAD83(2011) / Oregon Bend-Burns zone (ft)|OCRS_Bend-Burns_NAD_1983_2011_LCC_Feet_Intl|6318|lcc|lat_0=43.666666666667 lon_0=-119.75 lat_1=43.666666666667 lat_2=43.666666666667 k_0=1.0002 x_0=119999.99999952 y_0=59999.99999976|9002
6800|NAD83(CORS96) / Oregon Canyonville-Grants Pass zone (m)|OCRS_Canyonville-Grants_Pass_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=42.5 lon_0=-123.33333333333 k_0=1.00007 x_0=40000|9001
6801|NAD83(CORS96) / Oregon Canyonville-Grants Pass zone (ft)|OCRS_Canyonville-Grants_Pass_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=42.5 lon_0=-123.33333333333 k_0=1.00007 x_0=39999.99999984|9002
6802|NAD83(2011) / Oregon Canyonville-Grants Pass zone (m)|OCRS_Canyonville-Grants_Pass_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=42.5 lon_0=-123.33333333333 k_0=1.00007 x_0=40000|9001
6803|NAD83(2011) / Oregon Canyonville-Grants Pass zone (ft)|OCRS_Canyonville-Grants_Pass_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=42.5 lon_0=-123.33333333333 k_0=1.00007 x_0=39999.99999984|9002
6804|NAD83(CORS96) / Oregon Columbia River East zone (m)|OCRS_Columbia_River_East_NAD_1983_CORS96_LCC_Meters|6783|lcc|lat_0=45.666666666667 lon_0=-120.5 lat_1=45.666666666667 lat_2=45.666666666667 k_0=1.000008 x_0=150000 y_0=30000|9001
6805|NAD83(CORS96) / Oregon Columbia River East zone (ft)|OCRS_Columbia_River_East_NAD_1983_CORS96_LCC_Feet_Intl|6783|lcc|lat_0=45.666666666667 lon_0=-120.5 lat_1=45.666666666667 lat_2=45.666666666667 k_0=1.000008 x_0=150000.00001464 y_0=30000.00001512|9002
6806|NAD83(2011) / Oregon Columbia River East zone (m)|OCRS_Columbia_River_East_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=45.666666666667 lon_0=-120.5 lat_1=45.666666666667 lat_2=45.666666666667 k_0=1.000008 x_0=150000 y_0=30000|9001
6807|NAD83(2011) / Oregon Columbia River East zone (ft)|OCRS_Columbia_River_East_NAD_1983_2011_LCC_Feet_Intl|6318|lcc|lat_0=45.666666666667 lon_0=-120.5 lat_1=45.666666666667 lat_2=45.666666666667 k_0=1.000008 x_0=150000.00001464 y_0=30000.00001512|9002
6808|NAD83(CORS96) / Oregon Columbia River West zone (m)|OCRS_Columbia_River_West_NAD_1983_CORS96_OM_Meters|6783|omerc_natural|lat_0=45.916666666667 lon_0=-123 alpha=295 gamma=295 x_0=7000000 y_0=-3000000|9001
6809|NAD83(CORS96) / Oregon Columbia River West zone (ft)|OCRS_Columbia_River_West_NAD_1983_CORS96_OM_Feet_Intl|6783|omerc_natural|lat_0=45.916666666667 lon_0=-123 alpha=295 gamma=295 x_0=7000000.0000025 y_0=-2999999.999988|9002
6810|NAD83(2011) / Oregon Columbia River West zone (m)|OCRS_Columbia_River_West_NAD_1983_2011_OM_Meters|6318|omerc_natural|lat_0=45.916666666667 lon_0=-123 alpha=295 gamma=295 x_0=7000000 y_0=-3000000|9001
6811|NAD83(2011) / Oregon Columbia River West zone (ft)|OCRS_Columbia_River_West_NAD_1983_2011_OM_Feet_Intl|6318|omerc_natural|lat_0=45.916666666667 lon_0=-123 alpha=295 gamma=295 x_0=7000000.0000025 y_0=-2999999.999988|9002
6812|NAD83(CORS96) / Oregon Cottage Grove-Canyonville zone (m)|OCRS_Cottage_Grove-Canyonville_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=42.833333333333 lon_0=-123.33333333333 k_0=1.000023 x_0=50000|9001
6813|NAD83(CORS96) / Oregon Cottage Grove-Canyonville zone (ft)|OCRS_Cottage_Grove-Canyonville_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=42.833333333333 lon_0=-123.33333333333 k_0=1.000023 x_0=50000.00001504|9002
6814|NAD83(2011) / Oregon Cottage Grove-Canyonville zone (m)|OCRS_Cottage_Grove-Canyonville_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=42.833333333333 lon_0=-123.33333333333 k_0=1.000023 x_0=50000|9001
6815|NAD83(2011) / Oregon Cottage Grove-Canyonville zone (ft)|OCRS_Cottage_Grove-Canyonville_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=42.833333333333 lon_0=-123.33333333333 k_0=1.000023 x_0=50000.00001504|9002
6816|NAD83(CORS96) / Oregon Dufur-Madras zone (m)|OCRS_Dufur-Madras_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=44.5 lon_0=-121 k_0=1.00011 x_0=80000|9001
6817|NAD83(CORS96) / Oregon Dufur-Madras zone (ft)|OCRS_Dufur-Madras_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=44.5 lon_0=-121 k_0=1.00011 x_0=79999.99999968|9002
6818|NAD83(2011) / Oregon Dufur-Madras zone (m)|OCRS_Dufur-Madras_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=44.5 lon_0=-121 k_0=1.00011 x_0=80000|9001
6819|NAD83(2011) / Oregon Dufur-Madras zone (ft)|OCRS_Dufur-Madras_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=44.5 lon_0=-121 k_0=1.00011 x_0=79999.99999968|9002
6820|NAD83(CORS96) / Oregon Eugene zone (m)|OCRS_Eugene_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=43.75 lon_0=-123.16666666667 k_0=1.000015 x_0=50000|9001
6821|NAD83(CORS96) / Oregon Eugene zone (ft)|OCRS_Eugene_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=43.75 lon_0=-123.16666666667 k_0=1.000015 x_0=50000.00001504|9002
6822|NAD83(2011) / Oregon Eugene zone (m)|OCRS_Eugene_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=43.75 lon_0=-123.16666666667 k_0=1.000015 x_0=50000|9001
6823|NAD83(2011) / Oregon Eugene zone (ft)|OCRS_Eugene_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=43.75 lon_0=-123.16666666667 k_0=1.000015 x_0=50000.00001504|9002
6824|NAD83(CORS96) / Oregon Grants Pass-Ashland zone (m)|OCRS_Grants_Pass-Ashland_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=41.75 lon_0=-123.33333333333 k_0=1.000043 x_0=50000|9001
6825|NAD83(CORS96) / Oregon Grants Pass-Ashland zone (ft)|OCRS_Grants_Pass-Ashland_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=41.75 lon_0=-123.33333333333 k_0=1.000043 x_0=50000.00001504|9002
6826|NAD83(2011) / Oregon Grants Pass-Ashland zone (m)|OCRS_Grants_Pass-Ashland_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=41.75 lon_0=-123.33333333333 k_0=1.000043 x_0=50000|9001
6827|NAD83(2011) / Oregon Grants Pass-Ashland zone (ft)|OCRS_Grants_Pass-Ashland_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=41.75 lon_0=-123.33333333333 k_0=1.000043 x_0=50000.00001504|9002
6828|NAD83(CORS96) / Oregon Gresham-Warm Springs zone (m)|OCRS_Gresham-Warm_Springs_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=45 lon_0=-122.33333333333 k_0=1.00005 x_0=10000|9001
6829|NAD83(CORS96) / Oregon Gresham-Warm Springs zone (ft)|OCRS_Gresham-Warm_Springs_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=45 lon_0=-122.33333333333 k_0=1.00005 x_0=10000.0000152|9002
6830|NAD83(2011) / Oregon Gresham-Warm Springs zone (m)|OCRS_Gresham-Warm_Springs_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=45 lon_0=-122.33333333333 k_0=1.00005 x_0=10000|9001
6831|NAD83(2011) / Oregon Gresham-Warm Springs zone (ft)|OCRS_Gresham-Warm_Springs_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=45 lon_0=-122.33333333333 k_0=1.00005 x_0=10000.0000152|9002
6832|NAD83(CORS96) / Oregon La Grande zone (m)|OCRS_La_Grande_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=45 lon_0=-118 k_0=1.00013 x_0=40000|9001
6833|NAD83(CORS96) / Oregon La Grande zone (ft)|OCRS_La_Grande_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=45 lon_0=-118 k_0=1.00013 x_0=39999.99999984|9002
6834|NAD83(2011) / Oregon La Grande zone (m)|OCRS_La_Grande_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=45 lon_0=-118 k_0=1.00013 x_0=40000|9001
6835|NAD83(2011) / Oregon La Grande zone (ft)|OCRS_La_Grande_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=45 lon_0=-118 k_0=1.00013 x_0=39999.99999984|9002
6836|NAD83(CORS96) / Oregon Ontario zone (m)|OCRS_Ontario_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=43.25 lon_0=-117 k_0=1.0001 x_0=80000|9001
6837|NAD83(CORS96) / Oregon Ontario zone (ft)|OCRS_Ontario_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=43.25 lon_0=-117 k_0=1.0001 x_0=79999.99999968|9002
6838|NAD83(2011) / Oregon Ontario zone (m)|OCRS_Ontario_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=43.25 lon_0=-117 k_0=1.0001 x_0=80000|9001
6839|NAD83(2011) / Oregon Ontario zone (ft)|OCRS_Ontario_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=43.25 lon_0=-117 k_0=1.0001 x_0=79999.99999968|9002
6840|NAD83(CORS96) / Oregon Coast zone (m)|OCRS_Oregon_Coast_NAD_1983_CORS96_OM_Meters|6783|omerc_natural|lat_0=44.75 lon_0=-124.05 alpha=5 gamma=5 x_0=-300000 y_0=-4600000|9001
6841|NAD83(CORS96) / Oregon Coast zone (ft)|OCRS_Oregon_Coast_NAD_1983_CORS96_OM_Feet_Intl|6783|omerc_natural|lat_0=44.75 lon_0=-124.05 alpha=5 gamma=5 x_0=-299999.9999988 y_0=-4600000.0000121|9002
6842|NAD83(2011) / Oregon Coast zone (m)|OCRS_Oregon_Coast_NAD_1983_2011_OM_Meters|6318|omerc_natural|lat_0=44.75 lon_0=-124.05 alpha=5 gamma=5 x_0=-300000 y_0=-4600000|9001
6843|NAD83(2011) / Oregon Coast zone (ft)|OCRS_Oregon_Coast_NAD_1983_2011_OM_Feet_Intl|6318|omerc_natural|lat_0=44.75 lon_0=-124.05 alpha=5 gamma=5 x_0=-299999.9999988 y_0=-4600000.0000121|9002
6844|NAD83(CORS96) / Oregon Pendleton zone (m)|OCRS_Pendleton_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=45.25 lon_0=-119.16666666667 k_0=1.000045 x_0=60000|9001
6845|NAD83(CORS96) / Oregon Pendleton zone (ft)|OCRS_Pendleton_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=45.25 lon_0=-119.16666666667 k_0=1.000045 x_0=59999.99999976|9002
6846|NAD83(2011) / Oregon Pendleton zone (m)|OCRS_Pendleton_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=45.25 lon_0=-119.16666666667 k_0=1.000045 x_0=60000|9001
6847|NAD83(2011) / Oregon Pendleton zone (ft)|OCRS_Pendleton_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=45.25 lon_0=-119.16666666667 k_0=1.000045 x_0=59999.99999976|9002
6848|NAD83(CORS96) / Oregon Pendleton-La Grande zone (m)|OCRS_Pendleton-La_Grande_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=45.083333333333 lon_0=-118.33333333333 k_0=1.000175 x_0=30000|9001
6849|NAD83(CORS96) / Oregon Pendleton-La Grande zone (ft)|OCRS_Pendleton-La_Grande_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=45.083333333333 lon_0=-118.33333333333 k_0=1.000175 x_0=30000.00001512|9002
6850|NAD83(2011) / Oregon Pendleton-La Grande zone (m)|OCRS_Pendleton-La_Grande_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=45.083333333333 lon_0=-118.33333333333 k_0=1.000175 x_0=30000|9001
6851|NAD83(2011) / Oregon Pendleton-La Grande zone (ft)|OCRS_Pendleton-La_Grande_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=45.083333333333 lon_0=-118.33333333333 k_0=1.000175 x_0=30000.00001512|9002
6852|NAD83(CORS96) / Oregon Portland zone (m)|OCRS_Portland_NAD_1983_CORS96_LCC_Meters|6783|lcc|lat_0=45.5 lon_0=-122.75 lat_1=45.5 lat_2=45.5 k_0=1.000002 x_0=100000 y_0=50000|9001
6853|NAD83(CORS96) / Oregon Portland zone (ft)|OCRS_Portland_NAD_1983_CORS96_LCC_Feet_Intl|6783|lcc|lat_0=45.5 lon_0=-122.75 lat_1=45.5 lat_2=45.5 k_0=1.000002 x_0=99999.9999996 y_0=50000.00001504|9002
6854|NAD83(2011) / Oregon Portland zone (m)|OCRS_Portland_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=45.5 lon_0=-122.75 lat_1=45.5 lat_2=45.5 k_0=1.000002 x_0=100000 y_0=50000|9001
6855|NAD83(2011) / Oregon Portland zone (ft)|OCRS_Portland_NAD_1983_2011_LCC_Feet_Intl|6318|lcc|lat_0=45.5 lon_0=-122.75 lat_1=45.5 lat_2=45.5 k_0=1.000002 x_0=99999.9999996 y_0=50000.00001504|9002
6856|NAD83(CORS96) / Oregon Salem zone (m)|OCRS_Salem_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=44.333333333333 lon_0=-123.08333333333 k_0=1.00001 x_0=50000|9001
6857|NAD83(CORS96) / Oregon Salem zone (ft)|OCRS_Salem_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=44.333333333333 lon_0=-123.08333333333 k_0=1.00001 x_0=50000.00001504|9002
6858|NAD83(2011) / Oregon Salem zone (m)|OCRS_Salem_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=44.333333333333 lon_0=-123.08333333333 k_0=1.00001 x_0=50000|9001
6859|NAD83(2011) / Oregon Salem zone (ft)|OCRS_Salem_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=44.333333333333 lon_0=-123.08333333333 k_0=1.00001 x_0=50000.00001504|9002
6860|NAD83(CORS96) / Oregon Santiam Pass zone (m)|OCRS_Santiam_Pass_NAD_1983_CORS96_TM_Meters|6783|tmerc|lat_0=44.083333333333 lon_0=-122.5 k_0=1.000155|9001
6861|NAD83(CORS96) / Oregon Santiam Pass zone (ft)|OCRS_Santiam_Pass_NAD_1983_CORS96_TM_Feet_Intl|6783|tmerc|lat_0=44.083333333333 lon_0=-122.5 k_0=1.000155|9002
6862|NAD83(2011) / Oregon Santiam Pass zone (m)|OCRS_Santiam_Pass_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=44.083333333333 lon_0=-122.5 k_0=1.000155|9001
6863|NAD83(2011) / Oregon Santiam Pass zone (ft)|OCRS_Santiam_Pass_NAD_1983_2011_TM_Feet_Intl|6318|tmerc|lat_0=44.083333333333 lon_0=-122.5 k_0=1.000155|9002
6867|NAD83(CORS96) / Oregon LCC (m)|NAD_1983_CORS96_Oregon_Statewide_Lambert|6783|lcc|lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=400000|9001
6868|NAD83(CORS96) / Oregon GIC Lambert (ft)|NAD_1983_CORS96_Oregon_Statewide_Lambert_Ft_Intl|6783|lcc|lat_0=41.75 lon_0=-120.5 lat_1=43 lat_2=45.5 x_0=399999.9999984|9002
6870|ETRS89 / Albania TM 2010|ETRS_1989_Albania_2010|4258|tmerc|lon_0=20 x_0=500000|9001|Y
6879|NAD83(2011) / Wisconsin Central|NAD_1983_2011_StatePlane_Wisconsin_Central_FIPS_4802|6318|lcc|lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=600000|9001|N
6880|NAD83(2011) / Nebraska (ftUS)|NAD_1983_2011_StatePlane_Nebraska_FIPS_2600_Ft_US|6318|lcc|lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000.00001016|9003|N
6884|NAD83(CORS96) / Oregon North|NAD_1983_CORS96_StatePlane_Oregon_North_FIPS_3601|6783|lcc|lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000|9001|N
6885|NAD83(CORS96) / Oregon North (ft)|NAD_1983_CORS96_StatePlane_Oregon_North_FIPS_3601_Ft_Intl|6783|lcc|lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000.0001424|9002|N
6886|NAD83(CORS96) / Oregon South|NAD_1983_CORS96_StatePlane_Oregon_South_FIPS_3602|6783|lcc|lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000|9001|N
6887|NAD83(CORS96) / Oregon South (ft)|NAD_1983_CORS96_StatePlane_Oregon_South_FIPS_3602_Ft_Intl|6783|lcc|lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000.0001464|9002|N
6915|South East Island 1943 / UTM zone 40N|South_East_Island_1943_UTM_Zone_40N|6892|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
6922|NAD83 / Kansas LCC|NAD_1983_Kansas_LCC|4269|lcc|lat_0=36 lon_0=-98.25 lat_1=37.5 lat_2=39.5 x_0=400000|9001|N
6923|NAD83 / Kansas LCC (ftUS)|NAD_1983_Kansas_LCC_ftUS|4269|lcc|lat_0=36 lon_0=-98.25 lat_1=37.5 lat_2=39.5 x_0=399999.99998984|9003|N
6924|NAD83(2011) / Kansas LCC|NAD_1983_2011_Kansas_LCC|6318|lcc|lat_0=36 lon_0=-98.25 lat_1=37.5 lat_2=39.5 x_0=400000|9001|N
6925|NAD83(2011) / Kansas LCC (ftUS)|NAD_1983_2011_Kansas_LCC_ftUS|6318|lcc|lat_0=36 lon_0=-98.25 lat_1=37.5 lat_2=39.5 x_0=399999.99998984|9003|N
6931|WGS 84 / NSIDC EASE-Grid 2.0 North|WGS_1984_EASE-Grid_2.0_North|4326|laea|lat_0=90|9001|s
6932|WGS 84 / NSIDC EASE-Grid 2.0 South|WGS_1984_EASE-Grid_2.0_South|4326|laea|lat_0=-90|9001|n
6933|WGS 84 / NSIDC EASE-Grid 2.0 Global|WGS_1984_EASE-Grid_2.0_Global|4326|cea|lat_ts=30|9001
6962|ETRS89 / Albania LCC 2010|ETRS_1989_Albania_LCC_2010|4258|lcc|lat_0=41 lon_0=20 lat_1=39 lat_2=43|9001|Y
6966|NAD27 / Michigan North||4267|lcc|lat_0=44.783333333333 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 k_0=1.0000382 x_0=609601.21920244|9003
6984|Israeli Grid 05|Israeli_Grid_05|6983|tmerc|lat_0=31.734393611111 lon_0=35.204516944444 k_0=1.0000067 x_0=219529.584 y_0=626907.39|9001
6991|Israeli Grid 05/12|Israeli_Grid_05-12|6990|tmerc|lat_0=31.734393611111 lon_0=35.204516944444 k_0=1.0000067 x_0=219529.584 y_0=626907.39|9001
7005|Nahrwan 1934 / UTM zone 37N|Nahrwan_1934_UTM_zone_37N|4744|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
7006|Nahrwan 1934 / UTM zone 38N|Nahrwan_1934_UTM_zone_38N|4744|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
7007|Nahrwan 1934 / UTM zone 39N|Nahrwan_1934_UTM_zone_39N|4744|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
7057|NAD83(2011) / IaRCS zone 1|NAD_1983_(2011)_IaRCS_zone_1|6318|lcc|lat_0=43.2 lon_0=-95.25 lat_1=43.2 lat_2=43.2 k_0=1.000052 x_0=3505207.010414 y_0=2926085.8521717|9003
7058|NAD83(2011) / IaRCS zone 2|NAD_1983_(2011)_IaRCS_zone_2|6318|lcc|lat_0=43.166666666667 lon_0=-92.75 lat_1=43.166666666667 lat_2=43.166666666667 k_0=1.000043 x_0=3810007.6200152 y_0=2987045.9740919|9003
7059|NAD83(2011) / IaRCS zone 3|NAD_1983_(2011)_IaRCS_zone_3|6318|tmerc|lat_0=40.25 lon_0=-91.2 k_0=1.000035 x_0=4114808.2296165 y_0=2529845.0596901|9003
7060|NAD83(2011) / IaRCS zone 4|NAD_1983_(2011)_IaRCS_zone_4|6318|lcc|lat_0=42.533333333333 lon_0=-94.833333333333 lat_1=42.533333333333 lat_2=42.533333333333 k_0=1.000045 x_0=4419608.8392177 y_0=2621285.2425705|9003
7061|NAD83(2011) / IaRCS zone 5|NAD_1983_(2011)_IaRCS_zone_5|6318|lcc|lat_0=42.65 lon_0=-92.25 lat_1=42.65 lat_2=42.65 k_0=1.000032 x_0=4724409.4488189 y_0=2712725.4254509|9003
7062|NAD83(2011) / IaRCS zone 6|NAD_1983_(2011)_IaRCS_zone_6|6318|tmerc|lat_0=40.25 lon_0=-95.733333333333 k_0=1.000039 x_0=5029210.0584201 y_0=2011684.023368|9003
7063|NAD83(2011) / IaRCS zone 7|NAD_1983_(2011)_IaRCS_zone_7|6318|tmerc|lat_0=40.25 lon_0=-94.633333333333 k_0=1.000045 x_0=5334010.6680213 y_0=2072644.1452883|9003
7064|NAD83(2011) / IaRCS zone 8|NAD_1983_(2011)_IaRCS_zone_8|6318|tmerc|lat_0=40.25 lon_0=-93.716666666667 k_0=1.000033 x_0=5638811.2776226 y_0=2133604.2672085|9003
7065|NAD83(2011) / IaRCS zone 9|NAD_1983_(2011)_IaRCS_zone_9|6318|tmerc|lat_0=40.25 lon_0=-92.816666666667 k_0=1.000027 x_0=5943611.8872238 y_0=2194564.3891288|9003
7066|NAD83(2011) / IaRCS zone 10|NAD_1983_(2011)_IaRCS_zone_10|6318|lcc|lat_0=41.833333333333 lon_0=-91.666666666667 lat_1=41.833333333333 lat_2=41.833333333333 k_0=1.00002 x_0=6248412.496825 y_0=2438404.8768098|9003
7067|NAD83(2011) / IaRCS zone 11|NAD_1983_(2011)_IaRCS_zone_11|6318|tmerc|lat_0=40.25 lon_0=-90.533333333333 k_0=1.000027 x_0=6553213.1064262 y_0=2316484.6329693|9003
7068|NAD83(2011) / IaRCS zone 12|NAD_1983_(2011)_IaRCS_zone_12|6318|lcc|lat_0=40.916666666667 lon_0=-93.75 lat_1=40.916666666667 lat_2=40.916666666667 k_0=1.000037 x_0=6858013.7160274 y_0=1889763.7795276|9003
7069|NAD83(2011) / IaRCS zone 13|NAD_1983_(2011)_IaRCS_zone_13|6318|tmerc|lat_0=40.25 lon_0=-91.916666666667 k_0=1.00002 x_0=7162814.3256287 y_0=1950723.9014478|9003
7070|NAD83(2011) / IaRCS zone 14|NAD_1983_(2011)_IaRCS_zone_14|6318|tmerc|lat_0=40.25 lon_0=-91.25 k_0=1.000018 x_0=7467614.9352299 y_0=1889763.7795276|9003
7074|RGTAAF07 / UTM zone 37S|RGTAAF07_UTM_zone_37S|7073|tmerc|lon_0=39 k_0=0.9996 x_0=500000 y_0=10000000|9001
7075|RGTAAF07 / UTM zone 38S|RGTAAF07_UTM_zone_38S|7073|tmerc|lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|9001
7076|RGTAAF07 / UTM zone 39S|RGTAAF07_UTM_zone_39S|7073|tmerc|lon_0=51 k_0=0.9996 x_0=500000 y_0=10000000|9001
7077|RGTAAF07 / UTM zone 40S|RGTAAF07_UTM_zone_40S|7073|tmerc|lon_0=57 k_0=0.9996 x_0=500000 y_0=10000000|9001
7078|RGTAAF07 / UTM zone 41S|RGTAAF07_UTM_zone_41S|7073|tmerc|lon_0=63 k_0=0.9996 x_0=500000 y_0=10000000|9001
7079|RGTAAF07 / UTM zone 42S|RGTAAF07_UTM_zone_42S|7073|tmerc|lon_0=69 k_0=0.9996 x_0=500000 y_0=10000000|9001
7080|RGTAAF07 / UTM zone 43S|RGTAAF07_UTM_zone_43S|7073|tmerc|lon_0=75 k_0=0.9996 x_0=500000 y_0=10000000|9001
7081|RGTAAF07 / UTM zone 44S|RGTAAF07_UTM_zone_44S|7073|tmerc|lon_0=81 k_0=0.9996 x_0=500000 y_0=10000000|9001
7109|NAD83(2011) / RMTCRS St Mary (m)|NAD_1983_2011_RMTCRS_St_Mary_Meters|6318|tmerc|lat_0=48.5 lon_0=-112.5 k_0=1.00016 x_0=150000|9001
7110|NAD83(2011) / RMTCRS Blackfeet (m)|NAD_1983_2011_RMTCRS_Blackfeet_Meters|6318|tmerc|lat_0=48 lon_0=-112.5 k_0=1.00019 x_0=100000|9001
7111|NAD83(2011) / RMTCRS Milk River (m)|NAD_1983_2011_RMTCRS_Milk_River_Meters|6318|lcc|lat_0=48.5 lon_0=-111 lat_1=48.5 lat_2=48.5 k_0=1.000145 x_0=150000 y_0=200000|9001
7112|NAD83(2011) / RMTCRS Fort Belknap (m)|NAD_1983_2011_RMTCRS_Fort_Belknap_Meters|6318|lcc|lat_0=48.5 lon_0=-108.5 lat_1=48.5 lat_2=48.5 k_0=1.00012 x_0=200000 y_0=150000|9001
7113|NAD83(2011) / RMTCRS Fort Peck Assiniboine (m)|NAD_1983_2011_RMTCRS_Fort_Peck_Assiniboine_Meters|6318|lcc|lat_0=48.333333333333 lon_0=-105.5 lat_1=48.333333333333 lat_2=48.333333333333 k_0=1.00012 x_0=200000 y_0=100000|9001
7114|NAD83(2011) / RMTCRS Fort Peck Sioux (m)|NAD_1983_2011_RMTCRS_Fort_Peck_Sioux_Meters|6318|lcc|lat_0=48.333333333333 lon_0=-105.5 lat_1=48.333333333333 lat_2=48.333333333333 k_0=1.00009 x_0=100000 y_0=50000|9001
7115|NAD83(2011) / RMTCRS Crow (m)|NAD_1983_2011_RMTCRS_Crow_Meters|6318|tmerc|lat_0=44.75 lon_0=-107.75 k_0=1.000148 x_0=200000|9001
7116|NAD83(2011) / RMTCRS Bobcat (m)|NAD_1983_2011_RMTCRS_Bobcat_Meters|6318|lcc|lat_0=46.25 lon_0=-111.25 lat_1=46.25 lat_2=46.25 k_0=1.000185 x_0=100000 y_0=100000|9001
7117|NAD83(2011) / RMTCRS Billings (m)|NAD_1983_2011_RMTCRS_Billings_Meters|6318|lcc|lat_0=45.783333333333 lon_0=-108.41666666667 lat_1=45.783333333333 lat_2=45.783333333333 k_0=1.0001515 x_0=200000 y_0=50000|9001
7118|NAD83(2011) / RMTCRS Wind River (m)|NAD_1983_2011_RMTCRS_Wind_River_Meters|6318|tmerc|lat_0=42.666666666667 lon_0=-108.33333333333 k_0=1.00024 x_0=100000|9001
7119|NAD83(2011) / RMTCRS St Mary (ft)|NAD_1983_2011_RMTCRS_St_Mary_Ft_Intl|6318|tmerc|lat_0=48.5 lon_0=-112.5 k_0=1.00016 x_0=150000.00001464|9002
7120|NAD83(2011) / RMTCRS Blackfeet (ft)|NAD_1983_2011_RMTCRS_Blackfeet_Ft_Intl|6318|tmerc|lat_0=48 lon_0=-112.5 k_0=1.00019 x_0=99999.9999996|9002
7121|NAD83(2011) / RMTCRS Milk River (ft)|NAD_1983_2011_RMTCRS_Milk_River_Ft_Intl|6318|lcc|lat_0=48.5 lon_0=-111 lat_1=48.5 lat_2=48.5 k_0=1.000145 x_0=150000.00001464 y_0=199999.9999992|9002
7122|NAD83(2011) / RMTCRS Fort Belknap (ft)|NAD_1983_2011_RMTCRS_Fort_Belknap_Ft_Intl|6318|lcc|lat_0=48.5 lon_0=-108.5 lat_1=48.5 lat_2=48.5 k_0=1.00012 x_0=199999.9999992 y_0=150000.00001464|9002
7123|NAD83(2011) / RMTCRS Fort Peck Assiniboine (ft)|NAD_1983_2011_RMTCRS_Fort_Peck_Assiniboine_Ft_Intl|6318|lcc|lat_0=48.333333333333 lon_0=-105.5 lat_1=48.333333333333 lat_2=48.333333333333 k_0=1.00012 x_0=199999.9999992 y_0=99999.9999996|9002
7124|NAD83(2011) / RMTCRS Fort Peck Sioux (ft)|NAD_1983_2011_RMTCRS_Fort_Peck_Sioux_Ft_Intl|6318|lcc|lat_0=48.333333333333 lon_0=-105.5 lat_1=48.333333333333 lat_2=48.333333333333 k_0=1.00009 x_0=99999.9999996 y_0=49999.99971024|9002
7125|NAD83(2011) / RMTCRS Crow (ft)|NAD_1983_2011_RMTCRS_Crow_Ft_Intl|6318|tmerc|lat_0=44.75 lon_0=-107.75 k_0=1.000148 x_0=199999.9999992|9002
7126|NAD83(2011) / RMTCRS Bobcat (ft)|NAD_1983_2011_RMTCRS_Bobcat_Ft_Intl|6318|lcc|lat_0=46.25 lon_0=-111.25 lat_1=46.25 lat_2=46.25 k_0=1.000185 x_0=99999.9999996 y_0=99999.9999996|9002
7127|NAD83(2011) / RMTCRS Billings (ft)|NAD_1983_2011_RMTCRS_Billings_Ft_Intl|6318|lcc|lat_0=45.783333333333 lon_0=-108.41666666667 lat_1=45.783333333333 lat_2=45.783333333333 k_0=1.0001515 x_0=199999.9999992 y_0=50000.00001504|9002
7128|NAD83(2011) / RMTCRS Wind River (ftUS)|NAD_1983_2011_RMTCRS_Wind_River_(ftUS)|6318|tmerc|lat_0=42.666666666667 lon_0=-108.33333333333 k_0=1.00024 x_0=99999.99998984|9003
7131|NAD83(2011) / San Francisco CS13|NAD_1983_2011_San_Francisco_CS13_Meters|6318|tmerc|lat_0=37.75 lon_0=-122.45 k_0=1.000007 x_0=48000 y_0=24000|9001
7132|NAD83(2011) / San Francisco CS13 (ftUS)|NAD_1983_2011_San_Francisco_CS13_ftUS|6318|tmerc|lat_0=37.75 lon_0=-122.45 k_0=1.000007 x_0=48000 y_0=24000|9003
7142|Palestine 1923 / Palestine Grid modified|Palestine_1923_Palestine_Grid_TM|4281|tmerc|lat_0=31.734096944444 lon_0=35.212080555556 x_0=170251.555 y_0=126867.909|9001
7257|NAD83(2011) / InGCS Adams (m)|NAD_1983_2011_InGCS_Adams_(m)|6318|tmerc|lat_0=40.55 lon_0=-84.95 k_0=1.000034 x_0=240000 y_0=36000|9001
7258|NAD83(2011) / InGCS Adams (ftUS)|NAD_1983_2011_InGCS_Adams_(ftUS)|6318|tmerc|lat_0=40.55 lon_0=-84.95 k_0=1.000034 x_0=240000 y_0=36000|9003
7259|NAD83(2011) / InGCS Allen (m)|NAD_1983_2011_InGCS_Allen_(m)|6318|tmerc|lat_0=40.9 lon_0=-85.05 k_0=1.000031 x_0=240000 y_0=36000|9001
7260|NAD83(2011) / InGCS Allen (ftUS)|NAD_1983_2011_InGCS_Allen_(ftUS)|6318|tmerc|lat_0=40.9 lon_0=-85.05 k_0=1.000031 x_0=240000 y_0=36000|9003
7261|NAD83(2011) / InGCS Bartholomew (m)|NAD_1983_2011_InGCS_Bartholomew_(m)|6318|tmerc|lat_0=39 lon_0=-85.85 k_0=1.000026 x_0=240000 y_0=36000|9001
7262|NAD83(2011) / InGCS Bartholomew (ftUS)|NAD_1983_2011_InGCS_Bartholomew_(ftUS)|6318|tmerc|lat_0=39 lon_0=-85.85 k_0=1.000026 x_0=240000 y_0=36000|9003
7263|NAD83(2011) / InGCS Benton (m)|NAD_1983_2011_InGCS_Benton_(m)|6318|tmerc|lat_0=40.45 lon_0=-87.3 k_0=1.000029 x_0=240000 y_0=36000|9001
7264|NAD83(2011) / InGCS Benton (ftUS)|NAD_1983_2011_InGCS_Benton_(ftUS)|6318|tmerc|lat_0=40.45 lon_0=-87.3 k_0=1.000029 x_0=240000 y_0=36000|9003
7265|NAD83(2011) / InGCS Blackford-Delaware (m)|NAD_1983_2011_InGCS_Blackford-Delaware_(m)|6318|tmerc|lat_0=40.05 lon_0=-85.4 k_0=1.000038 x_0=240000 y_0=36000|9001
7266|NAD83(2011) / InGCS Blackford-Delaware (ftUS)|NAD_1983_2011_InGCS_Blackford-Delaware_(ftUS)|6318|tmerc|lat_0=40.05 lon_0=-85.4 k_0=1.000038 x_0=240000 y_0=36000|9003
7267|NAD83(2011) / InGCS Boone-Hendricks (m)|NAD_1983_2011_InGCS_Boone-Hendricks_(m)|6318|tmerc|lat_0=39.6 lon_0=-86.5 k_0=1.000036 x_0=240000 y_0=36000|9001
7268|NAD83(2011) / InGCS Boone-Hendricks (ftUS)|NAD_1983_2011_InGCS_Boone-Hendricks_(ftUS)|6318|tmerc|lat_0=39.6 lon_0=-86.5 k_0=1.000036 x_0=240000 y_0=36000|9003
7269|NAD83(2011) / InGCS Brown (m)|NAD_1983_2011_InGCS_Brown_(m)|6318|tmerc|lat_0=39 lon_0=-86.3 k_0=1.00003 x_0=240000 y_0=36000|9001
7270|NAD83(2011) / InGCS Brown (ftUS)|NAD_1983_2011_InGCS_Brown_(ftUS)|6318|tmerc|lat_0=39 lon_0=-86.3 k_0=1.00003 x_0=240000 y_0=36000|9003
7271|NAD83(2011) / InGCS Carroll (m)|NAD_1983_2011_InGCS_Carroll_(m)|6318|tmerc|lat_0=40.4 lon_0=-86.65 k_0=1.000026 x_0=240000 y_0=36000|9001
7272|NAD83(2011) / InGCS Carroll (ftUS)|NAD_1983_2011_InGCS_Carroll_(ftUS)|6318|tmerc|lat_0=40.4 lon_0=-86.65 k_0=1.000026 x_0=240000 y_0=36000|9003
7273|NAD83(2011) / InGCS Cass (m)|NAD_1983_2011_InGCS_Cass_(m)|6318|tmerc|lat_0=40.55 lon_0=-86.4 k_0=1.000028 x_0=240000 y_0=36000|9001
7274|NAD83(2011) / InGCS Cass (ftUS)|NAD_1983_2011_InGCS_Cass_(ftUS)|6318|tmerc|lat_0=40.55 lon_0=-86.4 k_0=1.000028 x_0=240000 y_0=36000|9003
7275|NAD83(2011) / InGCS Clark-Floyd-Scott (m)|NAD_1983_2011_InGCS_Clark-Floyd-Scott_(m)|6318|tmerc|lat_0=38.15 lon_0=-85.6 k_0=1.000021 x_0=240000 y_0=36000|9001
7276|NAD83(2011) / InGCS Clark-Floyd-Scott (ftUS)|NAD_1983_2011_InGCS_Clark-Floyd-Scott_(ftUS)|6318|tmerc|lat_0=38.15 lon_0=-85.6 k_0=1.000021 x_0=240000 y_0=36000|9003
7277|NAD83(2011) / InGCS Clay (m)|NAD_1983_2011_InGCS_Clay_(m)|6318|tmerc|lat_0=39.15 lon_0=-87.15 k_0=1.000024 x_0=240000 y_0=36000|9001
7278|NAD83(2011) / InGCS Clay (ftUS)|NAD_1983_2011_InGCS_Clay_(ftUS)|6318|tmerc|lat_0=39.15 lon_0=-87.15 k_0=1.000024 x_0=240000 y_0=36000|9003
7279|NAD83(2011) / InGCS Clinton (m)|NAD_1983_2011_InGCS_Clinton_(m)|6318|tmerc|lat_0=40.15 lon_0=-86.6 k_0=1.000032 x_0=240000 y_0=36000|9001
7280|NAD83(2011) / InGCS Clinton (ftUS)|NAD_1983_2011_InGCS_Clinton_(ftUS)|6318|tmerc|lat_0=40.15 lon_0=-86.6 k_0=1.000032 x_0=240000 y_0=36000|9003
7281|NAD83(2011) / InGCS Crawford-Lawrence-Orange (m)|NAD_1983_2011_InGCS_Crawford-Lawrence-Orange_(m)|6318|tmerc|lat_0=38.1 lon_0=-86.5 k_0=1.000025 x_0=240000 y_0=36000|9001
7282|NAD83(2011) / InGCS Crawford-Lawrence-Orange (ftUS)|NAD_1983_2011_InGCS_Crawford-Lawrence-Orange_(ftUS)|6318|tmerc|lat_0=38.1 lon_0=-86.5 k_0=1.000025 x_0=240000 y_0=36000|9003
7283|NAD83(2011) / InGCS Daviess-Greene (m)|NAD_1983_2011_InGCS_Daviess-Greene_(m)|6318|tmerc|lat_0=38.45 lon_0=-87.1 k_0=1.000018 x_0=240000 y_0=36000|9001
7284|NAD83(2011) / InGCS Daviess-Greene (ftUS)|NAD_1983_2011_InGCS_Daviess-Greene_(ftUS)|6318|tmerc|lat_0=38.45 lon_0=-87.1 k_0=1.000018 x_0=240000 y_0=36000|9003
7285|NAD83(2011) / InGCS Dearborn-Ohio-Switzerland (m)|NAD_1983_2011_InGCS_Dearborn-Ohio-Switzerland_(m)|6318|tmerc|lat_0=38.65 lon_0=-84.9 k_0=1.000029 x_0=240000 y_0=36000|9001
7286|NAD83(2011) / InGCS Dearborn-Ohio-Switzerland (ftUS)|NAD_1983_2011_InGCS_Dearborn-Ohio-Switzerland_(ftUS)|6318|tmerc|lat_0=38.65 lon_0=-84.9 k_0=1.000029 x_0=240000 y_0=36000|9003
7287|NAD83(2011) / InGCS Decatur-Rush (m)|NAD_1983_2011_InGCS_Decatur-Rush_(m)|6318|tmerc|lat_0=39.1 lon_0=-85.65 k_0=1.000036 x_0=240000 y_0=36000|9001
7288|NAD83(2011) / InGCS Decatur-Rush (ftUS)|NAD_1983_2011_InGCS_Decatur-Rush_(ftUS)|6318|tmerc|lat_0=39.1 lon_0=-85.65 k_0=1.000036 x_0=240000 y_0=36000|9003
7289|NAD83(2011) / InGCS DeKalb (m)|NAD_1983_2011_InGCS_DeKalb_(m)|6318|tmerc|lat_0=41.25 lon_0=-84.95 k_0=1.000036 x_0=240000 y_0=36000|9001
7290|NAD83(2011) / InGCS DeKalb (ftUS)|NAD_1983_2011_InGCS_DeKalb_(ftUS)|6318|tmerc|lat_0=41.25 lon_0=-84.95 k_0=1.000036 x_0=240000 y_0=36000|9003
7291|NAD83(2011) / InGCS Dubois-Martin (m)|NAD_1983_2011_InGCS_Dubois-Martin_(m)|6318|tmerc|lat_0=38.2 lon_0=-86.95 k_0=1.00002 x_0=240000 y_0=36000|9001
7292|NAD83(2011) / InGCS Dubois-Martin (ftUS)|NAD_1983_2011_InGCS_Dubois-Martin_(ftUS)|6318|tmerc|lat_0=38.2 lon_0=-86.95 k_0=1.00002 x_0=240000 y_0=36000|9003
7293|NAD83(2011) / InGCS Elkhart-Kosciusko-Wabash (m)|NAD_1983_2011_InGCS_Elkhart-Kosciusko-Wabash_(m)|6318|tmerc|lat_0=40.65 lon_0=-85.85 k_0=1.000033 x_0=240000 y_0=36000|9001
7294|NAD83(2011) / InGCS Elkhart-Kosciusko-Wabash (ftUS)|NAD_1983_2011_InGCS_Elkhart-Kosciusko-Wabash_(ftUS)|6318|tmerc|lat_0=40.65 lon_0=-85.85 k_0=1.000033 x_0=240000 y_0=36000|9003
7295|NAD83(2011) / InGCS Fayette-Franklin-Union (m)|NAD_1983_2011_InGCS_Fayette-Franklin-Union_(m)|6318|tmerc|lat_0=39.25 lon_0=-85.05 k_0=1.000038 x_0=240000 y_0=36000|9001
7296|NAD83(2011) / InGCS Fayette-Franklin-Union (ftUS)|NAD_1983_2011_InGCS_Fayette-Franklin-Union_(ftUS)|6318|tmerc|lat_0=39.25 lon_0=-85.05 k_0=1.000038 x_0=240000 y_0=36000|9003
7297|NAD83(2011) / InGCS Fountain-Warren (m)|NAD_1983_2011_InGCS_Fountain-Warren_(m)|6318|tmerc|lat_0=39.95 lon_0=-87.3 k_0=1.000025 x_0=240000 y_0=36000|9001
7298|NAD83(2011) / InGCS Fountain-Warren (ftUS)|NAD_1983_2011_InGCS_Fountain-Warren_(ftUS)|6318|tmerc|lat_0=39.95 lon_0=-87.3 k_0=1.000025 x_0=240000 y_0=36000|9003
7299|NAD83(2011) / InGCS Fulton-Marshall-St. Joseph (m)|NAD_1983_2011_InGCS_Fulton-Marshall-St_Joseph_(m)|6318|tmerc|lat_0=40.9 lon_0=-86.3 k_0=1.000031 x_0=240000 y_0=36000|9001
7300|NAD83(2011) / InGCS Fulton-Marshall-St. Joseph (ftUS)|NAD_1983_2011_InGCS_Fulton-Marshall-St_Joseph_(ftUS)|6318|tmerc|lat_0=40.9 lon_0=-86.3 k_0=1.000031 x_0=240000 y_0=36000|9003
7301|NAD83(2011) / InGCS Gibson (m)|NAD_1983_2011_InGCS_Gibson_(m)|6318|tmerc|lat_0=38.15 lon_0=-87.65 k_0=1.000013 x_0=240000 y_0=36000|9001
7302|NAD83(2011) / InGCS Gibson (ftUS)|NAD_1983_2011_InGCS_Gibson_(ftUS)|6318|tmerc|lat_0=38.15 lon_0=-87.65 k_0=1.000013 x_0=240000 y_0=36000|9003
7303|NAD83(2011) / InGCS Grant (m)|NAD_1983_2011_InGCS_Grant_(m)|6318|tmerc|lat_0=40.35 lon_0=-85.7 k_0=1.000034 x_0=240000 y_0=36000|9001
7304|NAD83(2011) / InGCS Grant (ftUS)|NAD_1983_2011_InGCS_Grant_(ftUS)|6318|tmerc|lat_0=40.35 lon_0=-85.7 k_0=1.000034 x_0=240000 y_0=36000|9003
7305|NAD83(2011) / InGCS Hamilton-Tipton (m)|NAD_1983_2011_InGCS_Hamilton-Tipton_(m)|6318|tmerc|lat_0=39.9 lon_0=-86 k_0=1.000034 x_0=240000 y_0=36000|9001
7306|NAD83(2011) / InGCS Hamilton-Tipton (ftUS)|NAD_1983_2011_InGCS_Hamilton-Tipton_(ftUS)|6318|tmerc|lat_0=39.9 lon_0=-86 k_0=1.000034 x_0=240000 y_0=36000|9003
7307|NAD83(2011) / InGCS Hancock-Madison (m)|NAD_1983_2011_InGCS_Hancock-Madison_(m)|6318|tmerc|lat_0=39.65 lon_0=-85.8 k_0=1.000036 x_0=240000 y_0=36000|9001
7308|NAD83(2011) / InGCS Hancock-Madison (ftUS)|NAD_1983_2011_InGCS_Hancock-Madison_(ftUS)|6318|tmerc|lat_0=39.65 lon_0=-85.8 k_0=1.000036 x_0=240000 y_0=36000|9003
7309|NAD83(2011) / InGCS Harrison-Washington (m)|NAD_1983_2011_InGCS_Harrison-Washington_(m)|6318|tmerc|lat_0=37.95 lon_0=-86.15 k_0=1.000027 x_0=240000 y_0=36000|9001
7310|NAD83(2011) / InGCS Harrison-Washington (ftUS)|NAD_1983_2011_InGCS_Harrison-Washington_(ftUS)|6318|tmerc|lat_0=37.95 lon_0=-86.15 k_0=1.000027 x_0=240000 y_0=36000|9003
7311|NAD83(2011) / InGCS Henry (m)|NAD_1983_2011_InGCS_Henry_(m)|6318|tmerc|lat_0=39.75 lon_0=-85.45 k_0=1.000043 x_0=240000 y_0=36000|9001
7312|NAD83(2011) / InGCS Henry (ftUS)|NAD_1983_2011_InGCS_Henry_(ftUS)|6318|tmerc|lat_0=39.75 lon_0=-85.45 k_0=1.000043 x_0=240000 y_0=36000|9003
7313|NAD83(2011) / InGCS Howard-Miami (m)|NAD_1983_2011_InGCS_Howard-Miami_(m)|6318|tmerc|lat_0=40.35 lon_0=-86.15 k_0=1.000031 x_0=240000 y_0=36000|9001
7314|NAD83(2011) / InGCS Howard-Miami (ftUS)|NAD_1983_2011_InGCS_Howard-Miami_(ftUS)|6318|tmerc|lat_0=40.35 lon_0=-86.15 k_0=1.000031 x_0=240000 y_0=36000|9003
7315|NAD83(2011) / InGCS Huntington-Whitley (m)|NAD_1983_2011_InGCS_Huntington-Whitley_(m)|6318|tmerc|lat_0=40.65 lon_0=-85.5 k_0=1.000034 x_0=240000 y_0=36000|9001
7316|NAD83(2011) / InGCS Huntington-Whitley (ftUS)|NAD_1983_2011_InGCS_Huntington-Whitley_(ftUS)|6318|tmerc|lat_0=40.65 lon_0=-85.5 k_0=1.000034 x_0=240000 y_0=36000|9003
7317|NAD83(2011) / InGCS Jackson (m)|NAD_1983_2011_InGCS_Jackson_(m)|6318|tmerc|lat_0=38.7 lon_0=-85.95 k_0=1.000022 x_0=240000 y_0=36000|9001
7318|NAD83(2011) / InGCS Jackson (ftUS)|NAD_1983_2011_InGCS_Jackson_(ftUS)|6318|tmerc|lat_0=38.7 lon_0=-85.95 k_0=1.000022 x_0=240000 y_0=36000|9003
7319|NAD83(2011) / InGCS Jasper-Porter (m)|NAD_1983_2011_InGCS_Jasper-Porter_(m)|6318|tmerc|lat_0=40.7 lon_0=-87.1 k_0=1.000027 x_0=240000 y_0=36000|9001
7320|NAD83(2011) / InGCS Jasper-Porter (ftUS)|NAD_1983_2011_InGCS_Jasper-Porter_(ftUS)|6318|tmerc|lat_0=40.7 lon_0=-87.1 k_0=1.000027 x_0=240000 y_0=36000|9003
7321|NAD83(2011) / InGCS Jay (m)|NAD_1983_2011_InGCS_Jay_(m)|6318|tmerc|lat_0=40.3 lon_0=-85 k_0=1.000038 x_0=240000 y_0=36000|9001
7322|NAD83(2011) / InGCS Jay (ftUS)|NAD_1983_2011_InGCS_Jay_(ftUS)|6318|tmerc|lat_0=40.3 lon_0=-85 k_0=1.000038 x_0=240000 y_0=36000|9003
7323|NAD83(2011) / InGCS Jefferson (m)|NAD_1983_2011_InGCS_Jefferson_(m)|6318|tmerc|lat_0=38.55 lon_0=-85.35 k_0=1.000028 x_0=240000 y_0=36000|9001
7324|NAD83(2011) / InGCS Jefferson (ftUS)|NAD_1983_2011_InGCS_Jefferson_(ftUS)|6318|tmerc|lat_0=38.55 lon_0=-85.35 k_0=1.000028 x_0=240000 y_0=36000|9003
7325|NAD83(2011) / InGCS Jennings (m)|NAD_1983_2011_InGCS_Jennings_(m)|6318|tmerc|lat_0=38.8 lon_0=-85.8 k_0=1.000025 x_0=240000 y_0=36000|9001
7326|NAD83(2011) / InGCS Jennings (ftUS)|NAD_1983_2011_InGCS_Jennings_(ftUS)|6318|tmerc|lat_0=38.8 lon_0=-85.8 k_0=1.000025 x_0=240000 y_0=36000|9003
7327|NAD83(2011) / InGCS Johnson-Marion (m)|NAD_1983_2011_InGCS_Johnson-Marion_(m)|6318|tmerc|lat_0=39.3 lon_0=-86.15 k_0=1.000031 x_0=240000 y_0=36000|9001
7328|NAD83(2011) / InGCS Johnson-Marion (ftUS)|NAD_1983_2011_InGCS_Johnson-Marion_(ftUS)|6318|tmerc|lat_0=39.3 lon_0=-86.15 k_0=1.000031 x_0=240000 y_0=36000|9003
7329|NAD83(2011) / InGCS Knox (m)|NAD_1983_2011_InGCS_Knox_(m)|6318|tmerc|lat_0=38.4 lon_0=-87.45 k_0=1.000015 x_0=240000 y_0=36000|9001
7330|NAD83(2011) / InGCS Knox (ftUS)|NAD_1983_2011_InGCS_Knox_(ftUS)|6318|tmerc|lat_0=38.4 lon_0=-87.45 k_0=1.000015 x_0=240000 y_0=36000|9003
7331|NAD83(2011) / InGCS LaGrange-Noble (m)|NAD_1983_2011_InGCS_LaGrange-Noble_(m)|6318|tmerc|lat_0=41.25 lon_0=-85.45 k_0=1.000037 x_0=240000 y_0=36000|9001
7332|NAD83(2011) / InGCS LaGrange-Noble (ftUS)|NAD_1983_2011_InGCS_LaGrange-Noble_(ftUS)|6318|tmerc|lat_0=41.25 lon_0=-85.45 k_0=1.000037 x_0=240000 y_0=36000|9003
7333|NAD83(2011) / InGCS Lake-Newton (m)|NAD_1983_2011_InGCS_Lake-Newton_(m)|6318|tmerc|lat_0=40.7 lon_0=-87.4 k_0=1.000026 x_0=240000 y_0=36000|9001
7334|NAD83(2011) / InGCS Lake-Newton (ftUS)|NAD_1983_2011_InGCS_Lake-Newton_(ftUS)|6318|tmerc|lat_0=40.7 lon_0=-87.4 k_0=1.000026 x_0=240000 y_0=36000|9003
7335|NAD83(2011) / InGCS LaPorte-Pulaski-Starke (m)|NAD_1983_2011_InGCS_LaPorte-Pulaski-Starke_(m)|6318|tmerc|lat_0=40.9 lon_0=-86.75 k_0=1.000027 x_0=240000 y_0=36000|9001
7336|NAD83(2011) / InGCS LaPorte-Pulaski-Starke (ftUS)|NAD_1983_2011_InGCS_LaPorte-Pulaski-Starke_(ftUS)|6318|tmerc|lat_0=40.9 lon_0=-86.75 k_0=1.000027 x_0=240000 y_0=36000|9003
7337|NAD83(2011) / InGCS Monroe-Morgan (m)|NAD_1983_2011_InGCS_Monroe-Morgan_(m)|6318|tmerc|lat_0=38.95 lon_0=-86.5 k_0=1.000028 x_0=240000 y_0=36000|9001
7338|NAD83(2011) / InGCS Monroe-Morgan (ftUS)|NAD_1983_2011_InGCS_Monroe-Morgan_(ftUS)|6318|tmerc|lat_0=38.95 lon_0=-86.5 k_0=1.000028 x_0=240000 y_0=36000|9003
7339|NAD83(2011) / InGCS Montgomery-Putnam (m)|NAD_1983_2011_InGCS_Montgomery-Putnam_(m)|6318|tmerc|lat_0=39.45 lon_0=-86.95 k_0=1.000031 x_0=240000 y_0=36000|9001
7340|NAD83(2011) / InGCS Montgomery-Putnam (ftUS)|NAD_1983_2011_InGCS_Montgomery-Putnam_(ftUS)|6318|tmerc|lat_0=39.45 lon_0=-86.95 k_0=1.000031 x_0=240000 y_0=36000|9003
7341|NAD83(2011) / InGCS Owen (m)|NAD_1983_2011_InGCS_Owen_(m)|6318|tmerc|lat_0=39.15 lon_0=-86.9 k_0=1.000026 x_0=240000 y_0=36000|9001
7342|NAD83(2011) / InGCS Owen (ftUS)|NAD_1983_2011_InGCS_Owen_(ftUS)|6318|tmerc|lat_0=39.15 lon_0=-86.9 k_0=1.000026 x_0=240000 y_0=36000|9003
7343|NAD83(2011) / InGCS Parke-Vermillion (m)|NAD_1983_2011_InGCS_Parke-Vermillion_(m)|6318|tmerc|lat_0=39.6 lon_0=-87.35 k_0=1.000022 x_0=240000 y_0=36000|9001
7344|NAD83(2011) / InGCS Parke-Vermillion (ftUS)|NAD_1983_2011_InGCS_Parke-Vermillion_(ftUS)|6318|tmerc|lat_0=39.6 lon_0=-87.35 k_0=1.000022 x_0=240000 y_0=36000|9003
7345|NAD83(2011) / InGCS Perry (m)|NAD_1983_2011_InGCS_Perry_(m)|6318|tmerc|lat_0=37.8 lon_0=-86.7 k_0=1.00002 x_0=240000 y_0=36000|9001
7346|NAD83(2011) / InGCS Perry (ftUS)|NAD_1983_2011_InGCS_Perry_(ftUS)|6318|tmerc|lat_0=37.8 lon_0=-86.7 k_0=1.00002 x_0=240000 y_0=36000|9003
7347|NAD83(2011) / InGCS Pike-Warrick (m)|NAD_1983_2011_InGCS_Pike-Warrick_(m)|6318|tmerc|lat_0=37.85 lon_0=-87.3 k_0=1.000015 x_0=240000 y_0=36000|9001
7348|NAD83(2011) / InGCS Pike-Warrick (ftUS)|NAD_1983_2011_InGCS_Pike-Warrick_(ftUS)|6318|tmerc|lat_0=37.85 lon_0=-87.3 k_0=1.000015 x_0=240000 y_0=36000|9003
7349|NAD83(2011) / InGCS Posey (m)|NAD_1983_2011_InGCS_Posey_(m)|6318|tmerc|lat_0=37.75 lon_0=-87.95 k_0=1.000013 x_0=240000 y_0=36000|9001
7350|NAD83(2011) / InGCS Posey (ftUS)|NAD_1983_2011_InGCS_Posey_(ftUS)|6318|tmerc|lat_0=37.75 lon_0=-87.95 k_0=1.000013 x_0=240000 y_0=36000|9003
7351|NAD83(2011) / InGCS Randolph-Wayne (m)|NAD_1983_2011_InGCS_Randolph-Wayne_(m)|6318|tmerc|lat_0=39.7 lon_0=-85.05 k_0=1.000044 x_0=240000 y_0=36000|9001
7352|NAD83(2011) / InGCS Randolph-Wayne (ftUS)|NAD_1983_2011_InGCS_Randolph-Wayne_(ftUS)|6318|tmerc|lat_0=39.7 lon_0=-85.05 k_0=1.000044 x_0=240000 y_0=36000|9003
7353|NAD83(2011) / InGCS Ripley (m)|NAD_1983_2011_InGCS_Ripley_(m)|6318|tmerc|lat_0=38.9 lon_0=-85.3 k_0=1.000038 x_0=240000 y_0=36000|9001
7354|NAD83(2011) / InGCS Ripley (ftUS)|NAD_1983_2011_InGCS_Ripley_(ftUS)|6318|tmerc|lat_0=38.9 lon_0=-85.3 k_0=1.000038 x_0=240000 y_0=36000|9003
7355|NAD83(2011) / InGCS Shelby (m)|NAD_1983_2011_InGCS_Shelby_(m)|6318|tmerc|lat_0=39.3 lon_0=-85.9 k_0=1.00003 x_0=240000 y_0=36000|9001
7356|NAD83(2011) / InGCS Shelby (ftUS)|NAD_1983_2011_InGCS_Shelby_(ftUS)|6318|tmerc|lat_0=39.3 lon_0=-85.9 k_0=1.00003 x_0=240000 y_0=36000|9003
7357|NAD83(2011) / InGCS Spencer (m)|NAD_1983_2011_InGCS_Spencer_(m)|6318|tmerc|lat_0=37.75 lon_0=-87.05 k_0=1.000014 x_0=240000 y_0=36000|9001
7358|NAD83(2011) / InGCS Spencer (ftUS)|NAD_1983_2011_InGCS_Spencer_(ftUS)|6318|tmerc|lat_0=37.75 lon_0=-87.05 k_0=1.000014 x_0=240000 y_0=36000|9003
7359|NAD83(2011) / InGCS Steuben (m)|NAD_1983_2011_InGCS_Steuben_(m)|6318|tmerc|lat_0=41.5 lon_0=-85 k_0=1.000041 x_0=240000 y_0=36000|9001
7360|NAD83(2011) / InGCS Steuben (ftUS)|NAD_1983_2011_InGCS_Steuben_(ftUS)|6318|tmerc|lat_0=41.5 lon_0=-85 k_0=1.000041 x_0=240000 y_0=36000|9003
7361|NAD83(2011) / InGCS Sullivan (m)|NAD_1983_2011_InGCS_Sullivan_(m)|6318|tmerc|lat_0=38.9 lon_0=-87.5 k_0=1.000017 x_0=240000 y_0=36000|9001
7362|NAD83(2011) / InGCS Sullivan (ftUS)|NAD_1983_2011_InGCS_Sullivan_(ftUS)|6318|tmerc|lat_0=38.9 lon_0=-87.5 k_0=1.000017 x_0=240000 y_0=36000|9003
7363|NAD83(2011) / InGCS Tippecanoe-White (m)|NAD_1983_2011_InGCS_Tippecanoe-White_(m)|6318|tmerc|lat_0=40.2 lon_0=-86.9 k_0=1.000026 x_0=240000 y_0=36000|9001
7364|NAD83(2011) / InGCS Tippecanoe-White (ftUS)|NAD_1983_2011_InGCS_Tippecanoe-White_(ftUS)|6318|tmerc|lat_0=40.2 lon_0=-86.9 k_0=1.000026 x_0=240000 y_0=36000|9003
7365|NAD83(2011) / InGCS Vanderburgh (m)|NAD_1983_2011_InGCS_Vanderburgh_(m)|6318|tmerc|lat_0=37.8 lon_0=-87.55 k_0=1.000015 x_0=240000 y_0=36000|9001
7366|NAD83(2011) / InGCS Vanderburgh (ftUS)|NAD_1983_2011_InGCS_Vanderburgh_(ftUS)|6318|tmerc|lat_0=37.8 lon_0=-87.55 k_0=1.000015 x_0=240000 y_0=36000|9003
7367|NAD83(2011) / InGCS Vigo (m)|NAD_1983_2011_InGCS_Vigo_(m)|6318|tmerc|lat_0=39.25 lon_0=-87.45 k_0=1.00002 x_0=240000 y_0=36000|9001
7368|NAD83(2011) / InGCS Vigo (ftUS)|NAD_1983_2011_InGCS_Vigo_(ftUS)|6318|tmerc|lat_0=39.25 lon_0=-87.45 k_0=1.00002 x_0=240000 y_0=36000|9003
7369|NAD83(2011) / InGCS Wells (m)|NAD_1983_2011_InGCS_Wells_(m)|6318|tmerc|lat_0=40.55 lon_0=-85.25 k_0=1.000034 x_0=240000 y_0=36000|9001
7370|NAD83(2011) / InGCS Wells (ftUS)|NAD_1983_2011_InGCS_Wells_(ftUS)|6318|tmerc|lat_0=40.55 lon_0=-85.25 k_0=1.000034 x_0=240000 y_0=36000|9003
7374|ONGD14 / UTM zone 39N|ONGD14_UTM_Zone_39N|7373|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
7375|ONGD14 / UTM zone 40N|ONGD14_UTM_Zone_40N|7373|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
7376|ONGD14 / UTM zone 41N|ONGD14_UTM_Zone_41N|7373|tmerc|lon_0=63 k_0=0.9996 x_0=500000|9001
7528|NAD83(2011) / WISCRS Adams and Juneau (m)|NAD_1983_2011_WISCRS_Adams_and_Juneau_Meters|6318|tmerc|lat_0=43.366666666667 lon_0=-90 k_0=1.0000365285 x_0=147218.6942 y_0=0.0037|9001
7529|NAD83(2011) / WISCRS Ashland (m)|NAD_1983_2011_WISCRS_Ashland_Meters|6318|tmerc|lat_0=45.706111111111 lon_0=-90.622222222222 k_0=1.0000495683 x_0=172821.9461 y_0=0.0017|9001
7530|NAD83(2011) / WISCRS Barron (m)|NAD_1983_2011_WISCRS_Barron_Meters|6318|tmerc|lat_0=45.133333333333 lon_0=-91.85 k_0=1.0000486665 x_0=93150 y_0=0.0029|9001
7531|NAD83(2011) / WISCRS Bayfield (m)|NAD_1983_2011_WISCRS_Bayfield_Meters|6318|lcc|lat_0=46.669648377222 lon_0=-91.152777777778 lat_1=46.669648377222 lat_2=46.669648377222 k_0=1.0000331195 x_0=228600.4575 y_0=148551.4837|9001
7532|NAD83(2011) / WISCRS Brown (m)|NAD_1983_2011_WISCRS_Brown_Meters|6318|tmerc|lat_0=43 lon_0=-88 k_0=1.00002 x_0=31600 y_0=4600|9001
7533|NAD83(2011) / WISCRS Buffalo (m)|NAD_1983_2011_WISCRS_Buffalo_Meters|6318|tmerc|lat_0=43.481388888889 lon_0=-91.797222222222 k_0=1.0000382778 x_0=175260.3502 y_0=0.0048|9001
7534|NAD83(2011) / WISCRS Burnett (m)|NAD_1983_2011_WISCRS_Burnett_Meters|6318|lcc|lat_0=45.898714865833 lon_0=-92.457777777778 lat_1=45.898714865833 lat_2=45.898714865833 k_0=1.0000383841 x_0=64008.1276 y_0=59445.9043|9001
7535|NAD83(2011) / WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (m)|NAD_1983_2011_WISCRS_Calumet_Fond_du_Lac_Outagamie_Winnebago_Meters|6318|tmerc|lat_0=42.719444444444 lon_0=-88.5 k_0=1.0000286569 x_0=244754.8893 y_0=0.0049|9001
7536|NAD83(2011) / WISCRS Chippewa (m)|NAD_1983_2011_WISCRS_Chippewa_Meters|6318|lcc|lat_0=44.977856898611 lon_0=-91.294444444444 lat_1=44.977856898611 lat_2=44.977856898611 k_0=1.0000391127 x_0=60045.72 y_0=44091.4346|9001
7537|NAD83(2011) / WISCRS Clark (m)|NAD_1983_2011_WISCRS_Clark_Meters|6318|tmerc|lat_0=43.6 lon_0=-90.708333333333 k_0=1.0000463003 x_0=199949.1989 y_0=0.0086|9001
7538|NAD83(2011) / WISCRS Columbia (m)|NAD_1983_2011_WISCRS_Columbia_Meters|6318|lcc|lat_0=43.462546645833 lon_0=-89.394444444444 lat_1=43.462546645833 lat_2=43.462546645833 k_0=1.00003498 x_0=169164.3381 y_0=111569.6134|9001
7539|NAD83(2011) / WISCRS Crawford (m)|NAD_1983_2011_WISCRS_Crawford_Meters|6318|lcc|lat_0=43.200055605 lon_0=-90.938888888889 lat_1=43.200055605 lat_2=43.200055605 k_0=1.0000349151 x_0=113690.6274 y_0=53703.1201|9001
7540|NAD83(2011) / WISCRS Dane (m)|NAD_1983_2011_WISCRS_Dane_Meters|6318|lcc|lat_0=43.0695160375 lon_0=-89.422222222222 lat_1=43.0695160375 lat_2=43.0695160375 k_0=1.0000384786 x_0=247193.2944 y_0=146591.9896|9001
7541|NAD83(2011) / WISCRS Dodge and Jefferson (m)|NAD_1983_2011_WISCRS_Dodge_and_Jefferson_Meters|6318|tmerc|lat_0=41.472222222222 lon_0=-88.775 k_0=1.0000346418 x_0=263347.7263 y_0=0.0076|9001
7542|NAD83(2011) / WISCRS Door (m)|NAD_1983_2011_WISCRS_Door_Meters|6318|tmerc|lat_0=44.4 lon_0=-87.272222222222 k_0=1.0000187521 x_0=158801.1176 y_0=0.0023|9001
7543|NAD83(2011) / WISCRS Douglas (m)|NAD_1983_2011_WISCRS_Douglas_Meters|6318|tmerc|lat_0=45.883333333333 lon_0=-91.916666666667 k_0=1.0000385418 x_0=59131.3183 y_0=0.0041|9001
7544|NAD83(2011) / WISCRS Dunn (m)|NAD_1983_2011_WISCRS_Dunn_Meters|6318|tmerc|lat_0=44.408333333333 lon_0=-91.894444444444 k_0=1.0000410324 x_0=51816.104 y_0=0.003|9001
7545|NAD83(2011) / WISCRS Eau Claire (m)|NAD_1983_2011_WISCRS_EauClaire_Meters|6318|lcc|lat_0=44.872281126389 lon_0=-91.288888888889 lat_1=44.872281126389 lat_2=44.872281126389 k_0=1.000035079 x_0=120091.4402 y_0=91687.9239|9001
7546|NAD83(2011) / WISCRS Florence (m)|NAD_1983_2011_WISCRS_Florence_Meters|6318|tmerc|lat_0=45.438888888889 lon_0=-88.141666666667 k_0=1.0000552095 x_0=133502.6683 y_0=0.0063|9001
7547|NAD83(2011) / WISCRS Forest (m)|NAD_1983_2011_WISCRS_Forest_Meters|6318|tmerc|lat_0=44.005555555556 lon_0=-88.633333333333 k_0=1.0000673004 x_0=275844.5533 y_0=0.0157|9001
7548|NAD83(2011) / WISCRS Grant (m)|NAD_1983_2011_WISCRS_Grant_Meters|6318|tmerc|lat_0=41.411111111111 lon_0=-90.8 k_0=1.0000349452 x_0=242316.4841 y_0=0.01|9001
7549|NAD83(2011) / WISCRS Green and Lafayette (m)|NAD_1983_2011_WISCRS_Green_and_Lafayette_Meters|6318|lcc|lat_0=42.637562276944 lon_0=-89.838888888889 lat_1=42.637562276944 lat_2=42.637562276944 k_0=1.0000390487 x_0=170078.7403 y_0=45830.2947|9001
7550|NAD83(2011) / WISCRS Green Lake and Marquette (m)|NAD_1983_2011_WISCRS_Green_Lake_and_Marquette_Meters|6318|lcc|lat_0=43.807000117778 lon_0=-89.241666666667 lat_1=43.807000117778 lat_2=43.807000117778 k_0=1.0000344057 x_0=150876.3018 y_0=79170.7795|9001
7551|NAD83(2011) / WISCRS Iowa (m)|NAD_1983_2011_WISCRS_Iowa_Meters|6318|tmerc|lat_0=42.538888888889 lon_0=-90.161111111111 k_0=1.0000394961 x_0=113081.0261 y_0=0.0045|9001
7552|NAD83(2011) / WISCRS Iron (m)|NAD_1983_2011_WISCRS_Iron_Meters|6318|tmerc|lat_0=45.433333333333 lon_0=-90.255555555556 k_0=1.0000677153 x_0=220980.4419 y_0=0.0085|9001
7553|NAD83(2011) / WISCRS Jackson (m)|NAD_1983_2011_WISCRS_Jackson_Meters|6318|tmerc|lat_0=44.253335127778 lon_0=-90.844296519444 k_0=1.0000353 x_0=27000 y_0=25000|9001
7554|NAD83(2011) / WISCRS Kenosha, Milwaukee, Ozaukee and Racine (m)|NAD_1983_2011_WISCRS_Kenosha_Milwaukee_Ozaukee_Racine_Meters|6318|tmerc|lat_0=42.216666666667 lon_0=-87.894444444444 k_0=1.0000260649 x_0=185928.3728 y_0=0.0009|9001
7555|NAD83(2011) / WISCRS Kewaunee, Manitowoc and Sheboygan (m)|NAD_1983_2011_WISCRS_Kewaunee_Manitowoc_Sheboygan_Meters|6318|tmerc|lat_0=43.266666666667 lon_0=-87.55 k_0=1.0000233704 x_0=79857.7614 y_0=0.0012|9001
7556|NAD83(2011) / WISCRS La Crosse (m)|NAD_1983_2011_WISCRS_La_Crosse_Meters|6318|tmerc|lat_0=43.451111111111 lon_0=-91.316666666667 k_0=1.0000319985 x_0=130454.6598 y_0=0.0033|9001
7557|NAD83(2011) / WISCRS Langlade (m)|NAD_1983_2011_WISCRS_Langlade_Meters|6318|lcc|lat_0=45.154237105278 lon_0=-89.033333333333 lat_1=45.154237105278 lat_2=45.154237105278 k_0=1.0000627024 x_0=198425.197 y_0=105279.7829|9001
7558|NAD83(2011) / WISCRS Lincoln (m)|NAD_1983_2011_WISCRS_Lincoln_Meters|6318|tmerc|lat_0=44.844444444444 lon_0=-89.733333333333 k_0=1.0000599003 x_0=116129.0323 y_0=0.0058|9001
7559|NAD83(2011) / WISCRS Marathon (m)|NAD_1983_2011_WISCRS_Marathon_Meters|6318|lcc|lat_0=44.900904423611 lon_0=-89.77 lat_1=44.900904423611 lat_2=44.900904423611 k_0=1.000053289 x_0=74676.1493 y_0=55049.2669|9001
7560|NAD83(2011) / WISCRS Marinette (m)|NAD_1983_2011_WISCRS_Marinette_Meters|6318|tmerc|lat_0=44.691666666667 lon_0=-87.711111111111 k_0=1.0000234982 x_0=238658.8794 y_0=0.0032|9001
7561|NAD83(2011) / WISCRS Menominee (m)|NAD_1983_2011_WISCRS_Menominee_Meters|6318|tmerc|lat_0=44.716666666667 lon_0=-88.416666666667 k_0=1.0000362499 x_0=105461.0121 y_0=0.0029|9001
7562|NAD83(2011) / WISCRS Monroe (m)|NAD_1983_2011_WISCRS_Monroe_Meters|6318|lcc|lat_0=44.000073928611 lon_0=-90.641666666667 lat_1=44.000073928611 lat_2=44.000073928611 k_0=1.0000434122 x_0=204521.209 y_0=121923.9861|9001
7563|NAD83(2011) / WISCRS Oconto (m)|NAD_1983_2011_WISCRS_Oconto_Meters|6318|tmerc|lat_0=44.397222222222 lon_0=-87.908333333333 k_0=1.0000236869 x_0=182880.3676 y_0=0.0033|9001
7564|NAD83(2011) / WISCRS Oneida (m)|NAD_1983_2011_WISCRS_Oneida_Meters|6318|lcc|lat_0=45.704223770278 lon_0=-89.544444444444 lat_1=45.704223770278 lat_2=45.704223770278 k_0=1.0000686968 x_0=70104.1401 y_0=57588.0346|9001
7565|NAD83(2011) / WISCRS Pepin and Pierce (m)|NAD_1983_2011_WISCRS_Pepin_and_Pierce_Meters|6318|lcc|lat_0=44.636148871944 lon_0=-92.227777777778 lat_1=44.636148871944 lat_2=44.636148871944 k_0=1.0000362977 x_0=167640.3354 y_0=86033.0876|9001
7566|NAD83(2011) / WISCRS Polk (m)|NAD_1983_2011_WISCRS_Polk_Meters|6318|tmerc|lat_0=44.661111111111 lon_0=-92.633333333333 k_0=1.0000433849 x_0=141732.2823 y_0=0.0059|9001
7567|NAD83(2011) / WISCRS Portage (m)|NAD_1983_2011_WISCRS_Portage_Meters|6318|lcc|lat_0=44.416823975278 lon_0=-89.5 lat_1=44.416823975278 lat_2=44.416823975278 k_0=1.000039936 x_0=56388.1128 y_0=50022.1874|9001
7568|NAD83(2011) / WISCRS Price (m)|NAD_1983_2011_WISCRS_Price_Meters|6318|tmerc|lat_0=44.555555555556 lon_0=-90.488888888889 k_0=1.0000649554 x_0=227990.8546 y_0=0.0109|9001
7569|NAD83(2011) / WISCRS Richland (m)|NAD_1983_2011_WISCRS_Richland_Meters|6318|lcc|lat_0=43.3223129275 lon_0=-90.430555555556 lat_1=43.3223129275 lat_2=43.3223129275 k_0=1.0000375653 x_0=202387.6048 y_0=134255.4253|9001
7570|NAD83(2011) / WISCRS Rock (m)|NAD_1983_2011_WISCRS_Rock_Meters|6318|tmerc|lat_0=41.944444444444 lon_0=-89.072222222222 k_0=1.0000337311 x_0=146304.2926 y_0=0.0068|9001
7571|NAD83(2011) / WISCRS Rusk (m)|NAD_1983_2011_WISCRS_Rusk_Meters|6318|tmerc|lat_0=43.919444444444 lon_0=-91.066666666667 k_0=1.0000495976 x_0=250546.1013 y_0=0.0234|9001
7572|NAD83(2011) / WISCRS Sauk (m)|NAD_1983_2011_WISCRS_Sauk_Meters|6318|tmerc|lat_0=42.819444444444 lon_0=-89.9 k_0=1.0000373868 x_0=185623.5716 y_0=0.0051|9001
7573|NAD83(2011) / WISCRS Sawyer (m)|NAD_1983_2011_WISCRS_Sawyer_Meters|6318|lcc|lat_0=45.900099131389 lon_0=-91.116666666667 lat_1=45.900099131389 lat_2=45.900099131389 k_0=1.0000573461 x_0=216713.2336 y_0=120734.1631|9001
7574|NAD83(2011) / WISCRS Shawano (m)|NAD_1983_2011_WISCRS_Shawano_Meters|6318|tmerc|lat_0=44.036111111111 lon_0=-88.605555555556 k_0=1.000032144 x_0=262433.3253 y_0=0.0096|9001
7575|NAD83(2011) / WISCRS St. Croix (m)|NAD_1983_2011_WISCRS_St_Croix_Meters|6318|tmerc|lat_0=44.036111111111 lon_0=-92.633333333333 k_0=1.0000381803 x_0=165506.7302 y_0=0.0103|9001
7576|NAD83(2011) / WISCRS Taylor (m)|NAD_1983_2011_WISCRS_Taylor_Meters|6318|lcc|lat_0=45.177822085833 lon_0=-90.483333333333 lat_1=45.177822085833 lat_2=45.177822085833 k_0=1.0000597566 x_0=187147.5744 y_0=107746.7522|9001
7577|NAD83(2011) / WISCRS Trempealeau (m)|NAD_1983_2011_WISCRS_Trempealeau_Meters|6318|tmerc|lat_0=43.161111111111 lon_0=-91.366666666667 k_0=1.0000361538 x_0=256946.9138 y_0=0.0041|9001
7578|NAD83(2011) / WISCRS Vernon (m)|NAD_1983_2011_WISCRS_Vernon_Meters|6318|lcc|lat_0=43.575032939722 lon_0=-90.783333333333 lat_1=43.575032939722 lat_2=43.575032939722 k_0=1.0000408158 x_0=222504.4451 y_0=47532.0602|9001
7579|NAD83(2011) / WISCRS Vilas (m)|NAD_1983_2011_WISCRS_Vilas_Meters|6318|lcc|lat_0=46.077844090556 lon_0=-89.488888888889 lat_1=46.077844090556 lat_2=46.077844090556 k_0=1.0000730142 x_0=134417.0689 y_0=50337.1092|9001
7580|NAD83(2011) / WISCRS Walworth (m)|NAD_1983_2011_WISCRS_Walworth_Meters|6318|lcc|lat_0=42.669462096944 lon_0=-88.541666666667 lat_1=42.669462096944 lat_2=42.669462096944 k_0=1.0000367192 x_0=232562.8651 y_0=111088.2224|9001
7581|NAD83(2011) / WISCRS Washburn (m)|NAD_1983_2011_WISCRS_Washburn_Meters|6318|lcc|lat_0=45.961219833333 lon_0=-91.783333333333 lat_1=45.961219833333 lat_2=45.961219833333 k_0=1.0000475376 x_0=234086.8682 y_0=188358.6058|9001
7582|NAD83(2011) / WISCRS Washington (m)|NAD_1983_2011_WISCRS_Washington_Meters|6318|tmerc|lat_0=42.918055555556 lon_0=-88.063888888889 k_0=1.00003738 x_0=120091.4415 y_0=0.003|9001
7583|NAD83(2011) / WISCRS Waukesha (m)|NAD_1983_2011_WISCRS_Waukesha_Meters|6318|tmerc|lat_0=42.569444444444 lon_0=-88.225 k_0=1.0000346179 x_0=208788.418 y_0=0.0034|9001
7584|NAD83(2011) / WISCRS Waupaca (m)|NAD_1983_2011_WISCRS_Waupaca_Meters|6318|tmerc|lat_0=43.420277777778 lon_0=-88.816666666667 k_0=1.0000333645 x_0=185013.9709 y_0=0.007|9001
7585|NAD83(2011) / WISCRS Waushara (m)|NAD_1983_2011_WISCRS_Waushara_Meters|6318|lcc|lat_0=44.113944045833 lon_0=-89.241666666667 lat_1=44.113944045833 lat_2=44.113944045833 k_0=1.0000392096 x_0=120091.4402 y_0=45069.7587|9001
7586|NAD83(2011) / WISCRS Wood (m)|NAD_1983_2011_WISCRS_Wood_Meters|6318|lcc|lat_0=44.362595469444 lon_0=-90 lat_1=44.362595469444 lat_2=44.362595469444 k_0=1.0000421209 x_0=208483.6173 y_0=134589.754|9001
7587|NAD83(2011) / WISCRS Adams and Juneau (ftUS)|NAD_1983_2011_WISCRS_Adams_and_Juneau_Feet|6318|tmerc|lat_0=43.366666666667 lon_0=-90 k_0=1.0000365285 x_0=147218.69413259 y_0=0.0036576073152146|9003
7588|NAD83(2011) / WISCRS Ashland (ftUS)|NAD_1983_2011_WISCRS_Ashland_Feet|6318|tmerc|lat_0=45.706111111111 lon_0=-90.622222222222 k_0=1.0000495683 x_0=172821.94594869 y_0=0.0018288036576073|9003
7589|NAD83(2011) / WISCRS Barron (ftUS)|NAD_1983_2011_WISCRS_Barron_Feet|6318|tmerc|lat_0=45.133333333333 lon_0=-91.85 k_0=1.0000486665 x_0=93150 y_0=0.0030480060960122|9003
7590|NAD83(2011) / WISCRS Bayfield (ftUS)|NAD_1983_2011_WISCRS_Bayfield_Feet|6318|lcc|lat_0=46.669648377222 lon_0=-91.152777777778 lat_1=46.669648377222 lat_2=46.669648377222 k_0=1.0000331195 x_0=228600.45750572 y_0=148551.48356617|9003
7591|NAD83(2011) / WISCRS Brown (ftUS)|NAD_1983_2011_WISCRS_Brown_Feet|6318|tmerc|lat_0=43 lon_0=-88 k_0=1.00002 x_0=31599.9998984 y_0=4599.9998983998|9003
7592|NAD83(2011) / WISCRS Buffalo (ftUS)|NAD_1983_2011_WISCRS_Buffalo_Feet|6318|tmerc|lat_0=43.481388888889 lon_0=-91.797222222222 k_0=1.0000382778 x_0=175260.3502159 y_0=0.0048768097536195|9003
7593|NAD83(2011) / WISCRS Burnett (ftUS)|NAD_1983_2011_WISCRS_Burnett_Feet|6318|lcc|lat_0=45.898714865833 lon_0=-92.457777777778 lat_1=45.898714865833 lat_2=45.898714865833 k_0=1.0000383841 x_0=64008.127711455 y_0=59445.904191008|9003
7594|NAD83(2011) / WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (ftUS)|NAD_1983_2011_WISCRS_Calumet_Fond_du_Lac_Outagamie_Winnebago_Feet|6318|tmerc|lat_0=42.719444444444 lon_0=-88.5 k_0=1.0000286569 x_0=244754.88920498 y_0=0.0048768097536195|9003
7595|NAD83(2011) / WISCRS Chippewa (ftUS)|NAD_1983_2011_WISCRS_Chippewa_Feet|6318|lcc|lat_0=44.977856898611 lon_0=-91.294444444444 lat_1=44.977856898611 lat_2=44.977856898611 k_0=1.0000391127 x_0=60045.72009144 y_0=44091.434493269|9003
7596|NAD83(2011) / WISCRS Clark (ftUS)|NAD_1983_2011_WISCRS_Clark_Feet|6318|tmerc|lat_0=43.6 lon_0=-90.708333333333 k_0=1.0000463003 x_0=199949.198984 y_0=0.0085344170688341|9003
7597|NAD83(2011) / WISCRS Columbia (ftUS)|NAD_1983_2011_WISCRS_Columbia_Feet|6318|lcc|lat_0=43.462546645833 lon_0=-89.394444444444 lat_1=43.462546645833 lat_2=43.462546645833 k_0=1.00003498 x_0=169164.33802388 y_0=111569.61351283|9003
7598|NAD83(2011) / WISCRS Crawford (ftUS)|NAD_1983_2011_WISCRS_Crawford_Feet|6318|lcc|lat_0=43.200055605 lon_0=-90.938888888889 lat_1=43.200055605 lat_2=43.200055605 k_0=1.0000349151 x_0=113690.62738125 y_0=53703.12024384|9003
7599|NAD83(2011) / WISCRS Dane (ftUS)|NAD_1983_2011_WISCRS_Dane_Feet|6318|lcc|lat_0=43.0695160375 lon_0=-89.422222222222 lat_1=43.0695160375 lat_2=43.0695160375 k_0=1.0000384786 x_0=247193.29438659 y_0=146591.98963678|9003
7600|NAD83(2011) / WISCRS Dodge and Jefferson (ftUS)|NAD_1983_2011_WISCRS_Dodge_and_Jefferson_Feet|6318|tmerc|lat_0=41.472222222222 lon_0=-88.775 k_0=1.0000346418 x_0=263347.72639065 y_0=0.0076200152400305|9003
7601|NAD83(2011) / WISCRS Door (ftUS)|NAD_1983_2011_WISCRS_Door_Feet|6318|tmerc|lat_0=44.4 lon_0=-87.272222222222 k_0=1.0000187521 x_0=158801.11760224 y_0=0.0024384048768098|9003
7602|NAD83(2011) / WISCRS Douglas (ftUS)|NAD_1983_2011_WISCRS_Douglas_Feet|6318|tmerc|lat_0=45.883333333333 lon_0=-91.916666666667 k_0=1.0000385418 x_0=59131.318262637 y_0=0.0039624079248159|9003
7603|NAD83(2011) / WISCRS Dunn (ftUS)|NAD_1983_2011_WISCRS_Dunn_Feet|6318|tmerc|lat_0=44.408333333333 lon_0=-91.894444444444 k_0=1.0000410324 x_0=51816.103937008 y_0=0.0030480060960122|9003
7604|NAD83(2011) / WISCRS Eau Claire (ftUS)|NAD_1983_2011_WISCRS_Eau_Claire_Feet|6318|lcc|lat_0=44.872281126389 lon_0=-91.288888888889 lat_1=44.872281126389 lat_2=44.872281126389 k_0=1.000035079 x_0=120091.44018288 y_0=91687.923901448|9003
7605|NAD83(2011) / WISCRS Florence (ftUS)|NAD_1983_2011_WISCRS_Florence_Feet|6318|tmerc|lat_0=45.438888888889 lon_0=-88.141666666667 k_0=1.0000552095 x_0=133502.66822454 y_0=0.0064008128016256|9003
7606|NAD83(2011) / WISCRS Forest (ftUS)|NAD_1983_2011_WISCRS_Forest_Feet|6318|tmerc|lat_0=44.005555555556 lon_0=-88.633333333333 k_0=1.0000673004 x_0=275844.55321311 y_0=0.015849631699263|9003
7607|NAD83(2011) / WISCRS Grant (ftUS)|NAD_1983_2011_WISCRS_Grant_Feet|6318|tmerc|lat_0=41.411111111111 lon_0=-90.8 k_0=1.0000349452 x_0=242316.48402337 y_0=0.01005842011684|9003
7608|NAD83(2011) / WISCRS Green and Lafayette (ftUS)|NAD_1983_2011_WISCRS_Green_and_Lafayette_Feet|6318|lcc|lat_0=42.637562276944 lon_0=-89.838888888889 lat_1=42.637562276944 lat_2=42.637562276944 k_0=1.0000390487 x_0=170078.74015748 y_0=45830.29484379|9003
7609|NAD83(2011) / WISCRS Green Lake and Marquette (ftUS)|NAD_1983_2011_WISCRS_Green_Lake_and_Marquette_Feet|6318|lcc|lat_0=43.807000117778 lon_0=-89.241666666667 lat_1=43.807000117778 lat_2=43.807000117778 k_0=1.0000344057 x_0=150876.3017526 y_0=79170.779375159|9003
7610|NAD83(2011) / WISCRS Iowa (ftUS)|NAD_1983_2011_WISCRS_Iowa_Feet|6318|tmerc|lat_0=42.538888888889 lon_0=-90.161111111111 k_0=1.0000394961 x_0=113081.02616205 y_0=0.0045720091440183|9003
7611|NAD83(2011) / WISCRS Iron (ftUS)|NAD_1983_2011_WISCRS_Iron_Feet|6318|tmerc|lat_0=45.433333333333 lon_0=-90.255555555556 k_0=1.0000677153 x_0=220980.44196088 y_0=0.0085344170688341|9003
7612|NAD83(2011) / WISCRS Jackson (ftUS)|NAD_1983_2011_WISCRS_Jackson_Feet|6318|tmerc|lat_0=44.253335127778 lon_0=-90.844296519444 k_0=1.0000353 x_0=27000 y_0=24999.9998984|9003
7613|NAD83(2011) / WISCRS Kenosha, Milwaukee, Ozaukee and Racine (ftUS)|NAD_1983_2011_WISCRS_Kenosha_Milwaukee_Ozaukee_Racine_Feet|6318|tmerc|lat_0=42.216666666667 lon_0=-87.894444444444 k_0=1.0000260649 x_0=185928.37277115 y_0=0.00091440182880366|9003
7614|NAD83(2011) / WISCRS Kewaunee, Manitowoc and Sheboygan (ftUS)|NAD_1983_2011_WISCRS_Kewaunee_Manitowoc_Sheboygan_Feet|6318|tmerc|lat_0=43.266666666667 lon_0=-87.55 k_0=1.0000233704 x_0=79857.761544323 y_0=0.0012192024384049|9003
7615|NAD83(2011) / WISCRS La Crosse (ftUS)|NAD_1983_2011_WISCRS_La_Crosse_Feet|6318|tmerc|lat_0=43.451111111111 lon_0=-91.316666666667 k_0=1.0000319985 x_0=130454.65969012 y_0=0.0033528067056134|9003
7616|NAD83(2011) / WISCRS Langlade (ftUS)|NAD_1983_2011_WISCRS_Langlade_Feet|6318|lcc|lat_0=45.154237105278 lon_0=-89.033333333333 lat_1=45.154237105278 lat_2=45.154237105278 k_0=1.0000627024 x_0=198425.19685039 y_0=105279.78288037|9003
7617|NAD83(2011) / WISCRS Lincoln (ftUS)|NAD_1983_2011_WISCRS_Lincoln_Feet|6318|tmerc|lat_0=44.844444444444 lon_0=-89.733333333333 k_0=1.0000599003 x_0=116129.03225806 y_0=0.0057912115824232|9003
7618|NAD83(2011) / WISCRS Marathon (ftUS)|NAD_1983_2011_WISCRS_Marathon_Feet|6318|lcc|lat_0=44.900904423611 lon_0=-89.77 lat_1=44.900904423611 lat_2=44.900904423611 k_0=1.000053289 x_0=74676.149352299 y_0=55049.266954534|9003
7619|NAD83(2011) / WISCRS Marinette (ftUS)|NAD_1983_2011_WISCRS_Marinette_Feet|6318|tmerc|lat_0=44.691666666667 lon_0=-87.711111111111 k_0=1.0000234982 x_0=238658.87945136 y_0=0.0030480060960122|9003
7620|NAD83(2011) / WISCRS Menominee (ftUS)|NAD_1983_2011_WISCRS_Menominee_Feet|6318|tmerc|lat_0=44.716666666667 lon_0=-88.416666666667 k_0=1.0000362499 x_0=105461.01214122 y_0=0.0030480060960122|9003
7621|NAD83(2011) / WISCRS Monroe (ftUS)|NAD_1983_2011_WISCRS_Monroe_Feet|6318|lcc|lat_0=44.000073928611 lon_0=-90.641666666667 lat_1=44.000073928611 lat_2=44.000073928611 k_0=1.0000434122 x_0=204521.20904242 y_0=121923.98618237|9003
7622|NAD83(2011) / WISCRS Oconto (ftUS)|NAD_1983_2011_WISCRS_Oconto_Feet|6318|tmerc|lat_0=44.397222222222 lon_0=-87.908333333333 k_0=1.0000236869 x_0=182880.36758954 y_0=0.0033528067056134|9003
7623|NAD83(2011) / WISCRS Oneida (ftUS)|NAD_1983_2011_WISCRS_Oneida_Feet|6318|lcc|lat_0=45.704223770278 lon_0=-89.544444444444 lat_1=45.704223770278 lat_2=45.704223770278 k_0=1.0000686968 x_0=70104.14020828 y_0=57588.03474727|9003
7624|NAD83(2011) / WISCRS Pepin and Pierce (ftUS)|NAD_1983_2011_WISCRS_Pepin_and_Pierce_Feet|6318|lcc|lat_0=44.636148871944 lon_0=-92.227777777778 lat_1=44.636148871944 lat_2=44.636148871944 k_0=1.0000362977 x_0=167640.33528067 y_0=86033.087731775|9003
7625|NAD83(2011) / WISCRS Polk (ftUS)|NAD_1983_2011_WISCRS_Polk_Feet|6318|tmerc|lat_0=44.661111111111 lon_0=-92.633333333333 k_0=1.0000433849 x_0=141732.28224536 y_0=0.0057912115824232|9003
7626|NAD83(2011) / WISCRS Portage (ftUS)|NAD_1983_2011_WISCRS_Portage_Feet|6318|lcc|lat_0=44.416823975278 lon_0=-89.5 lat_1=44.416823975278 lat_2=44.416823975278 k_0=1.000039936 x_0=56388.112776226 y_0=50022.187452375|9003
7627|NAD83(2011) / WISCRS Price (ftUS)|NAD_1983_2011_WISCRS_Price_Feet|6318|tmerc|lat_0=44.555555555556 lon_0=-90.488888888889 k_0=1.0000649554 x_0=227990.85445771 y_0=0.010972821945644|9003
7628|NAD83(2011) / WISCRS Richland (ftUS)|NAD_1983_2011_WISCRS_Richland_Feet|6318|lcc|lat_0=43.3223129275 lon_0=-90.430555555556 lat_1=43.3223129275 lat_2=43.3223129275 k_0=1.0000375653 x_0=202387.60477521 y_0=134255.42545085|9003
7629|NAD83(2011) / WISCRS Rock (ftUS)|NAD_1983_2011_WISCRS_Rock_Feet|6318|tmerc|lat_0=41.944444444444 lon_0=-89.072222222222 k_0=1.0000337311 x_0=146304.29260859 y_0=0.0067056134112268|9003
7630|NAD83(2011) / WISCRS Rusk (ftUS)|NAD_1983_2011_WISCRS_Rusk_Feet|6318|tmerc|lat_0=43.919444444444 lon_0=-91.066666666667 k_0=1.0000495976 x_0=250546.101397 y_0=0.023469646939294|9003
7631|NAD83(2011) / WISCRS Sauk (ftUS)|NAD_1983_2011_WISCRS_Sauk_Feet|6318|tmerc|lat_0=42.819444444444 lon_0=-89.9 k_0=1.0000373868 x_0=185623.57155194 y_0=0.0051816103632207|9003
7632|NAD83(2011) / WISCRS Sawyer (ftUS)|NAD_1983_2011_WISCRS_Sawyer_Feet|6318|lcc|lat_0=45.900099131389 lon_0=-91.116666666667 lat_1=45.900099131389 lat_2=45.900099131389 k_0=1.0000573461 x_0=216713.23373127 y_0=120734.16316993|9003
7633|NAD83(2011) / WISCRS Shawano (ftUS)|NAD_1983_2011_WISCRS_Shawano_Feet|6318|tmerc|lat_0=44.036111111111 lon_0=-88.605555555556 k_0=1.000032144 x_0=262433.32517145 y_0=0.0094488188976378|9003
7634|NAD83(2011) / WISCRS St. Croix (ftUS)|NAD_1983_2011_WISCRS_St_Croix_Feet|6318|tmerc|lat_0=44.036111111111 lon_0=-92.633333333333 k_0=1.0000381803 x_0=165506.73009906 y_0=0.010363220726441|9003
7635|NAD83(2011) / WISCRS Taylor (ftUS)|NAD_1983_2011_WISCRS_Taylor_Feet|6318|lcc|lat_0=45.177822085833 lon_0=-90.483333333333 lat_1=45.177822085833 lat_2=45.177822085833 k_0=1.0000597566 x_0=187147.57429515 y_0=107746.7521463|9003
7636|NAD83(2011) / WISCRS Trempealeau (ftUS)|NAD_1983_2011_WISCRS_Trempealeau_Feet|6318|tmerc|lat_0=43.161111111111 lon_0=-91.366666666667 k_0=1.0000361538 x_0=256946.91389383 y_0=0.0039624079248159|9003
7637|NAD83(2011) / WISCRS Vernon (ftUS)|NAD_1983_2011_WISCRS_Vernon_Feet|6318|lcc|lat_0=43.575032939722 lon_0=-90.783333333333 lat_1=43.575032939722 lat_2=43.575032939722 k_0=1.0000408158 x_0=222504.44500889 y_0=47532.060350521|9003
7638|NAD83(2011) / WISCRS Vilas (ftUS)|NAD_1983_2011_WISCRS_Vilas_Feet|6318|lcc|lat_0=46.077844090556 lon_0=-89.488888888889 lat_1=46.077844090556 lat_2=46.077844090556 k_0=1.0000730142 x_0=134417.06883414 y_0=50337.109271019|9003
7639|NAD83(2011) / WISCRS Walworth (ftUS)|NAD_1983_2011_WISCRS_Walworth_Feet|6318|lcc|lat_0=42.669462096944 lon_0=-88.541666666667 lat_1=42.669462096944 lat_2=42.669462096944 k_0=1.0000367192 x_0=232562.86512573 y_0=111088.22240284|9003
7640|NAD83(2011) / WISCRS Washburn (ftUS)|NAD_1983_2011_WISCRS_Washburn_Feet|6318|lcc|lat_0=45.961219833333 lon_0=-91.783333333333 lat_1=45.961219833333 lat_2=45.961219833333 k_0=1.0000475376 x_0=234086.86817374 y_0=188358.60594361|9003
7641|NAD83(2011) / WISCRS Washington (ftUS)|NAD_1983_2011_WISCRS_Washington_Feet|6318|tmerc|lat_0=42.918055555556 lon_0=-88.063888888889 k_0=1.00003738 x_0=120091.44140208 y_0=0.0030480060960122|9003
7642|NAD83(2011) / WISCRS Waukesha (ftUS)|NAD_1983_2011_WISCRS_Waukesha_Feet|6318|tmerc|lat_0=42.569444444444 lon_0=-88.225 k_0=1.0000346179 x_0=208788.41788164 y_0=0.0033528067056134|9003
7643|NAD83(2011) / WISCRS Waupaca (ftUS)|NAD_1983_2011_WISCRS_Waupaca_Feet|6318|tmerc|lat_0=43.420277777778 lon_0=-88.816666666667 k_0=1.0000333645 x_0=185013.97094234 y_0=0.007010414020828|9003
7644|NAD83(2011) / WISCRS Waushara (ftUS)|NAD_1983_2011_WISCRS_Waushara_Feet|6318|lcc|lat_0=44.113944045833 lon_0=-89.241666666667 lat_1=44.113944045833 lat_2=44.113944045833 k_0=1.0000392096 x_0=120091.44018288 y_0=45069.758801118|9003
7645|NAD83(2011) / WISCRS Wood (ftUS)|NAD_1983_2011_WISCRS_Wood_Feet|6318|lcc|lat_0=44.362595469444 lon_0=-90 lat_1=44.362595469444 lat_2=44.362595469444 k_0=1.0000421209 x_0=208483.61727203 y_0=134589.75392431|9003
7692|Kyrg-06 / zone 1|Kyrg-06_TM_Zone_1|7686|tmerc|lon_0=68.516666666667 x_0=1300000 y_0=14743.5|9001
7693|Kyrg-06 / zone 2|Kyrg-06_TM_Zone_2|7686|tmerc|lon_0=71.516666666667 x_0=2300000 y_0=14743.5|9001
7694|Kyrg-06 / zone 3|Kyrg-06_TM_Zone_3|7686|tmerc|lon_0=74.516666666667 x_0=3300000 y_0=14743.5|9001
7695|Kyrg-06 / zone 4|Kyrg-06_TM_Zone_4|7686|tmerc|lon_0=77.516666666667 x_0=4300000 y_0=14743.5|9001
7696|Kyrg-06 / zone 5|Kyrg-06_TM_Zone_5|7686|tmerc|lon_0=80.516666666667 x_0=5300000 y_0=14743.5|9001
7755|WGS 84 / India NSF LCC|WGS_1984_India_NSF_LCC|4326|lcc|lat_0=24 lon_0=80 lat_1=12.472955 lat_2=35.172804444444 x_0=4000000 y_0=4000000|9001
7756|WGS 84 / Andhra Pradesh|WGS_1984_Andhra_Pradesh|4326|lcc|lat_0=16.25543298 lon_0=80.875 lat_1=13.75 lat_2=18.75 x_0=1000000 y_0=1000000|9001
7757|WGS 84 / Arunachal Pradesh|WGS_1984_Arunachal_Pradesh|4326|lcc|lat_0=28.00157897 lon_0=94.5 lat_1=27 lat_2=29 x_0=1000000 y_0=1000000|9001
7758|WGS 84 / Assam|WGS_1984_Assam|4326|lcc|lat_0=26.00257703 lon_0=92.75 lat_1=24.666666666667 lat_2=27.333333333333 x_0=1000000 y_0=1000000|9001
7759|WGS 84 / Bihar|WGS_1984_Bihar|4326|lcc|lat_0=25.87725247 lon_0=85.875 lat_1=24.625 lat_2=27.125 x_0=1000000 y_0=1000000|9001
7760|WGS 84 / Delhi|WGS_1984_Delhi|4326|lcc|lat_0=28.62510126 lon_0=77 lat_1=28.375 lat_2=28.875 x_0=1000000 y_0=1000000|9001
7761|WGS 84 / Gujarat|WGS_1984_Gujarat|4326|lcc|lat_0=22.37807121 lon_0=71.375 lat_1=20.791666666667 lat_2=23.958333333333 x_0=1000000 y_0=1000000|9001
7762|WGS 84 / Haryana|WGS_1984_Haryana|4326|lcc|lat_0=29.25226266 lon_0=76 lat_1=28.083333333333 lat_2=30.416666666667 x_0=1000000 y_0=1000000|9001
7763|WGS 84 / Himachal Pradesh|WGS_1984_Himachal_Pradesh|4326|lcc|lat_0=31.75183497 lon_0=77.375 lat_1=30.75 lat_2=32.75 x_0=1000000 y_0=1000000|9001
7764|WGS 84 / Jammu and Kashmir|WGS_1984_Jammu_and_Kashmir|4326|lcc|lat_0=34.75570874 lon_0=76.5 lat_1=33.083333333333 lat_2=36.416666666667 x_0=1000000 y_0=1000000|9001
7765|WGS 84 / Jharkhand|WGS_1984_Jharkhand|4326|lcc|lat_0=23.62652682 lon_0=85.625 lat_1=22.541666666667 lat_2=24.708333333333 x_0=1000000 y_0=1000000|9001
7766|WGS 84 / Madhya Pradesh|WGS_1984_Madhya_Pradesh|4326|lcc|lat_0=24.00529821 lon_0=78.375 lat_1=22 lat_2=26 x_0=1000000 y_0=1000000|9001
7767|WGS 84 / Maharashtra|WGS_1984_Maharashtra|4326|lcc|lat_0=18.88015774 lon_0=76.75 lat_1=16.625 lat_2=21.125 x_0=1000000 y_0=1000000|9001
7768|WGS 84 / Manipur|WGS_1984_Manipur|4326|lcc|lat_0=24.75060911 lon_0=94 lat_1=24.083333333333 lat_2=25.416666666667 x_0=1000000 y_0=1000000|9001
7769|WGS 84 / Meghalaya|WGS_1984_Meghalaya|4326|lcc|lat_0=25.62524747 lon_0=91.375 lat_1=25.208333333333 lat_2=26.041666666667 x_0=1000000 y_0=1000000|9001
7770|WGS 84 / Nagaland|WGS_1984_Nagaland|4326|lcc|lat_0=26.12581974 lon_0=94.375 lat_1=25.375 lat_2=26.875 x_0=1000000 y_0=1000000|9001
7771|WGS 84 / India Northeast|WGS_1984_India_Northeast|4326|lcc|lat_0=25.63452135 lon_0=93.5 lat_1=23.041666666667 lat_2=28.208333333333 x_0=1000000 y_0=1000000|9001
7772|WGS 84 / Orissa|WGS_1984_Orissa|4326|lcc|lat_0=20.25305174 lon_0=84.375 lat_1=18.583333333333 lat_2=21.916666666667 x_0=1000000 y_0=1000000|9001
7773|WGS 84 / Punjab|WGS_1984_Punjab|4326|lcc|lat_0=31.00178226 lon_0=75.375 lat_1=30 lat_2=32 x_0=1000000 y_0=1000000|9001
7774|WGS 84 / Rajasthan|WGS_1984_Rajasthan|4326|lcc|lat_0=26.88505546 lon_0=73.875 lat_1=24.291666666667 lat_2=29.458333333333 x_0=1000000 y_0=1000000|9001
7775|WGS 84 / Uttar Pradesh|WGS_1984_Uttar_Pradesh|4326|lcc|lat_0=27.13270823 lon_0=80.875 lat_1=24.875 lat_2=29.375 x_0=1000000 y_0=1000000|9001
7776|WGS 84 / Uttaranchal|WGS_1984_Uttaranchal|4326|lcc|lat_0=30.0017132 lon_0=79.375 lat_1=29 lat_2=31 x_0=1000000 y_0=1000000|9001
7777|WGS 84 / Andaman and Nicobar|WGS_1984_Andaman_and_Nicobar_Islands|4326|tmerc|lat_0=10.25 lon_0=93.25 k_0=0.9999428 x_0=1000000 y_0=1000000|9001
7778|WGS 84 / Chhattisgarh|WGS_1984_Chhattisgarh|4326|tmerc|lat_0=21 lon_0=82.25 k_0=0.9998332 x_0=1000000 y_0=1000000|9001
7779|WGS 84 / Goa|WGS_1984_Goa|4326|tmerc|lat_0=15.375 lon_0=74 k_0=0.9999913 x_0=1000000 y_0=1000000|9001
7780|WGS 84 / Karnataka|WGS_1984_Karnataka|4326|tmerc|lat_0=15.125 lon_0=76.375 k_0=0.9998012 x_0=1000000 y_0=1000000|9001
7781|WGS 84 / Kerala|WGS_1984_Kerala|4326|tmerc|lat_0=10.5 lon_0=76 k_0=0.9999177 x_0=1000000 y_0=1000000|9001
7782|WGS 84 / Lakshadweep|WGS_1984_Lakshadweep|4326|tmerc|lat_0=10 lon_0=73.125 k_0=0.9999536 x_0=1000000 y_0=1000000|9001
7783|WGS 84 / Mizoram|WGS_1984_Mizoram|4326|tmerc|lat_0=23.125 lon_0=92.75 k_0=0.9999821 x_0=1000000 y_0=1000000|9001
7784|WGS 84 / Sikkim|WGS_1984_Sikkim|4326|tmerc|lat_0=27.625 lon_0=88.5 k_0=0.9999926 x_0=1000000 y_0=1000000|9001
7785|WGS 84 / Tamil Nadu|WGS_1984_Tamil_Nadu|4326|tmerc|lat_0=10.875 lon_0=78.375 k_0=0.9997942 x_0=1000000 y_0=1000000|9001
7786|WGS 84 / Tripura|WGS_1984_Tripura|4326|tmerc|lat_0=23.75 lon_0=91.75 k_0=0.9999822 x_0=1000000 y_0=1000000|9001
7787|WGS 84 / West Bengal|WGS_1984_West_Bengal|4326|tmerc|lat_0=24.375 lon_0=87.875 k_0=0.9998584 x_0=1000000 y_0=1000000|9001
7791|RDN2008 / UTM zone 32N|RDN2008_UTM_zone_32N|6706|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
7792|RDN2008 / UTM zone 33N|RDN2008_UTM_zone_33N|6706|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
7793|RDN2008 / UTM zone 34N|RDN2008_UTM_zone_34N|6706|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
7801|BGS2005 / CCS2005|BGS2005_CCS2005|7798|lcc|lat_0=42.667875683333 lon_0=25.5 lat_1=42 lat_2=43.333333333333 x_0=500000 y_0=4725824.3591|9001|Y
7803|BGS2005 / UTM zone 34N|BGS2005_UTM_zone_34N|7798|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
7805|BGS2005 / UTM zone 36N|BGS2005_UTM_zone_36N|7798|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001
7825|Pulkovo 1942 / CS63 zone X1|Pulkovo_1942_CS63_zone_X1|4284|tmerc|lat_0=0.083333333333333 lon_0=23.5 x_0=1300000|9001|Y
7826|Pulkovo 1942 / CS63 zone X2|Pulkovo_1942_CS63_zone_X2|4284|tmerc|lat_0=0.083333333333333 lon_0=26.5 x_0=2300000|9001|Y
7827|Pulkovo 1942 / CS63 zone X3|Pulkovo_1942_CS63_zone_X3|4284|tmerc|lat_0=0.083333333333333 lon_0=29.5 x_0=3300000|9001|Y
7828|Pulkovo 1942 / CS63 zone X4|Pulkovo_1942_CS63_zone_X4|4284|tmerc|lat_0=0.083333333333333 lon_0=32.5 x_0=4300000|9001|Y
7829|Pulkovo 1942 / CS63 zone X5|Pulkovo_1942_CS63_zone_X5|4284|tmerc|lat_0=0.083333333333333 lon_0=35.5 x_0=5300000|9001|Y
7830|Pulkovo 1942 / CS63 zone X6|Pulkovo_1942_CS63_zone_X6|4284|tmerc|lat_0=0.083333333333333 lon_0=38.5 x_0=6300000|9001|Y
7831|Pulkovo 1942 / CS63 zone X7|Pulkovo_1942_CS63_zone_X7|4284|tmerc|lat_0=0.083333333333333 lon_0=41.5 x_0=7300000|9001|Y
7845|GDA2020 / GA LCC|GDA2020_GA_LCC|7844|lcc|lon_0=134 lat_1=-36 lat_2=-18|9001|N
7846|GDA2020 / MGA zone 46|GDA2020_MGA_Zone_46|7844|tmerc|lon_0=93 k_0=0.9996 x_0=500000 y_0=10000000|9001
7847|GDA2020 / MGA zone 47|GDA2020_MGA_Zone_47|7844|tmerc|lon_0=99 k_0=0.9996 x_0=500000 y_0=10000000|9001
7848|GDA2020 / MGA zone 48|GDA2020_MGA_Zone_48|7844|tmerc|lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|9001
7849|GDA2020 / MGA zone 49|GDA2020_MGA_Zone_49|7844|tmerc|lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|9001
7850|GDA2020 / MGA zone 50|GDA2020_MGA_Zone_50|7844|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
7851|GDA2020 / MGA zone 51|GDA2020_MGA_Zone_51|7844|tmerc|lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|9001
7852|GDA2020 / MGA zone 52|GDA2020_MGA_Zone_52|7844|tmerc|lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|9001
7853|GDA2020 / MGA zone 53|GDA2020_MGA_Zone_53|7844|tmerc|lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|9001
7854|GDA2020 / MGA zone 54|GDA2020_MGA_Zone_54|7844|tmerc|lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|9001
7855|GDA2020 / MGA zone 55|GDA2020_MGA_Zone_55|7844|tmerc|lon_0=147 k_0=0.9996 x_0=500000 y_0=10000000|9001
7856|GDA2020 / MGA zone 56|GDA2020_MGA_Zone_56|7844|tmerc|lon_0=153 k_0=0.9996 x_0=500000 y_0=10000000|9001
7857|GDA2020 / MGA zone 57|GDA2020_MGA_Zone_57|7844|tmerc|lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|9001
7858|GDA2020 / MGA zone 58|GDA2020_MGA_Zone_58|7844|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
7859|GDA2020 / MGA zone 59|GDA2020_MGA_Zone_59|7844|tmerc|lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|9001
7877|Astro DOS 71 / SHLG71|Astro_DOS_71_4_SHLG71|4710|tmerc|lat_0=-15.966666666667 lon_0=-5.7166666666667 x_0=300000 y_0=2000000|9001
7878|Astro DOS 71 / UTM zone 30S|Astro_DOS_71_4_UTM_zone_30S|4710|tmerc|lon_0=-3 k_0=0.9996 x_0=500000 y_0=10000000|9001
7882|St. Helena Tritan / SHLG(Tritan)|St_Helena_Tritan_SHLG(Tritan)|7881|tmerc|lat_0=-15.966666666667 lon_0=-5.7166666666667 x_0=299483.737 y_0=2000527.879|9001
7883|St. Helena Tritan / UTM zone 30S|St_Helena_Tritan_UTM_zone_30S|7881|tmerc|lon_0=-3 k_0=0.9996 x_0=500000 y_0=10000000|9001
7887|SHMG2015||7886|tmerc|lon_0=-3 k_0=0.9996 x_0=500000 y_0=10000000|9001
7899|GDA2020 / Vicgrid|GDA2020_Vicgrid|7844|lcc|lat_0=-37 lon_0=145 lat_1=-38 lat_2=-36 x_0=2500000 y_0=2500000|9001|N
7991|NAD27 / MTM zone 10|NAD27_MTM_zone_10|4267|tmerc|lon_0=-79.5 k_0=0.9999 x_0=304800|9001
7992|Malongo 1987 / UTM zone 33S|Malongo_1987_UTM_zone_33S|4259|tmerc|lon_0=15 k_0=0.9996 x_0=500000 y_0=10000000|9001
8013|GDA2020 / ALB2020|GDA2020_ALB2020|7844|tmerc|lon_0=117.88333333333 k_0=1.0000044 x_0=50000 y_0=4100000|9001
8014|GDA2020 / BIO2020|GDA2020_BIO2020|7844|tmerc|lon_0=115.25 k_0=1.0000022 x_0=60000 y_0=2700000|9001
8015|GDA2020 / BRO2020|GDA2020_BRO2020|7844|tmerc|lon_0=122.33333333333 k_0=1.00000298 x_0=50000 y_0=2300000|9001
8016|GDA2020 / BCG2020|GDA2020_BCG2020|7844|tmerc|lon_0=115.43333333333 k_0=0.99999592 x_0=50000 y_0=4000000|9001
8017|GDA2020 / CARN2020|GDA2020_CARN2020|7844|tmerc|lon_0=113.66666666667 k_0=0.99999796 x_0=50000 y_0=3050000|9001
8018|GDA2020 / CIG2020|GDA2020_CIG2020|7844|tmerc|lon_0=105.625 k_0=1.00002514 x_0=50000 y_0=1400000|9001
8019|GDA2020 / CKIG2020|GDA2020_CKIG2020|7844|tmerc|lon_0=96.875 k_0=0.99999387 x_0=50000 y_0=1600000|9001
8020|GDA2020 / COL2020|GDA2020_COL2020|7844|tmerc|lon_0=115.93333333333 k_0=1.000019 x_0=40000 y_0=4100000|9001
8021|GDA2020 / ESP2020|GDA2020_ESP2020|7844|tmerc|lon_0=121.88333333333 k_0=1.0000055 x_0=50000 y_0=4050000|9001
8022|GDA2020 / EXM2020|GDA2020_EXM2020|7844|tmerc|lon_0=114.06666666667 k_0=1.00000236 x_0=50000 y_0=2750000|9001
8023|GDA2020 / GCG2020|GDA2020_GCG2020|7844|tmerc|lon_0=114.58333333333 k_0=1.00000628 x_0=50000 y_0=3450000|9001
8024|GDA2020 / GOLD2020|GDA2020_GOLD2020|7844|tmerc|lon_0=121.5 k_0=1.00004949 x_0=60000 y_0=3800000|9001
8025|GDA2020 / JCG2020|GDA2020_JCG2020|7844|tmerc|lon_0=114.98333333333 k_0=1.00000314 x_0=50000 y_0=3650000|9001
8026|GDA2020 / KALB2020|GDA2020_KALB2020|7844|tmerc|lon_0=114.31527777778 k_0=1.000014 x_0=55000 y_0=3700000|9001
8027|GDA2020 / KAR2020|GDA2020_KAR2020|7844|tmerc|lon_0=116.93333333333 k_0=0.9999989 x_0=50000 y_0=2550000|9001
8028|GDA2020 / KUN2020|GDA2020_KUN2020|7844|tmerc|lon_0=128.75 k_0=1.0000165 x_0=50000 y_0=2100000|9001
8029|GDA2020 / LCG2020|GDA2020_LCG2020|7844|tmerc|lon_0=115.36666666667 k_0=1.00000157 x_0=50000 y_0=3750000|9001
8030|GDA2020 / MRCG2020|GDA2020_MRCG2020|7844|tmerc|lon_0=115.16666666667 k_0=1.0000055 x_0=50000 y_0=4050000|9001
8031|GDA2020 / PCG2020|GDA2020_PCG2020|7844|tmerc|lon_0=115.81666666667 k_0=0.99999906 x_0=50000 y_0=3900000|9001
8032|GDA2020 / PHG2020|GDA2020_PHG2020|7844|tmerc|lon_0=118.6 k_0=1.00000135 x_0=50000 y_0=2500000|9001
8035|WGS 84 / TM Zone 20N (ftUS)|WGS_1984_TM_Zone_20N_(US_Feet)|4326|tmerc|lon_0=-63 k_0=0.9996 x_0=500000.0001016|9003
8036|WGS 84 / TM Zone 21N (ftUS)|WGS_1984_TM_Zone_21N_(US_Feet)|4326|tmerc|lon_0=-57 k_0=0.9996 x_0=500000.0001016|9003
8044|Gusterberg Grid (Ferro)||8042|cass_south|lat_0=48.038463888889 lon_0=31.804180555556|9001
8045|St. Stephen Grid (Ferro)||8043|cass_south|lat_0=48.208761111111 lon_0=34.040922222222|9001
8058|GDA2020 / NSW Lambert|GDA2020_NSW_Lambert|7844|lcc|lat_0=-33.25 lon_0=147 lat_1=-35.75 lat_2=-30.75 x_0=9300000 y_0=4500000|9001|N
8059|GDA2020 / SA Lambert|GDA2020_South_Australia_Lambert|7844|lcc|lat_0=-32 lon_0=135 lat_1=-36 lat_2=-28 x_0=1000000 y_0=2000000|9001|N
8065|NAD83(2011) / PCCS zone 1 (ft)|NAD_1983_(2011)_PCCS_zone_1_(ft)|6318|omerc|lat_0=32.25 lon_0=-111.4 alpha=45 gamma=45 k_0=1.00011 x_0=48768 y_0=243840|9002
8066|NAD83(2011) / PCCS zone 2 (ft)|NAD_1983_(2011)_PCCS_zone_2_(ft)|6318|tmerc|lat_0=31.25 lon_0=-112.16666666667 k_0=1.00009 x_0=548640 y_0=304800|9002
8067|NAD83(2011) / PCCS zone 3 (ft)|NAD_1983_(2011)_PCCS_zone_3_(ft)|6318|tmerc|lat_0=31.5 lon_0=-113.16666666667 k_0=1.000055 x_0=182880|9002
8068|NAD83(2011) / PCCS zone 4 (ft)|NAD_1983_(2011)_PCCS_zone_4_(ft)|6318|lcc|lat_0=30.5 lon_0=-110.75 lat_1=30.5 lat_2=30.5 k_0=0.9998 x_0=9144 y_0=-188976|9002
8082|NAD83(CSRS)v6 / MTM NS 2010 zone 4|NAD_1983_(CSRS)_v6_MTM_Nova_Scotia_zone_4|8252|tmerc|lon_0=-61.5 k_0=0.9999 x_0=24500000|9001
8083|NAD83(CSRS)v6 / MTM NS 2010 zone 5|NAD_1983_(CSRS)_v6_MTM_Nova_Scotia_zone_5|8252|tmerc|lon_0=-64.5 k_0=0.9999 x_0=25500000|9001
8088|ISN2016 / Lambert 2016|ISN2016_Lambert_2016|8086|lcc|lat_0=65 lon_0=-19 lat_1=64.25 lat_2=65.75 x_0=2700000 y_0=300000|9001
8090|NAD83(HARN) / WISCRS Florence (m)|NAD_1983_HARN_WISCRS_Florence_County_Meters|4152|tmerc|lat_0=45.438888888889 lon_0=-88.141666666667 k_0=1.0000552095 x_0=133502.6683 y_0=0.0063|9001
8091|NAD83(HARN) / WISCRS Florence (ftUS)|NAD_1983_HARN_WISCRS_Florence_County_Feet|4152|tmerc|lat_0=45.438888888889 lon_0=-88.141666666667 k_0=1.0000552095 x_0=133502.66822454 y_0=0.0064008128016256|9003
8092|NAD83(HARN) / WISCRS Eau Claire (m)|NAD_1983_HARN_WISCRS_EauClaire_County_Meters|4152|lcc|lat_0=44.872281126389 lon_0=-91.288888888889 lat_1=44.872281126389 lat_2=44.872281126389 k_0=1.000035079 x_0=120091.4402 y_0=91687.9239|9001
8093|NAD83(HARN) / WISCRS Eau Claire (ftUS)|NAD_1983_HARN_WISCRS_EauClaire_County_Feet|4152|lcc|lat_0=44.872281126389 lon_0=-91.288888888889 lat_1=44.872281126389 lat_2=44.872281126389 k_0=1.000035079 x_0=120091.44018288 y_0=91687.923901448|9003
8095|NAD83(HARN) / WISCRS Wood (m)|NAD_1983_HARN_WISCRS_Wood_County_Meters|4152|lcc|lat_0=44.362595469444 lon_0=-90 lat_1=44.362595469444 lat_2=44.362595469444 k_0=1.0000421209 x_0=208483.6173 y_0=134589.754|9001
8096|NAD83(HARN) / WISCRS Wood (ftUS)|NAD_1983_HARN_WISCRS_Wood_County_Feet|4152|lcc|lat_0=44.362595469444 lon_0=-90 lat_1=44.362595469444 lat_2=44.362595469444 k_0=1.0000421209 x_0=208483.61727203 y_0=134589.75392431|9003
8097|NAD83(HARN) / WISCRS Waushara (m)|NAD_1983_HARN_WISCRS_Waushara_County_Meters|4152|lcc|lat_0=44.113944045833 lon_0=-89.241666666667 lat_1=44.113944045833 lat_2=44.113944045833 k_0=1.0000392096 x_0=120091.4402 y_0=45069.7587|9001
8098|NAD83(HARN) / WISCRS Waushara (ftUS)|NAD_1983_HARN_WISCRS_Waushara_County_Feet|4152|lcc|lat_0=44.113944045833 lon_0=-89.241666666667 lat_1=44.113944045833 lat_2=44.113944045833 k_0=1.0000392096 x_0=120091.44018288 y_0=45069.758801118|9003
8099|NAD83(HARN) / WISCRS Waupaca (m)|NAD_1983_HARN_WISCRS_Waupaca_County_Meters|4152|tmerc|lat_0=43.420277777778 lon_0=-88.816666666667 k_0=1.0000333645 x_0=185013.9709 y_0=0.007|9001
8100|NAD83(HARN) / WISCRS Waupaca (ftUS)|NAD_1983_HARN_WISCRS_Waupaca_County_Feet|4152|tmerc|lat_0=43.420277777778 lon_0=-88.816666666667 k_0=1.0000333645 x_0=185013.97094234 y_0=0.007010414020828|9003
8101|NAD83(HARN) / WISCRS Waukesha (m)|NAD_1983_HARN_WISCRS_Waukesha_County_Meters|4152|tmerc|lat_0=42.569444444444 lon_0=-88.225 k_0=1.0000346179 x_0=208788.418 y_0=0.0034|9001
8102|NAD83(HARN) / WISCRS Waukesha (ftUS)|NAD_1983_HARN_WISCRS_Waukesha_County_Feet|4152|tmerc|lat_0=42.569444444444 lon_0=-88.225 k_0=1.0000346179 x_0=208788.41788164 y_0=0.0033528067056134|9003
8103|NAD83(HARN) / WISCRS Washington (m)|NAD_1983_HARN_WISCRS_Washington_County_Meters|4152|tmerc|lat_0=42.918055555556 lon_0=-88.063888888889 k_0=1.00003738 x_0=120091.4415 y_0=0.003|9001
8104|NAD83(HARN) / WISCRS Washington (ftUS)|NAD_1983_HARN_WISCRS_Washington_County_Feet|4152|tmerc|lat_0=42.918055555556 lon_0=-88.063888888889 k_0=1.00003738 x_0=120091.44140208 y_0=0.0030480060960122|9003
8105|NAD83(HARN) / WISCRS Washburn (m)|NAD_1983_HARN_WISCRS_Washburn_County_Meters|4152|lcc|lat_0=45.961219833333 lon_0=-91.783333333333 lat_1=45.961219833333 lat_2=45.961219833333 k_0=1.0000475376 x_0=234086.8682 y_0=188358.6058|9001
8106|NAD83(HARN) / WISCRS Washburn (ftUS)|NAD_1983_HARN_WISCRS_Washburn_County_Feet|4152|lcc|lat_0=45.961219833333 lon_0=-91.783333333333 lat_1=45.961219833333 lat_2=45.961219833333 k_0=1.0000475376 x_0=234086.86817374 y_0=188358.60594361|9003
8107|NAD83(HARN) / WISCRS Walworth (m)|NAD_1983_HARN_WISCRS_Walworth_County_Meters|4152|lcc|lat_0=42.669462096944 lon_0=-88.541666666667 lat_1=42.669462096944 lat_2=42.669462096944 k_0=1.0000367192 x_0=232562.8651 y_0=111088.2224|9001
8108|NAD83(HARN) / WISCRS Walworth (ftUS)|NAD_1983_HARN_WISCRS_Walworth_County_Feet|4152|lcc|lat_0=42.669462096944 lon_0=-88.541666666667 lat_1=42.669462096944 lat_2=42.669462096944 k_0=1.0000367192 x_0=232562.86512573 y_0=111088.22240284|9003
8109|NAD83(HARN) / WISCRS Vilas (m)|NAD_1983_HARN_WISCRS_Vilas_County_Meters|4152|lcc|lat_0=46.077844090556 lon_0=-89.488888888889 lat_1=46.077844090556 lat_2=46.077844090556 k_0=1.0000730142 x_0=134417.0689 y_0=50337.1092|9001
8110|NAD83(HARN) / WISCRS Vilas (ftUS)|NAD_1983_HARN_WISCRS_Vilas_County_Feet|4152|lcc|lat_0=46.077844090556 lon_0=-89.488888888889 lat_1=46.077844090556 lat_2=46.077844090556 k_0=1.0000730142 x_0=134417.06883414 y_0=50337.109271019|9003
8111|NAD83(HARN) / WISCRS Vernon (m)|NAD_1983_HARN_WISCRS_Vernon_County_Meters|4152|lcc|lat_0=43.575032939722 lon_0=-90.783333333333 lat_1=43.575032939722 lat_2=43.575032939722 k_0=1.0000408158 x_0=222504.4451 y_0=47532.0602|9001
8112|NAD83(HARN) / WISCRS Vernon (ftUS)|NAD_1983_HARN_WISCRS_Vernon_County_Feet|4152|lcc|lat_0=43.575032939722 lon_0=-90.783333333333 lat_1=43.575032939722 lat_2=43.575032939722 k_0=1.0000408158 x_0=222504.44500889 y_0=47532.060350521|9003
8113|NAD83(HARN) / WISCRS Trempealeau (m)|NAD_1983_HARN_WISCRS_Trempealeau_County_Meters|4152|tmerc|lat_0=43.161111111111 lon_0=-91.366666666667 k_0=1.0000361538 x_0=256946.9138 y_0=0.0041|9001
8114|NAD83(HARN) / WISCRS Trempealeau (ftUS)|NAD_1983_HARN_WISCRS_Trempealeau_County_Feet|4152|tmerc|lat_0=43.161111111111 lon_0=-91.366666666667 k_0=1.0000361538 x_0=256946.91389383 y_0=0.0039624079248159|9003
8115|NAD83(HARN) / WISCRS Taylor (m)|NAD_1983_HARN_WISCRS_Taylor_County_Meters|4152|lcc|lat_0=45.177822085833 lon_0=-90.483333333333 lat_1=45.177822085833 lat_2=45.177822085833 k_0=1.0000597566 x_0=187147.5744 y_0=107746.7522|9001
8116|NAD83(HARN) / WISCRS Taylor (ftUS)|NAD_1983_HARN_WISCRS_Taylor_County_Feet|4152|lcc|lat_0=45.177822085833 lon_0=-90.483333333333 lat_1=45.177822085833 lat_2=45.177822085833 k_0=1.0000597566 x_0=187147.57429515 y_0=107746.7521463|9003
8117|NAD83(HARN) / WISCRS St. Croix (m)|NAD_1983_HARN_WISCRS_St_Croix_County_Meters|4152|tmerc|lat_0=44.036111111111 lon_0=-92.633333333333 k_0=1.0000381803 x_0=165506.7302 y_0=0.0103|9001
8118|NAD83(HARN) / WISCRS St. Croix (ftUS)|NAD_1983_HARN_WISCRS_St_Croix_County_Feet|4152|tmerc|lat_0=44.036111111111 lon_0=-92.633333333333 k_0=1.0000381803 x_0=165506.73009906 y_0=0.010363220726441|9003
8119|NAD83(HARN) / WISCRS Shawano (m)|NAD_1983_HARN_WISCRS_Shawano_County_Meters|4152|tmerc|lat_0=44.036111111111 lon_0=-88.605555555556 k_0=1.000032144 x_0=262433.3253 y_0=0.0096|9001
8120|NAD83(HARN) / WISCRS Shawano (ftUS)|NAD_1983_HARN_WISCRS_Shawano_County_Feet|4152|tmerc|lat_0=44.036111111111 lon_0=-88.605555555556 k_0=1.000032144 x_0=262433.32517145 y_0=0.0094488188976378|9003
8121|NAD83(HARN) / WISCRS Sawyer (m)|NAD_1983_HARN_WISCRS_Sawyer_County_Meters|4152|lcc|lat_0=45.900099131389 lon_0=-91.116666666667 lat_1=45.900099131389 lat_2=45.900099131389 k_0=1.0000573461 x_0=216713.2336 y_0=120734.1631|9001
8122|NAD83(HARN) / WISCRS Sawyer (ftUS)|NAD_1983_HARN_WISCRS_Sawyer_County_Feet|4152|lcc|lat_0=45.900099131389 lon_0=-91.116666666667 lat_1=45.900099131389 lat_2=45.900099131389 k_0=1.0000573461 x_0=216713.23373127 y_0=120734.16316993|9003
8123|NAD83(HARN) / WISCRS Sauk (m)|NAD_1983_HARN_WISCRS_Sauk_County_Meters|4152|tmerc|lat_0=42.819444444444 lon_0=-89.9 k_0=1.0000373868 x_0=185623.5716 y_0=0.0051|9001
8124|NAD83(HARN) / WISCRS Sauk (ftUS)|NAD_1983_HARN_WISCRS_Sauk_County_Feet|4152|tmerc|lat_0=42.819444444444 lon_0=-89.9 k_0=1.0000373868 x_0=185623.57155194 y_0=0.0051816103632207|9003
8125|NAD83(HARN) / WISCRS Rusk (m)|NAD_1983_HARN_WISCRS_Rusk_County_Meters|4152|tmerc|lat_0=43.919444444444 lon_0=-91.066666666667 k_0=1.0000495976 x_0=250546.1013 y_0=0.0234|9001
8126|NAD83(HARN) / WISCRS Rusk (ftUS)|NAD_1983_HARN_WISCRS_Rusk_County_Feet|4152|tmerc|lat_0=43.919444444444 lon_0=-91.066666666667 k_0=1.0000495976 x_0=250546.101397 y_0=0.023469646939294|9003
8127|NAD83(HARN) / WISCRS Rock (m)|NAD_1983_HARN_WISCRS_Rock_County_Meters|4152|tmerc|lat_0=41.944444444444 lon_0=-89.072222222222 k_0=1.0000337311 x_0=146304.2926 y_0=0.0068|9001
8128|NAD83(HARN) / WISCRS Rock (ftUS)|NAD_1983_HARN_WISCRS_Rock_County_Feet|4152|tmerc|lat_0=41.944444444444 lon_0=-89.072222222222 k_0=1.0000337311 x_0=146304.29260859 y_0=0.0067056134112268|9003
8129|NAD83(HARN) / WISCRS Richland (m)|NAD_1983_HARN_WISCRS_Richland_County_Meters|4152|lcc|lat_0=43.3223129275 lon_0=-90.430555555556 lat_1=43.3223129275 lat_2=43.3223129275 k_0=1.0000375653 x_0=202387.6048 y_0=134255.4253|9001
8130|NAD83(HARN) / WISCRS Richland (ftUS)|NAD_1983_HARN_WISCRS_Richland_County_Feet|4152|lcc|lat_0=43.3223129275 lon_0=-90.430555555556 lat_1=43.3223129275 lat_2=43.3223129275 k_0=1.0000375653 x_0=202387.60477521 y_0=134255.42545085|9003
8131|NAD83(HARN) / WISCRS Price (m)|NAD_1983_HARN_WISCRS_Price_County_Meters|4152|tmerc|lat_0=44.555555555556 lon_0=-90.488888888889 k_0=1.0000649554 x_0=227990.8546 y_0=0.0109|9001
8132|NAD83(HARN) / WISCRS Price (ftUS)|NAD_1983_HARN_WISCRS_Price_County_Feet|4152|tmerc|lat_0=44.555555555556 lon_0=-90.488888888889 k_0=1.0000649554 x_0=227990.85445771 y_0=0.010972821945644|9003
8133|NAD83(HARN) / WISCRS Portage (m)|NAD_1983_HARN_WISCRS_Portage_County_Meters|4152|lcc|lat_0=44.416823975278 lon_0=-89.5 lat_1=44.416823975278 lat_2=44.416823975278 k_0=1.000039936 x_0=56388.1128 y_0=50022.1874|9001
8134|NAD83(HARN) / WISCRS Portage (ftUS)|NAD_1983_HARN_WISCRS_Portage_County_Feet|4152|lcc|lat_0=44.416823975278 lon_0=-89.5 lat_1=44.416823975278 lat_2=44.416823975278 k_0=1.000039936 x_0=56388.112776226 y_0=50022.187452375|9003
8135|NAD83(HARN) / WISCRS Polk (m)|NAD_1983_HARN_WISCRS_Polk_County_Meters|4152|tmerc|lat_0=44.661111111111 lon_0=-92.633333333333 k_0=1.0000433849 x_0=141732.2823 y_0=0.0059|9001
8136|NAD83(HARN) / WISCRS Polk (ftUS)|NAD_1983_HARN_WISCRS_Polk_County_Feet|4152|tmerc|lat_0=44.661111111111 lon_0=-92.633333333333 k_0=1.0000433849 x_0=141732.28224536 y_0=0.0057912115824232|9003
8137|NAD83(HARN) / WISCRS Pepin and Pierce (m)|NAD_1983_HARN_WISCRS_Pepin_and_Pierce_Meters|4152|lcc|lat_0=44.636148871944 lon_0=-92.227777777778 lat_1=44.636148871944 lat_2=44.636148871944 k_0=1.0000362977 x_0=167640.3354 y_0=86033.0876|9001
8138|NAD83(HARN) / WISCRS Pepin and Pierce (ftUS)|NAD_1983_HARN_WISCRS_Pepin_and_Pierce_Feet|4152|lcc|lat_0=44.636148871944 lon_0=-92.227777777778 lat_1=44.636148871944 lat_2=44.636148871944 k_0=1.0000362977 x_0=167640.33528067 y_0=86033.087731775|9003
8139|NAD83(HARN) / WISCRS Oneida (m)|NAD_1983_HARN_WISCRS_Oneida_County_Meters|4152|lcc|lat_0=45.704223770278 lon_0=-89.544444444444 lat_1=45.704223770278 lat_2=45.704223770278 k_0=1.0000686968 x_0=70104.1401 y_0=57588.0346|9001
8140|NAD83(HARN) / WISCRS Oneida (ftUS)|NAD_1983_HARN_WISCRS_Oneida_County_Feet|4152|lcc|lat_0=45.704223770278 lon_0=-89.544444444444 lat_1=45.704223770278 lat_2=45.704223770278 k_0=1.0000686968 x_0=70104.14020828 y_0=57588.03474727|9003
8141|NAD83(HARN) / WISCRS Oconto (m)|NAD_1983_HARN_WISCRS_Oconto_County_Meters|4152|tmerc|lat_0=44.397222222222 lon_0=-87.908333333333 k_0=1.0000236869 x_0=182880.3676 y_0=0.0033|9001
8142|NAD83(HARN) / WISCRS Oconto (ftUS)|NAD_1983_HARN_WISCRS_Oconto_County_Feet|4152|tmerc|lat_0=44.397222222222 lon_0=-87.908333333333 k_0=1.0000236869 x_0=182880.36758954 y_0=0.0033528067056134|9003
8143|NAD83(HARN) / WISCRS Monroe (m)|NAD_1983_HARN_WISCRS_Monroe_County_Meters|4152|lcc|lat_0=44.000073928611 lon_0=-90.641666666667 lat_1=44.000073928611 lat_2=44.000073928611 k_0=1.0000434122 x_0=204521.209 y_0=121923.9861|9001
8144|NAD83(HARN) / WISCRS Monroe (ftUS)|NAD_1983_HARN_WISCRS_Monroe_County_Feet|4152|lcc|lat_0=44.000073928611 lon_0=-90.641666666667 lat_1=44.000073928611 lat_2=44.000073928611 k_0=1.0000434122 x_0=204521.20904242 y_0=121923.98618237|9003
8145|NAD83(HARN) / WISCRS Menominee (m)|NAD_1983_HARN_WISCRS_Menominee_County_Meters|4152|tmerc|lat_0=44.716666666667 lon_0=-88.416666666667 k_0=1.0000362499 x_0=105461.0121 y_0=0.0029|9001
8146|NAD83(HARN) / WISCRS Menominee (ftUS)|NAD_1983_HARN_WISCRS_Menominee_County_Feet|4152|tmerc|lat_0=44.716666666667 lon_0=-88.416666666667 k_0=1.0000362499 x_0=105461.01214122 y_0=0.0030480060960122|9003
8147|NAD83(HARN) / WISCRS Marinette (m)|NAD_1983_HARN_WISCRS_Marinette_County_Meters|4152|tmerc|lat_0=44.691666666667 lon_0=-87.711111111111 k_0=1.0000234982 x_0=238658.8794 y_0=0.0032|9001
8148|NAD83(HARN) / WISCRS Marinette (ftUS)|NAD_1983_HARN_WISCRS_Marinette_County_Feet|4152|tmerc|lat_0=44.691666666667 lon_0=-87.711111111111 k_0=1.0000234982 x_0=238658.87945136 y_0=0.0030480060960122|9003
8149|NAD83(HARN) / WISCRS Marathon (m)|NAD_1983_HARN_WISCRS_Marathon_County_Meters|4152|lcc|lat_0=44.900904423611 lon_0=-89.77 lat_1=44.900904423611 lat_2=44.900904423611 k_0=1.000053289 x_0=74676.1493 y_0=55049.2669|9001
8150|NAD83(HARN) / WISCRS Marathon (ftUS)|NAD_1983_HARN_WISCRS_Marathon_County_Feet|4152|lcc|lat_0=44.900904423611 lon_0=-89.77 lat_1=44.900904423611 lat_2=44.900904423611 k_0=1.000053289 x_0=74676.149352299 y_0=55049.266954534|9003
8151|NAD83(HARN) / WISCRS Lincoln (m)|NAD_1983_HARN_WISCRS_Lincoln_County_Meters|4152|tmerc|lat_0=44.844444444444 lon_0=-89.733333333333 k_0=1.0000599003 x_0=116129.0323 y_0=0.0058|9001
8152|NAD83(HARN) / WISCRS Lincoln (ftUS)|NAD_1983_HARN_WISCRS_Lincoln_County_Feet|4152|tmerc|lat_0=44.844444444444 lon_0=-89.733333333333 k_0=1.0000599003 x_0=116129.03225806 y_0=0.0057912115824232|9003
8153|NAD83(HARN) / WISCRS Langlade (m)|NAD_1983_HARN_WISCRS_Langlade_County_Meters|4152|lcc|lat_0=45.154237105278 lon_0=-89.033333333333 lat_1=45.154237105278 lat_2=45.154237105278 k_0=1.0000627024 x_0=198425.197 y_0=105279.7829|9001
8154|NAD83(HARN) / WISCRS Langlade (ftUS)|NAD_1983_HARN_WISCRS_Langlade_County_Feet|4152|lcc|lat_0=45.154237105278 lon_0=-89.033333333333 lat_1=45.154237105278 lat_2=45.154237105278 k_0=1.0000627024 x_0=198425.19685039 y_0=105279.78288037|9003
8155|NAD83(HARN) / WISCRS La Crosse (m)|NAD_1983_HARN_WISCRS_LaCrosse_County_Meters|4152|tmerc|lat_0=43.451111111111 lon_0=-91.316666666667 k_0=1.0000319985 x_0=130454.6598 y_0=0.0033|9001
8156|NAD83(HARN) / WISCRS La Crosse (ftUS)|NAD_1983_HARN_WISCRS_LaCrosse_County_Feet|4152|tmerc|lat_0=43.451111111111 lon_0=-91.316666666667 k_0=1.0000319985 x_0=130454.65969012 y_0=0.0033528067056134|9003
8157|NAD83(HARN) / WISCRS Kewaunee, Manitowoc and Sheboygan (m)|NAD_1983_HARN_WISCRS_Kewaunee_Manitowoc_and_Sheboygan_Meters|4152|tmerc|lat_0=43.266666666667 lon_0=-87.55 k_0=1.0000233704 x_0=79857.7614 y_0=0.0012|9001
8158|NAD83(HARN) / WISCRS Kewaunee, Manitowoc and Sheboygan (ftUS)|NAD_1983_HARN_WISCRS_Kewaunee_Manitowoc_and_Sheboygan_Feet|4152|tmerc|lat_0=43.266666666667 lon_0=-87.55 k_0=1.0000233704 x_0=79857.761544323 y_0=0.0012192024384049|9003
8159|NAD83(HARN) / WISCRS Kenosha, Milwaukee, Ozaukee and Racine (m)|NAD_1983_HARN_WISCRS_Kenosha_Milwaukee_Ozaukee_and_Racine_Meters|4152|tmerc|lat_0=42.216666666667 lon_0=-87.894444444444 k_0=1.0000260649 x_0=185928.3728 y_0=0.0009|9001
8160|NAD83(HARN) / WISCRS Kenosha, Milwaukee, Ozaukee and Racine (ftUS)|NAD_1983_HARN_WISCRS_Kenosha_Milwaukee_Ozaukee_and_Racine_Feet|4152|tmerc|lat_0=42.216666666667 lon_0=-87.894444444444 k_0=1.0000260649 x_0=185928.37277115 y_0=0.00091440182880366|9003
8161|NAD83(HARN) / WISCRS Jackson (m)|NAD_1983_HARN_WISCRS_Jackson_County_Meters|4152|tmerc|lat_0=44.253335127778 lon_0=-90.844296519444 k_0=1.0000353 x_0=27000 y_0=25000|9001
8162|NAD83(HARN) / WISCRS Jackson (ftUS)|NAD_1983_HARN_WISCRS_Jackson_County_Feet|4152|tmerc|lat_0=44.253335127778 lon_0=-90.844296519444 k_0=1.0000353 x_0=27000 y_0=24999.9998984|9003
8163|NAD83(HARN) / WISCRS Iron (m)|NAD_1983_HARN_WISCRS_Iron_County_Meters|4152|tmerc|lat_0=45.433333333333 lon_0=-90.255555555556 k_0=1.0000677153 x_0=220980.4419 y_0=0.0085|9001
8164|NAD83(HARN) / WISCRS Iron (ftUS)|NAD_1983_HARN_WISCRS_Iron_County_Feet|4152|tmerc|lat_0=45.433333333333 lon_0=-90.255555555556 k_0=1.0000677153 x_0=220980.44196088 y_0=0.0085344170688341|9003
8165|NAD83(HARN) / WISCRS Iowa (m)|NAD_1983_HARN_WISCRS_Iowa_County_Meters|4152|tmerc|lat_0=42.538888888889 lon_0=-90.161111111111 k_0=1.0000394961 x_0=113081.0261 y_0=0.0045|9001
8166|NAD83(HARN) / WISCRS Iowa (ftUS)|NAD_1983_HARN_WISCRS_Iowa_County_Feet|4152|tmerc|lat_0=42.538888888889 lon_0=-90.161111111111 k_0=1.0000394961 x_0=113081.02616205 y_0=0.0045720091440183|9003
8167|NAD83(HARN) / WISCRS Green Lake and Marquette (m)|NAD_1983_HARN_WISCRS_Green_Lake_and_Marquette_Meters|4152|lcc|lat_0=43.807000117778 lon_0=-89.241666666667 lat_1=43.807000117778 lat_2=43.807000117778 k_0=1.0000344057 x_0=150876.3018 y_0=79170.7795|9001
8168|NAD83(HARN) / WISCRS Green Lake and Marquette (ftUS)|NAD_1983_HARN_WISCRS_Green_Lake_and_Marquette_Feet|4152|lcc|lat_0=43.807000117778 lon_0=-89.241666666667 lat_1=43.807000117778 lat_2=43.807000117778 k_0=1.0000344057 x_0=150876.3017526 y_0=79170.779375159|9003
8169|NAD83(HARN) / WISCRS Green and Lafayette (m)|NAD_1983_HARN_WISCRS_Green_and_Lafayette_Meters|4152|lcc|lat_0=42.637562276944 lon_0=-89.838888888889 lat_1=42.637562276944 lat_2=42.637562276944 k_0=1.0000390487 x_0=170078.7403 y_0=45830.2947|9001
8170|NAD83(HARN) / WISCRS Green and Lafayette (ftUS)|NAD_1983_HARN_WISCRS_Green_and_Lafayette_Feet|4152|lcc|lat_0=42.637562276944 lon_0=-89.838888888889 lat_1=42.637562276944 lat_2=42.637562276944 k_0=1.0000390487 x_0=170078.74015748 y_0=45830.29484379|9003
8171|NAD83(HARN) / WISCRS Grant (m)|NAD_1983_HARN_WISCRS_Grant_County_Meters|4152|tmerc|lat_0=41.411111111111 lon_0=-90.8 k_0=1.0000349452 x_0=242316.4841 y_0=0.01|9001
8172|NAD83(HARN) / WISCRS Grant (ftUS)|NAD_1983_HARN_WISCRS_Grant_County_Feet|4152|tmerc|lat_0=41.411111111111 lon_0=-90.8 k_0=1.0000349452 x_0=242316.48402337 y_0=0.01005842011684|9003
8173|NAD83(HARN) / WISCRS Forest (m)|NAD_1983_HARN_WISCRS_Forest_County_Meters|4152|tmerc|lat_0=44.005555555556 lon_0=-88.633333333333 k_0=1.0000673004 x_0=275844.5533 y_0=0.0157|9001
8177|NAD83(HARN) / WISCRS Forest (ftUS)|NAD_1983_HARN_WISCRS_Forest_County_Feet|4152|tmerc|lat_0=44.005555555556 lon_0=-88.633333333333 k_0=1.0000673004 x_0=275844.55321311 y_0=0.015849631699263|9003
8179|NAD83(HARN) / WISCRS Dunn (m)|NAD_1983_HARN_WISCRS_Dunn_County_Meters|4152|tmerc|lat_0=44.408333333333 lon_0=-91.894444444444 k_0=1.0000410324 x_0=51816.104 y_0=0.003|9001
8180|NAD83(HARN) / WISCRS Dunn (ftUS)|NAD_1983_HARN_WISCRS_Dunn_County_Feet|4152|tmerc|lat_0=44.408333333333 lon_0=-91.894444444444 k_0=1.0000410324 x_0=51816.103937008 y_0=0.0030480060960122|9003
8181|NAD83(HARN) / WISCRS Douglas (m)|NAD_1983_HARN_WISCRS_Douglas_County_Meters|4152|tmerc|lat_0=45.883333333333 lon_0=-91.916666666667 k_0=1.0000385418 x_0=59131.3183 y_0=0.0041|9001
8182|NAD83(HARN) / WISCRS Douglas (ftUS)|NAD_1983_HARN_WISCRS_Douglas_County_Feet|4152|tmerc|lat_0=45.883333333333 lon_0=-91.916666666667 k_0=1.0000385418 x_0=59131.318262637 y_0=0.0039624079248159|9003
8184|NAD83(HARN) / WISCRS Door (m)|NAD_1983_HARN_WISCRS_Door_County_Meters|4152|tmerc|lat_0=44.4 lon_0=-87.272222222222 k_0=1.0000187521 x_0=158801.1176 y_0=0.0023|9001
8185|NAD83(HARN) / WISCRS Door (ftUS)|NAD_1983_HARN_WISCRS_Door_County_Feet|4152|tmerc|lat_0=44.4 lon_0=-87.272222222222 k_0=1.0000187521 x_0=158801.11760224 y_0=0.0024384048768098|9003
8187|NAD83(HARN) / WISCRS Dodge and Jefferson (m)|NAD_1983_HARN_WISCRS_Dodge_and_Jefferson_Meters|4152|tmerc|lat_0=41.472222222222 lon_0=-88.775 k_0=1.0000346418 x_0=263347.7263 y_0=0.0076|9001
8189|NAD83(HARN) / WISCRS Dodge and Jefferson (ftUS)|NAD_1983_HARN_WISCRS_Dodge_and_Jefferson_Feet|4152|tmerc|lat_0=41.472222222222 lon_0=-88.775 k_0=1.0000346418 x_0=263347.72639065 y_0=0.0076200152400305|9003
8191|NAD83(HARN) / WISCRS Dane (m)|NAD_1983_HARN_WISCRS_Dane_County_Meters|4152|lcc|lat_0=43.0695160375 lon_0=-89.422222222222 lat_1=43.0695160375 lat_2=43.0695160375 k_0=1.0000384786 x_0=247193.2944 y_0=146591.9896|9001
8193|NAD83(HARN) / WISCRS Dane (ftUS)|NAD_1983_HARN_WISCRS_Dane_County_Feet|4152|lcc|lat_0=43.0695160375 lon_0=-89.422222222222 lat_1=43.0695160375 lat_2=43.0695160375 k_0=1.0000384786 x_0=247193.29438659 y_0=146591.98963678|9003
8196|NAD83(HARN) / WISCRS Crawford (m)|NAD_1983_HARN_WISCRS_Crawford_County_Meters|4152|lcc|lat_0=43.200055605 lon_0=-90.938888888889 lat_1=43.200055605 lat_2=43.200055605 k_0=1.0000349151 x_0=113690.6274 y_0=53703.1201|9001
8197|NAD83(HARN) / WISCRS Crawford (ftUS)|NAD_1983_HARN_WISCRS_Crawford_County_Feet|4152|lcc|lat_0=43.200055605 lon_0=-90.938888888889 lat_1=43.200055605 lat_2=43.200055605 k_0=1.0000349151 x_0=113690.62738125 y_0=53703.12024384|9003
8198|NAD83(HARN) / WISCRS Columbia (m)|NAD_1983_HARN_WISCRS_Columbia_County_Meters|4152|lcc|lat_0=43.462546645833 lon_0=-89.394444444444 lat_1=43.462546645833 lat_2=43.462546645833 k_0=1.00003498 x_0=169164.3381 y_0=111569.6134|9001
8200|NAD83(HARN) / WISCRS Columbia (ftUS)|NAD_1983_HARN_WISCRS_Columbia_County_Feet|4152|lcc|lat_0=43.462546645833 lon_0=-89.394444444444 lat_1=43.462546645833 lat_2=43.462546645833 k_0=1.00003498 x_0=169164.33802388 y_0=111569.61351283|9003
8201|NAD83(HARN) / WISCRS Clark (m)|NAD_1983_HARN_WISCRS_Clark_County_Meters|4152|tmerc|lat_0=43.6 lon_0=-90.708333333333 k_0=1.0000463003 x_0=199949.1989 y_0=0.0086|9001
8202|NAD83(HARN) / WISCRS Clark (ftUS)|NAD_1983_HARN_WISCRS_Clark_County_Feet|4152|tmerc|lat_0=43.6 lon_0=-90.708333333333 k_0=1.0000463003 x_0=199949.198984 y_0=0.0085344170688341|9003
8203|NAD83(HARN) / WISCRS Chippewa (m)|NAD_1983_HARN_WISCRS_Chippewa_County_Meters|4152|lcc|lat_0=44.977856898611 lon_0=-91.294444444444 lat_1=44.977856898611 lat_2=44.977856898611 k_0=1.0000391127 x_0=60045.72 y_0=44091.4346|9001
8204|NAD83(HARN) / WISCRS Chippewa (ftUS)|NAD_1983_HARN_WISCRS_Chippewa_County_Feet|4152|lcc|lat_0=44.977856898611 lon_0=-91.294444444444 lat_1=44.977856898611 lat_2=44.977856898611 k_0=1.0000391127 x_0=60045.72009144 y_0=44091.434493269|9003
8205|NAD83(HARN) / WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (m)|NAD_1983_HARN_WISCRS_Calumet_Fond_du_Lac_Outagamie_and_Winnebago_Meters|4152|tmerc|lat_0=42.719444444444 lon_0=-88.5 k_0=1.0000286569 x_0=244754.8893 y_0=0.0049|9001
8206|NAD83(HARN) / WISCRS Calumet, Fond du Lac, Outagamie and Winnebago (ftUS)|NAD_1983_HARN_WISCRS_Calumet_Fond_du_Lac_Outagamie_and_Winnebago_Feet|4152|tmerc|lat_0=42.719444444444 lon_0=-88.5 k_0=1.0000286569 x_0=244754.88920498 y_0=0.0048768097536195|9003
8207|NAD83(HARN) / WISCRS Burnett (m)|NAD_1983_HARN_WISCRS_Burnett_County_Meters|4152|lcc|lat_0=45.898714865833 lon_0=-92.457777777778 lat_1=45.898714865833 lat_2=45.898714865833 k_0=1.0000383841 x_0=64008.1276 y_0=59445.9043|9001
8208|NAD83(HARN) / WISCRS Burnett (ftUS)|NAD_1983_HARN_WISCRS_Burnett_County_Feet|4152|lcc|lat_0=45.898714865833 lon_0=-92.457777777778 lat_1=45.898714865833 lat_2=45.898714865833 k_0=1.0000383841 x_0=64008.127711455 y_0=59445.904191008|9003
8209|NAD83(HARN) / WISCRS Buffalo (m)|NAD_1983_HARN_WISCRS_Buffalo_County_Meters|4152|tmerc|lat_0=43.481388888889 lon_0=-91.797222222222 k_0=1.0000382778 x_0=175260.3502 y_0=0.0048|9001
8210|NAD83(HARN) / WISCRS Buffalo (ftUS)|NAD_1983_HARN_WISCRS_Buffalo_County_Feet|4152|tmerc|lat_0=43.481388888889 lon_0=-91.797222222222 k_0=1.0000382778 x_0=175260.3502159 y_0=0.0048768097536195|9003
8212|NAD83(HARN) / WISCRS Brown (m)|NAD_1983_HARN_WISCRS_Brown_County_Meters|4152|tmerc|lat_0=43 lon_0=-88 k_0=1.00002 x_0=31600 y_0=4600|9001
8213|NAD83(HARN) / WISCRS Brown (ftUS)|NAD_1983_HARN_WISCRS_Brown_County_Feet|4152|tmerc|lat_0=43 lon_0=-88 k_0=1.00002 x_0=31599.9998984 y_0=4599.9998983998|9003
8214|NAD83(HARN) / WISCRS Bayfield (m)|NAD_1983_HARN_WISCRS_Bayfield_County_Meters|4152|lcc|lat_0=46.669648377222 lon_0=-91.152777777778 lat_1=46.669648377222 lat_2=46.669648377222 k_0=1.0000331195 x_0=228600.4575 y_0=148551.4837|9001
8216|NAD83(HARN) / WISCRS Bayfield (ftUS)|NAD_1983_HARN_WISCRS_Bayfield_County_Feet|4152|lcc|lat_0=46.669648377222 lon_0=-91.152777777778 lat_1=46.669648377222 lat_2=46.669648377222 k_0=1.0000331195 x_0=228600.45750572 y_0=148551.48356617|9003
8218|NAD83(HARN) / WISCRS Barron (m)|NAD_1983_HARN_WISCRS_Barron_County_Meters|4152|tmerc|lat_0=45.133333333333 lon_0=-91.85 k_0=1.0000486665 x_0=93150 y_0=0.0029|9001
8220|NAD83(HARN) / WISCRS Barron (ftUS)|NAD_1983_HARN_WISCRS_Barron_County_Feet|4152|tmerc|lat_0=45.133333333333 lon_0=-91.85 k_0=1.0000486665 x_0=93150 y_0=0.0030480060960122|9003
8222|NAD83(HARN) / WISCRS Ashland (m)|NAD_1983_HARN_WISCRS_Ashland_County_Meters|4152|tmerc|lat_0=45.706111111111 lon_0=-90.622222222222 k_0=1.0000495683 x_0=172821.9461 y_0=0.0017|9001
8224|NAD83(HARN) / WISCRS Ashland (ftUS)|NAD_1983_HARN_WISCRS_Ashland_County_Feet|4152|tmerc|lat_0=45.706111111111 lon_0=-90.622222222222 k_0=1.0000495683 x_0=172821.94594869 y_0=0.0018288036576073|9003
8225|NAD83(HARN) / WISCRS Adams and Juneau (m)|NAD_1983_HARN_WISCRS_Adams_and_Juneau_Meters|4152|tmerc|lat_0=43.366666666667 lon_0=-90 k_0=1.0000365285 x_0=147218.6942 y_0=0.0037|9001
8226|NAD83(HARN) / WISCRS Adams and Juneau (ftUS)|NAD_1983_HARN_WISCRS_Adams_and_Juneau_Feet|4152|tmerc|lat_0=43.366666666667 lon_0=-90 k_0=1.0000365285 x_0=147218.69413259 y_0=0.0036576073152146|9003
8311|NAD83(2011) / Oregon Burns-Harper zone (m)|OCRS_Burns-Harper_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=43.5 lon_0=-117.66666666667 k_0=1.00014 x_0=90000|9001
8312|NAD83(2011) / Oregon Burns-Harper zone (ft)|OCRS_Burns-Harper_NAD_1983_2011_TM_Ft_Intl|6318|tmerc|lat_0=43.5 lon_0=-117.66666666667 k_0=1.00014 x_0=90000.00001488|9002
8313|NAD83(2011) / Oregon Canyon City-Burns zone (m)|OCRS_Canyon_City-Burns_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=43.5 lon_0=-119 k_0=1.00022 x_0=20000|9001
8314|NAD83(2011) / Oregon Canyon City-Burns zone (ft)|OCRS_Canyon_City-Burns_NAD_1983_2011_TM_Ft_Intl|6318|tmerc|lat_0=43.5 lon_0=-119 k_0=1.00022 x_0=19999.99999992|9002
8315|NAD83(2011) / Oregon Coast Range North zone (m)|OCRS_Coast_Range_North_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=45.583333333333 lon_0=-123.41666666667 lat_1=45.583333333333 lat_2=45.583333333333 k_0=1.000045 x_0=30000 y_0=20000|9001
8316|NAD83(2011) / Oregon Coast Range North zone (ft)|OCRS_Coast_Range_North_NAD_1983_2011_LCC_Ft_Intl|6318|lcc|lat_0=45.583333333333 lon_0=-123.41666666667 lat_1=45.583333333333 lat_2=45.583333333333 k_0=1.000045 x_0=30000.00001512 y_0=19999.99999992|9002
8317|NAD83(2011) / Oregon Dayville-Prairie City zone (m)|OCRS_Dayville-Prairie_City_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=44.25 lon_0=-119.63333333333 k_0=1.00012 x_0=20000|9001
8318|NAD83(2011) / Oregon Dayville-Prairie City zone (ft)|OCRS_Dayville-Prairie_City_NAD_1983_2011_TM_Ft_Intl|6318|tmerc|lat_0=44.25 lon_0=-119.63333333333 k_0=1.00012 x_0=19999.99999992|9002
8319|NAD83(2011) / Oregon Denio-Burns zone (m)|OCRS_Denio-Burns_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=41.75 lon_0=-118.41666666667 k_0=1.00019 x_0=80000|9001
8320|NAD83(2011) / Oregon Denio-Burns zone (ft)|OCRS_Denio-Burns_NAD_1983_2011_TM_Ft_Intl|6318|tmerc|lat_0=41.75 lon_0=-118.41666666667 k_0=1.00019 x_0=79999.99999968|9002
8321|NAD83(2011) / Oregon Halfway zone (m)|OCRS_Halfway_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=45.25 lon_0=-117.25 lat_1=45.25 lat_2=45.25 k_0=1.000085 x_0=40000 y_0=70000|9001
8322|NAD83(2011) / Oregon Halfway zone (ft)|OCRS_Halfway_NAD_1983_2011_LCC_Ft_Intl|6318|lcc|lat_0=45.25 lon_0=-117.25 lat_1=45.25 lat_2=45.25 k_0=1.000085 x_0=39999.99999984 y_0=70000.00001496|9002
8323|NAD83(2011) / Oregon Medford-Diamond Lake zone (m)|OCRS_Medford-Diamond_Lake_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=42 lon_0=-122.25 lat_1=42 lat_2=42 k_0=1.00004 x_0=60000 y_0=-60000|9001
8324|NAD83(2011) / Oregon Medford-Diamond Lake zone (ft)|OCRS_Medford-Diamond_Lake_NAD_1983_2011_LCC_Ft_Intl|6318|lcc|lat_0=42 lon_0=-122.25 lat_1=42 lat_2=42 k_0=1.00004 x_0=59999.99999976 y_0=-59999.99999976|9002
8325|NAD83(2011) / Oregon Mitchell zone (m)|OCRS_Mitchell_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=47 lon_0=-120.25 lat_1=47 lat_2=47 k_0=0.99927 x_0=30000 y_0=290000|9001
8326|NAD83(2011) / Oregon Mitchell zone (ft)|OCRS_Mitchell_NAD_1983_2011_LCC_Ft_Intl|6318|lcc|lat_0=47 lon_0=-120.25 lat_1=47 lat_2=47 k_0=0.99927 x_0=30000.00001512 y_0=290000.00001408|9002
8327|NAD83(2011) / Oregon North Central zone (m)|OCRS_North_Central_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=46.166666666667 lon_0=-120.5 lat_1=46.166666666667 lat_2=46.166666666667 x_0=100000 y_0=140000|9001
8328|NAD83(2011) / Oregon North Central zone (ft)|OCRS_North_Central_NAD_1983_2011_LCC_Ft_Intl|6318|lcc|lat_0=46.166666666667 lon_0=-120.5 lat_1=46.166666666667 lat_2=46.166666666667 x_0=99999.9999996 y_0=139999.99999944|9002
8329|NAD83(2011) / Oregon Ochoco Summit zone (m)|OCRS_Ochoco_Summit_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=43.5 lon_0=-120.5 lat_1=43.5 lat_2=43.5 k_0=1.00006 x_0=40000 y_0=-80000|9001
8330|NAD83(2011) / Oregon Ochoco Summit zone (ft)|OCRS_Ochoco_Summit_NAD_1983_2011_LCC_Ft_Intl|6318|lcc|lat_0=43.5 lon_0=-120.5 lat_1=43.5 lat_2=43.5 k_0=1.00006 x_0=39999.99999984 y_0=-79999.99999968|9002
8331|NAD83(2011) / Oregon Owyhee zone (m)|OCRS_Owyhee_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=41.75 lon_0=-117.58333333333 k_0=1.00018 x_0=70000|9001
8332|NAD83(2011) / Oregon Owyhee zone (ft)|OCRS_Owyhee_NAD_1983_2011_TM_Ft_Intl|6318|tmerc|lat_0=41.75 lon_0=-117.58333333333 k_0=1.00018 x_0=70000.00001496|9002
8333|NAD83(2011) / Oregon Pilot Rock-Ukiah zone (m)|OCRS_Pilot_Rock-Ukiah_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=46.166666666667 lon_0=-119 lat_1=46.166666666667 lat_2=46.166666666667 k_0=1.000025 x_0=50000 y_0=130000|9001
8334|NAD83(2011) / Oregon Pilot Rock-Ukiah zone (ft)|OCRS_Pilot_Rock-Ukiah_NAD_1983_2011_LCC_Ft_Intl|6318|lcc|lat_0=46.166666666667 lon_0=-119 lat_1=46.166666666667 lat_2=46.166666666667 k_0=1.000025 x_0=50000.00001504 y_0=130000.00001472|9002
8335|NAD83(2011) / Oregon Prairie City-Brogan zone (m)|OCRS_Prairie_City-Brogan_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=44 lon_0=-118 lat_1=44 lat_2=44 k_0=1.00017 x_0=60000|9001
8336|NAD83(2011) / Oregon Prairie City-Brogan zone (ft)|OCRS_Prairie_City-Brogan_NAD_1983_2011_LCC_Ft_Intl|6318|lcc|lat_0=44 lon_0=-118 lat_1=44 lat_2=44 k_0=1.00017 x_0=59999.99999976|9002
8337|NAD83(2011) / Oregon Riley-Lakeview zone (m)|OCRS_Riley-Lakeview_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=41.75 lon_0=-120.33333333333 k_0=1.000215 x_0=70000|9001
8338|NAD83(2011) / Oregon Riley-Lakeview zone (ft)|OCRS_Riley-Lakeview_NAD_1983_2011_TM_Ft_Intl|6318|tmerc|lat_0=41.75 lon_0=-120.33333333333 k_0=1.000215 x_0=70000.00001496|9002
8339|NAD83(2011) / Oregon Siskiyou Pass zone (m)|OCRS_Siskiyou_Pass_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=42.5 lon_0=-122.58333333333 lat_1=42.5 lat_2=42.5 k_0=1.00015 x_0=10000 y_0=60000|9001
8340|NAD83(2011) / Oregon Siskiyou Pass zone (ft)|OCRS_Siskiyou_Pass_NAD_1983_2011_LCC_Ft_Intl|6318|lcc|lat_0=42.5 lon_0=-122.58333333333 lat_1=42.5 lat_2=42.5 k_0=1.00015 x_0=10000.0000152 y_0=59999.99999976|9002
8341|NAD83(2011) / Oregon Ukiah-Fox zone (m)|OCRS_Ukiah-Fox_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=45.25 lon_0=-119 lat_1=45.25 lat_2=45.25 k_0=1.00014 x_0=30000 y_0=90000|9001
8342|NAD83(2011) / Oregon Ukiah-Fox zone (ft)|OCRS_Ukiah-Fox_NAD_1983_2011_LCC_Ft_Intl|6318|lcc|lat_0=45.25 lon_0=-119 lat_1=45.25 lat_2=45.25 k_0=1.00014 x_0=30000.00001512 y_0=90000.00001488|9002
8343|NAD83(2011) / Oregon Wallowa zone (m)|OCRS_Wallowa_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=45.25 lon_0=-117.5 k_0=1.000195 x_0=60000|9001
8344|NAD83(2011) / Oregon Wallowa zone (ft)|OCRS_Wallowa_NAD_1983_2011_TM_Ft_Intl|6318|tmerc|lat_0=45.25 lon_0=-117.5 k_0=1.000195 x_0=59999.99999976|9002
8345|NAD83(2011) / Oregon Warner Highway zone (m)|OCRS_Warner_Highway_NAD_1983_2011_LCC_Meters|6318|lcc|lat_0=42.5 lon_0=-120 lat_1=42.5 lat_2=42.5 k_0=1.000245 x_0=40000 y_0=60000|9001
8346|NAD83(2011) / Oregon Warner Highway zone (ft)|OCRS_Warner_Highway_NAD_1983_2011_LCC_Ft_Intl|6318|lcc|lat_0=42.5 lon_0=-120 lat_1=42.5 lat_2=42.5 k_0=1.000245 x_0=39999.99999984 y_0=59999.99999976|9002
8347|NAD83(2011) / Oregon Willamette Pass zone (m)|OCRS_Willamette_Pass_NAD_1983_2011_TM_Meters|6318|tmerc|lat_0=43 lon_0=-122 k_0=1.000223 x_0=20000|9001
8348|NAD83(2011) / Oregon Willamette Pass zone (ft)|OCRS_Willamette_Pass_NAD_1983_2011_TM_Ft_Intl|6318|tmerc|lat_0=43 lon_0=-122 k_0=1.000223 x_0=19999.99999992|9002
8352|S-JTSK [JTSK03] / Krovak|S-JTSK_[JTSK03]_Krovak|8351|krovak_south|lat_0=49.5 lon_0=24.833333333333 alpha=30.288139752778 lat_ts=78.5 k_0=0.9999|9001
8353|S-JTSK [JTSK03] / Krovak East North|S-JTSK_[JTSK03]_Krovak_East_North|8351|krovak|lat_0=49.5 lon_0=24.833333333333 alpha=30.288139752778 lat_ts=78.5 k_0=0.9999|9001
8379|NAD83 / NCRS Las Vegas (m)|NAD_1983_NCRS_Las_Vegas_(m)|4269|tmerc|lat_0=36.25 lon_0=-114.96666666667 k_0=1.0001 x_0=100000 y_0=200000|9001
8380|NAD83 / NCRS Las Vegas (ftUS)|NAD_1983_NCRS_Las_Vegas_(ftUS)|4269|tmerc|lat_0=36.25 lon_0=-114.96666666667 k_0=1.0001 x_0=99999.99998984 y_0=200000.00001016|9003
8381|NAD83 / NCRS Las Vegas high (m)|NAD_1983_NCRS_Las_Vegas_high_(m)|4269|tmerc|lat_0=36.25 lon_0=-114.96666666667 k_0=1.000135 x_0=300000 y_0=400000|9001
8382|NAD83 / NCRS Las Vegas high (ftUS)|NAD_1983_NCRS_Las_Vegas_high_(ftUS)|4269|tmerc|lat_0=36.25 lon_0=-114.96666666667 k_0=1.000135 x_0=300000 y_0=399999.99998984|9003
8383|NAD83(2011) / NCRS Las Vegas (m)|NAD_1983_(2011)_NCRS_Las_Vegas_(m)|6318|tmerc|lat_0=36.25 lon_0=-114.96666666667 k_0=1.0001 x_0=100000 y_0=200000|9001
8384|NAD83(2011) / NCRS Las Vegas (ftUS)|NAD_1983_(2011)_NCRS_Las_Vegas_(ftUS)|6318|tmerc|lat_0=36.25 lon_0=-114.96666666667 k_0=1.0001 x_0=99999.99998984 y_0=200000.00001016|9003
8385|NAD83(2011) / NCRS Las Vegas high (m)|NAD_1983_(2011)_NCRS_Las_Vegas_high_(m)|6318|tmerc|lat_0=36.25 lon_0=-114.96666666667 k_0=1.000135 x_0=300000 y_0=400000|9001
8387|NAD83(2011) / NCRS Las Vegas high (ftUS)|NAD_1983_(2011)_NCRS_Las_Vegas_high_(ftUS)|6318|tmerc|lat_0=36.25 lon_0=-114.96666666667 k_0=1.000135 x_0=300000 y_0=399999.99998984|9003
8391|GDA94 / WEIPA94|GDA_1994_WEIPA94|4283|tmerc|lon_0=141 k_0=0.999929 x_0=300000 y_0=2000000|9001
8395|ETRS89 / Gauss-Kruger CM 9E|ETRS_1989_GK_CM_9E|4258|tmerc|lon_0=9 x_0=500000|9001
8433|Macao 1920 / Macao Grid|Macao_1920_Macao_Grid|8428|tmerc|lat_0=22.212397222222 lon_0=113.53646944444 x_0=20000 y_0=20000|9001|Y
8441|Tananarive / Laborde Grid|Tananarive_1925_Laborde_Grid|4297|labrd|lat_0=-18.9 lon_0=46.437229166667 alpha=18.9 k_0=0.9995 x_0=400000 y_0=800000|9001|Y
8455|RGTAAF07 / UTM zone 53S|RGTAAF07_UTM_Zone_53S|7073|tmerc|lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|9001
8456|RGTAAF07 / UTM zone 54S|RGTAAF07_UTM_Zone_54S|7073|tmerc|lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|9001
8518|NAD83(2011) / KS RCS zone 1|NAD_1983_2011_KS_RCS_Zone_1|6318|tmerc|lat_0=37.5 lon_0=-101.6 k_0=1.000156 x_0=457200.91440183|9003
8519|NAD83(2011) / KS RCS zone 2|NAD_1983_2011_KS_RCS_Zone_2|6318|tmerc|lat_0=37.5 lon_0=-100.95 k_0=1.000134 x_0=762001.52400305|9003
8520|NAD83(2011) / KS RCS zone 3|NAD_1983_2011_KS_RCS_Zone_3|6318|tmerc|lat_0=37.5 lon_0=-100.35 k_0=1.000116 x_0=1066802.1336043|9003
8521|NAD83(2011) / KS RCS zone 4|NAD_1983_2011_KS_RCS_Zone_4|6318|tmerc|lat_0=37.5 lon_0=-99.45 k_0=1.000082 x_0=1371602.7432055|9003
8522|NAD83(2011) / KS RCS zone 5|NAD_1983_2011_KS_RCS_Zone_5|6318|tmerc|lat_0=37.5 lon_0=-98.666666666667 k_0=1.000078 x_0=1676403.3528067|9003
8523|NAD83(2011) / KS RCS zone 6|NAD_1983_2011_KS_RCS_Zone_6|6318|tmerc|lat_0=37.5 lon_0=-98.15 k_0=1.000068 x_0=1981203.9624079|9003
8524|NAD83(2011) / KS RCS zone 7|NAD_1983_2011_KS_RCS_Zone_7|6318|tmerc|lat_0=37.5 lon_0=-97.333333333333 k_0=1.000049 x_0=2286004.5720091|9003
8525|NAD83(2011) / KS RCS zone 8|NAD_1983_2011_KS_RCS_Zone_8|6318|lcc|lat_0=39.166666666667 lon_0=-96.5 lat_1=39.166666666667 lat_2=39.166666666667 k_0=1.000044 x_0=2590805.1816104 y_0=182880.36576073|9003
8526|NAD83(2011) / KS RCS zone 9|NAD_1983_2011_KS_RCS_Zone_9|6318|lcc|lat_0=38.5 lon_0=-96.5 lat_1=38.5 lat_2=38.5 k_0=1.00005 x_0=2895605.7912116 y_0=91440.182880366|9003
8527|NAD83(2011) / KS RCS zone 10|NAD_1983_2011_KS_RCS_Zone_10|6318|lcc|lat_0=39.633333333333 lon_0=-95.75 lat_1=39.633333333333 lat_2=39.633333333333 k_0=1.00004 x_0=3200406.4008128 y_0=213360.42672085|9003
8528|NAD83(2011) / KS RCS zone 11|NAD_1983_2011_KS_RCS_Zone_11|6318|lcc|lat_0=39.1 lon_0=-95.25 lat_1=39.1 lat_2=39.1 k_0=1.000033 x_0=3505207.010414 y_0=182880.36576073|9003
8529|NAD83(2011) / KS RCS zone 12|NAD_1983_2011_KS_RCS_Zone_12|6318|tmerc|lat_0=36.75 lon_0=-101.41666666667 k_0=1.00014 x_0=3810007.6200152|9003
8531|NAD83(2011) / KS RCS zone 13|NAD_1983_2011_KS_RCS_Zone_13|6318|tmerc|lat_0=36.75 lon_0=-100.4 k_0=1.000109 x_0=4114808.2296165|9003
8533|NAD83(2011) / KS RCS zone 14|NAD_1983_2011_KS_RCS_Zone_14|6318|tmerc|lat_0=36.75 lon_0=-99.666666666667 k_0=1.000097 x_0=4419608.8392177|9003
8534|NAD83(2011) / KS RCS zone 15|NAD_1983_2011_KS_RCS_Zone_15|6318|tmerc|lat_0=36.75 lon_0=-99.2 k_0=1.000087 x_0=4724409.4488189|9003
8535|NAD83(2011) / KS RCS zone 16|NAD_1983_2011_KS_RCS_Zone_16|6318|tmerc|lat_0=36.75 lon_0=-98.55 k_0=1.000069 x_0=5029210.0584201|9003
8536|NAD83(2011) / KS RCS zone 17|NAD_1983_2011_KS_RCS_Zone_17|6318|lcc|lat_0=37.766666666667 lon_0=-97.5 lat_1=37.766666666667 lat_2=37.766666666667 k_0=1.000059 x_0=5334010.6680213 y_0=121920.24384049|9003
8538|NAD83(2011) / KS RCS zone 18|NAD_1983_2011_KS_RCS_Zone_18|6318|lcc|lat_0=37.183333333333 lon_0=-97.5 lat_1=37.183333333333 lat_2=37.183333333333 k_0=1.000055 x_0=5638811.2776226 y_0=60960.121920244|9003
8539|NAD83(2011) / KS RCS zone 19|NAD_1983_2011_KS_RCS_Zone_19|6318|tmerc|lat_0=36.75 lon_0=-95.966666666667 k_0=1.000034 x_0=5943611.8872238|9003
8540|NAD83(2011) / KS RCS zone 20|NAD_1983_2011_KS_RCS_Zone_20|6318|tmerc|lat_0=36.75 lon_0=-95.083333333333 k_0=1.000031 x_0=6248412.496825|9003
8677|MGI 1901 / Balkans zone 5|MGI_1901_Balkans_zone_5|3906|tmerc|lon_0=15 k_0=0.9999 x_0=5500000|9001
8678|MGI 1901 / Balkans zone 6|MGI_1901_Balkans_zone_6|3906|tmerc|lon_0=18 k_0=0.9999 x_0=6500000|9001
8679|MGI 1901 / Balkans zone 8|MGI_1901_Balkans_zone_8|3906|tmerc|lon_0=24 k_0=0.9999 x_0=8500000|9001
8682|SRB_ETRS89 / UTM zone 34N|SRB_ETRS89_UTM_zone_34N|8685|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
8686|MGI 1901 / Slovenia Grid|MGI_1901_Slovenia_Grid|3906|tmerc|lon_0=15 k_0=0.9999 x_0=500000|9001
8687|Slovenia 1996 / UTM zone 33N|Slovenia_1996_UTM_Zone_33N|4765|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
8692|NAD83(MA11) / UTM zone 54N|NAD_1983_MA11_UTM_Zone_54N|6325|tmerc|lon_0=141 k_0=0.9996 x_0=500000|9001
8693|NAD83(MA11) / UTM zone 55N|NAD_1983_MA11_UTM_Zone_55N|6325|tmerc|lon_0=147 k_0=0.9996 x_0=500000|9001
8826|NAD83 / Idaho Transverse Mercator|NAD_1983_Idaho_TM|4269|tmerc|lat_0=42 lon_0=-114 k_0=0.9996 x_0=2500000 y_0=1200000|9001
8836|MTRF-2000 / UTM zone 36N|MTRF-2000_UTM_zone_36N|8818|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001
8837|MTRF-2000 / UTM zone 37N|MTRF-2000_UTM_zone_37N|8818|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
8838|MTRF-2000 / UTM zone 38N|MTRF-2000_UTM_zone_38N|8818|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
8839|MTRF-2000 / UTM zone 39N|MTRF-2000_UTM_zone_39N|8818|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
8840|MTRF-2000 / UTM zone 40N|MTRF-2000_UTM_zone_40N|8818|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
8857|WGS 84 / Equal Earth Greenwich|WGS_1984_Equal_Earth_Greenwich|4326|eqearth||9001
8858|WGS 84 / Equal Earth Americas|WGS_1984_Equal_Earth_Americas|4326|eqearth|lon_0=-90|9001
8859|WGS 84 / Equal Earth Asia-Pacific|WGS_1984_Equal_Earth_Asia_Pacific|4326|eqearth|lon_0=150|9001
8903|RGWF96 / UTM zone 1S|RGWF96_UTM_Zone_1S|8900|tmerc|lon_0=-177 k_0=0.9996 x_0=500000 y_0=10000000|9001
8908|CR-SIRGAS / CRTM05|CR-SIRGAS_CRTM05|8907|tmerc|lon_0=-84 k_0=0.9999 x_0=500000|9001
8909|CR-SIRGAS / UTM zone 16N|CR-SIRGAS_UTM_Zone_16N|8907|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
8910|CR-SIRGAS / UTM zone 17N|CR-SIRGAS_UTM_Zone_17N|8907|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
8950|SIRGAS-Chile 2010 / UTM zone 18S|SIRGAS-Chile_2010_UTM_Zone_18S|8949|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
8951|SIRGAS-Chile 2010 / UTM zone 19S|SIRGAS-Chile_2010_UTM_Zone_19S|8949|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
9039|ISN2016 / LAEA Europe|ISN2016_LAEA_Europe|8086|laea|lat_0=52 lon_0=10 x_0=4321000 y_0=3210000|9001|Y
9040|ISN2016 / LCC Europe|ISN2016_LCC_Europe|8086|lcc|lat_0=52 lon_0=10 lat_1=35 lat_2=65 x_0=4000000 y_0=2800000|9001|Y
9141|KOSOVAREF01 / Balkans zone 7|KOSOVAREF01_Balkans_Zone_7|9140|tmerc|lon_0=21 k_0=0.9999 x_0=7500000|9001
9149|SIRGAS-Chile 2013 / UTM zone 18S|SIRGAS-Chile_2013_UTM_Zone_18S|9148|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
9150|SIRGAS-Chile 2013 / UTM zone 19S|SIRGAS-Chile_2013_UTM_Zone_19S|9148|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
9154|SIRGAS-Chile 2016 / UTM zone 18S|SIRGAS-Chile_2016_UTM_Zone_18S|9153|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
9155|SIRGAS-Chile 2016 / UTM zone 19S|SIRGAS-Chile_2016_UTM_Zone_19S|9153|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
9156|RSAO13 / UTM zone 32S|RSAO13_UTM_Zone_32S|8699|tmerc|lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|9001
9157|RSAO13 / UTM zone 33S|RSAO13_UTM_Zone_33S|8699|tmerc|lon_0=15 k_0=0.9996 x_0=500000 y_0=10000000|9001
9158|RSAO13 / UTM zone 34S|RSAO13_UTM_Zone_34S|8699|tmerc|lon_0=21 k_0=0.9996 x_0=500000 y_0=10000000|9001
9159|RSAO13 / TM 12 SE|RSAO13_TM_12_SE|8699|tmerc|lon_0=12 k_0=0.9996 x_0=500000 y_0=10000000|9001
9191|WGS 84 / NIWA Albers|WGS_1984_NIWA_Albers|4326|aea|lat_0=-40 lon_0=175 lat_1=-50 lat_2=-30|9001|N
9205|VN-2000 / TM-3 103-00|VN-2000_TM-3_103-00|4756|tmerc|lon_0=103 k_0=0.9999 x_0=500000|9001
9206|VN-2000 / TM-3 104-00|VN-2000_TM-3_104-00|4756|tmerc|lon_0=104 k_0=0.9999 x_0=500000|9001
9207|VN-2000 / TM-3 104-30|VN-2000_TM-3_104-30|4756|tmerc|lon_0=104.5 k_0=0.9999 x_0=500000|9001
9208|VN-2000 / TM-3 104-45|VN-2000_TM-3_104-45|4756|tmerc|lon_0=104.75 k_0=0.9999 x_0=500000|9001
9209|VN-2000 / TM-3 105-30|VN-2000_TM-3_105-30|4756|tmerc|lon_0=105.5 k_0=0.9999 x_0=500000|9001
9210|VN-2000 / TM-3 105-45|VN-2000_TM-3_105-45|4756|tmerc|lon_0=105.75 k_0=0.9999 x_0=500000|9001
9211|VN-2000 / TM-3 106-00|VN-2000_TM-3_106-00|4756|tmerc|lon_0=106 k_0=0.9999 x_0=500000|9001
9212|VN-2000 / TM-3 106-15|VN-2000_TM-3_106-15|4756|tmerc|lon_0=106.25 k_0=0.9999 x_0=500000|9001
9213|VN-2000 / TM-3 106-30|VN-2000_TM-3_106-30|4756|tmerc|lon_0=106.5 k_0=0.9999 x_0=500000|9001
9214|VN-2000 / TM-3 107-00|VN-2000_TM-3_107-00|4756|tmerc|lon_0=107 k_0=0.9999 x_0=500000|9001
9215|VN-2000 / TM-3 107-15|VN-2000_TM-3_107-15|4756|tmerc|lon_0=107.25 k_0=0.9999 x_0=500000|9001
9216|VN-2000 / TM-3 107-30|VN-2000_TM-3_107-30|4756|tmerc|lon_0=107.5 k_0=0.9999 x_0=500000|9001
9217|VN-2000 / TM-3 108-15|VN-2000_TM-3_108-15|4756|tmerc|lon_0=108.25 k_0=0.9999 x_0=500000|9001
9218|VN-2000 / TM-3 108-30|VN-2000_TM-3_108-30|4756|tmerc|lon_0=108.5 k_0=0.9999 x_0=500000|9001
9221|Hartebeesthoek94 / ZAF BSU Albers 25E|Hartebeesthoek94_ZAF_BSU_Albers_25E|4148|aea|lat_0=-30 lon_0=25 lat_1=-38 lat_2=-22 x_0=1400000 y_0=1300000|9001|NY
9222|Hartebeesthoek94 / ZAF BSU Albers 44E|Hartebeesthoek94_ZAF_BSU_Albers_44E|4148|aea|lat_0=-42 lon_0=44 lat_1=-50 lat_2=-34 x_0=1200000 y_0=1300000|9001|NY
9249|Tapi Aike / Argentina 1|Tapi_Aike_Argentina_1|9248|tmerc|lat_0=-90 lon_0=-72 x_0=1500000|9001|Y
9250|Tapi Aike / Argentina 2|Tapi_Aike_Argentina_2|9248|tmerc|lat_0=-90 lon_0=-69 x_0=2500000|9001|Y
9252|MMN / Argentina 2|MMN_Argentina_2|9251|tmerc|lat_0=-90 lon_0=-69 x_0=2500000|9001|Y
9254|MMS / Argentina 2|MMS_Argentina_2|9253|tmerc|lat_0=-90 lon_0=-69 x_0=2500000|9001|Y
9265|POSGAR 2007 / UTM zone 19S|POSGAR_2007_UTM_zone_19S|5340|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
9271|MGI / Austria West|MGI_Austria_West|4312|tmerc|lon_0=10.333333333333|9001|Y
9272|MGI / Austria Central|MGI_Austria_Central|4312|tmerc|lon_0=13.333333333333|9001|Y
9273|MGI / Austria East|MGI_Austria_East|4312|tmerc|lon_0=16.333333333333|9001|Y
9284|Pampa del Castillo / Argentina 1|Pampa_del_Castillo_Argentina_1|4161|tmerc|lat_0=-90 lon_0=-72 x_0=1500000|9001|Y
9285|Pampa del Castillo / Argentina 3|Pampa_del_Castillo_Argentina_3|4161|tmerc|lat_0=-90 lon_0=-66 x_0=3500000|9001|Y
9295|ONGD17 / UTM zone 39N|ONGD17_UTM_Zone_39N|9294|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
9296|ONGD17 / UTM zone 40N|ONGD17_UTM_Zone_40N|9294|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
9297|ONGD17 / UTM zone 41N|ONGD17_UTM_Zone_41N|9294|tmerc|lon_0=63 k_0=0.9996 x_0=500000|9001
9300|HS2 Survey Grid|HS2_Survey_Grid|9299|tmerc|lat_0=52.3 lon_0=-1.5 x_0=198873.0046 y_0=375064.3871|9001
9311|NAD27 / US National Atlas Equal Area||4267|laea|lat_0=45 lon_0=-100|9001
9354|WGS 84 / IBCSO Polar Stereographic|WGS_1984_IBCSO_Polar_Stereographic|4326|stere|lat_0=-90 lat_ts=-65|9001|n
9356|KSA-GRF17 / UTM zone 36N|KSA-GRF17_UTM_zone_36N|9333|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001
9357|KSA-GRF17 / UTM zone 37N|KSA-GRF17_UTM_zone_37N|9333|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
9358|KSA-GRF17 / UTM zone 38N|KSA-GRF17_UTM_zone_38N|9333|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
9359|KSA-GRF17 / UTM zone 39N|KSA-GRF17_UTM_zone_39N|9333|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
9360|KSA-GRF17 / UTM zone 40N|KSA-GRF17_UTM_zone_40N|9333|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
9367|TPEN11 Grid|TPEN11_Grid|9364|tmerc|lat_0=53.5 lon_0=-2.25 x_0=203252.175 y_0=407512.765|9001
9373|MML07 Grid|MML07_Grid|9372|tmerc|lat_0=52.45 lon_0=-0.85 x_0=49350.157 y_0=108398.212|9001
9377|MAGNA-SIRGAS / Origen-Nacional|MAGNA-SIRGAS_Origen-Nacional|4686|tmerc|lat_0=4 lon_0=-73 k_0=0.9992 x_0=5000000 y_0=2000000|9001|Y
9387|AbInvA96_2020 Grid|AbInvA96_2020_Grid|9384|tmerc|lat_0=57.4 lon_0=-3.2 x_0=155828.702 y_0=115225.707|9001
9391|BGS2005 / UTM zone 35N|BGS2005_UTM_zone_35N|7798|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001
9404|PN68 / UTM zone 27N|PN68_UTM_zone_27N|9403|tmerc|lon_0=-21 k_0=0.9996 x_0=500000|9001
9405|PN68 / UTM zone 28N|PN68_UTM_zone_28N|9403|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
9406|PN84 / UTM zone 27N|PN84_UTM_zone_27N|4728|tmerc|lon_0=-21 k_0=0.9996 x_0=500000|9001
9407|PN84 / UTM zone 28N|PN84_UTM_zone_28N|4728|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
9456|GBK19 Grid|GBK19_Grid|9453|tmerc|lat_0=55.75 lon_0=-4.35 x_0=93720.394 y_0=113870.493|9001
9473|GDA2020 / Australian Albers|GDA2020_Australian_Albers|7844|aea|lon_0=132 lat_1=-36 lat_2=-18|9001|N
9476|SRGI2013 / UTM zone 46N|SRGI2013_UTM_zone_46N|9470|tmerc|lon_0=93 k_0=0.9996 x_0=500000|9001
9477|SRGI2013 / UTM zone 47N|SRGI2013_UTM_zone_47N|9470|tmerc|lon_0=99 k_0=0.9996 x_0=500000|9001
9478|SRGI2013 / UTM zone 48N|SRGI2013_UTM_zone_48N|9470|tmerc|lon_0=105 k_0=0.9996 x_0=500000|9001
9479|SRGI2013 / UTM zone 49N|SRGI2013_UTM_zone_49N|9470|tmerc|lon_0=111 k_0=0.9996 x_0=500000|9001
9480|SRGI2013 / UTM zone 50N|SRGI2013_UTM_zone_50N|9470|tmerc|lon_0=117 k_0=0.9996 x_0=500000|9001
9481|SRGI2013 / UTM zone 51N|SRGI2013_UTM_zone_51N|9470|tmerc|lon_0=123 k_0=0.9996 x_0=500000|9001
9482|SRGI2013 / UTM zone 52N|SRGI2013_UTM_zone_52N|9470|tmerc|lon_0=129 k_0=0.9996 x_0=500000|9001
9487|SRGI2013 / UTM zone 47S|SRGI2013_UTM_zone_47S|9470|tmerc|lon_0=99 k_0=0.9996 x_0=500000 y_0=10000000|9001
9488|SRGI2013 / UTM zone 48S|SRGI2013_UTM_zone_48S|9470|tmerc|lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|9001
9489|SRGI2013 / UTM zone 49S|SRGI2013_UTM_zone_49S|9470|tmerc|lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|9001
9490|SRGI2013 / UTM zone 50S|SRGI2013_UTM_zone_50S|9470|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
9491|SRGI2013 / UTM zone 51S|SRGI2013_UTM_zone_51S|9470|tmerc|lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|9001
9492|SRGI2013 / UTM zone 52S|SRGI2013_UTM_zone_52S|9470|tmerc|lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|9001
9493|SRGI2013 / UTM zone 53S|SRGI2013_UTM_zone_53S|9470|tmerc|lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|9001
9494|SRGI2013 / UTM zone 54S|SRGI2013_UTM_zone_54S|9470|tmerc|lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|9001
9498|POSGAR 2007 / CABA 2019|POSGAR_2007_CABA_2019|5340|tmerc|lat_0=-34.629266666667 lon_0=-58.463308333333 x_0=20000 y_0=70000|9001|Y
9674|NAD83 / USFS R6 Albers|NAD_1983_USFS_R6_Albers|4269|aea|lat_0=34 lon_0=-120 lat_1=43 lat_2=48 x_0=600000|9001
9678|Gulshan 303 / Bangladesh Transverse Mercator|Gulshan_303_Bangladesh_Transverse_Mercator|4682|tmerc|lon_0=90 k_0=0.9996 x_0=500000 y_0=-2000000|9001
9680|WGS 84 / TM 90 NE|WGS_84_TM_90_NE|4326|tmerc|lon_0=90 k_0=0.9996 x_0=500000|9001
9697|REDGEOMIN / UTM zone 12S|REDGEOMIN_UTM_zone_12S|9696|tmerc|lon_0=-111 k_0=0.9996 x_0=500000 y_0=10000000|9001
9698|REDGEOMIN / UTM zone 18S|REDGEOMIN_UTM_zone_18S|9696|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
9699|REDGEOMIN / UTM zone 19S|REDGEOMIN_UTM_zone_19S|9696|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
9709|NAD83(CSRS) / UTM zone 23N||4617|tmerc|lon_0=-45 k_0=0.9996 x_0=500000|9001
9712|NAD83 / UTM zone 24N||4269|tmerc|lon_0=-39 k_0=0.9996 x_0=500000|9001
9713|NAD83(CSRS) / UTM zone 24N||4617|tmerc|lon_0=-39 k_0=0.9996 x_0=500000|9001
9716|IGM95 / UTM zone 34N||4670|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
9741|EOS21 Grid||9739|tmerc|lat_0=56.35 lon_0=-2.75 x_0=74996.927 y_0=133508.35|9001
9748|NAD83(2011) / Alabama East (ftUS)||6318|tmerc|lat_0=30.5 lon_0=-85.833333333333 k_0=0.99996 x_0=200000.0001016|9003
9749|NAD83(2011) / Alabama West (ftUS)||6318|tmerc|lat_0=30 lon_0=-87.5 k_0=0.999933333 x_0=600000|9003
9761|ECML14_NB Grid||9758|tmerc|lat_0=55.05 lon_0=-1.55 x_0=112242.8512 y_0=402313.7432|9001
9766|EWR2 Grid||9763|tmerc|lat_0=51.95 lon_0=-0.9 x_0=192519.9715 y_0=146942.6806|9001
9793|RGF93 v2 / Lambert-93||9777|lcc|lat_0=46.5 lon_0=3 lat_1=44 lat_2=49 x_0=700000 y_0=6600000|9001|N
9794|RGF93 v2b / Lambert-93||9782|lcc|lat_0=46.5 lon_0=3 lat_1=44 lat_2=49 x_0=700000 y_0=6600000|9001|N
9821|UCS-2000 / LCS-32 Kyiv region||5561|tmerc|lon_0=30.5 x_0=300000|9001|Y
9822|RGF93 v2 / CC42||9777|lcc|lat_0=42 lon_0=3 lat_1=41.25 lat_2=42.75 x_0=1700000 y_0=1200000|9001
9823|RGF93 v2 / CC43||9777|lcc|lat_0=43 lon_0=3 lat_1=42.25 lat_2=43.75 x_0=1700000 y_0=2200000|9001
9824|RGF93 v2 / CC44||9777|lcc|lat_0=44 lon_0=3 lat_1=43.25 lat_2=44.75 x_0=1700000 y_0=3200000|9001
9825|RGF93 v2 / CC45||9777|lcc|lat_0=45 lon_0=3 lat_1=44.25 lat_2=45.75 x_0=1700000 y_0=4200000|9001
9826|RGF93 v2 / CC46||9777|lcc|lat_0=46 lon_0=3 lat_1=45.25 lat_2=46.75 x_0=1700000 y_0=5200000|9001
9827|RGF93 v2 / CC47||9777|lcc|lat_0=47 lon_0=3 lat_1=46.25 lat_2=47.75 x_0=1700000 y_0=6200000|9001
9828|RGF93 v2 / CC48||9777|lcc|lat_0=48 lon_0=3 lat_1=47.25 lat_2=48.75 x_0=1700000 y_0=7200000|9001
9829|RGF93 v2 / CC49||9777|lcc|lat_0=49 lon_0=3 lat_1=48.25 lat_2=49.75 x_0=1700000 y_0=8200000|9001
9830|RGF93 v2 / CC50||9777|lcc|lat_0=50 lon_0=3 lat_1=49.25 lat_2=50.75 x_0=1700000 y_0=9200000|9001
9831|UCS-2000 / LCS-01 Crimea||5561|tmerc|lon_0=34.5 x_0=300000|9001|Y
9832|UCS-2000 / LCS-05 Vinnytsia||5561|tmerc|lon_0=28.666666666667 x_0=300000|9001|Y
9833|UCS-2000 / LCS-07 Volyn||5561|tmerc|lon_0=24.833333333333 x_0=300000|9001|Y
9834|UCS-2000 / LCS-12 Dnipropetrovsk||5561|tmerc|lon_0=35 x_0=300000|9001|Y
9835|UCS-2000 / LCS-14 Donetsk||5561|tmerc|lon_0=37.5 x_0=300000|9001|Y
9836|UCS-2000 / LCS-18 Zhytomyr||5561|tmerc|lon_0=28.5 x_0=300000|9001|Y
9837|UCS-2000 / LCS-21 Zakarpattia||5561|tmerc|lon_0=23.5 x_0=300000|9001|Y
9838|UCS-2000 / LCS-23 Zaporizhzhia||5561|tmerc|lon_0=36 x_0=300000|9001|Y
9839|UCS-2000 / LCS-26 Ivano-Frankivsk||5561|tmerc|lon_0=24.75 x_0=300000|9001|Y
9840|UCS-2000 / LCS-35 Kirovohrad||5561|tmerc|lon_0=32 x_0=300000|9001|Y
9841|UCS-2000 / LCS-44 Luhansk||5561|tmerc|lon_0=39 x_0=300000|9001|Y
9842|RGF93 v2b / CC42||9782|lcc|lat_0=42 lon_0=3 lat_1=41.25 lat_2=42.75 x_0=1700000 y_0=1200000|9001
9843|RGF93 v2b / CC43||9782|lcc|lat_0=43 lon_0=3 lat_1=42.25 lat_2=43.75 x_0=1700000 y_0=2200000|9001
9844|RGF93 v2b / CC44||9782|lcc|lat_0=44 lon_0=3 lat_1=43.25 lat_2=44.75 x_0=1700000 y_0=3200000|9001
9845|RGF93 v2b / CC45||9782|lcc|lat_0=45 lon_0=3 lat_1=44.25 lat_2=45.75 x_0=1700000 y_0=4200000|9001
9846|RGF93 v2b / CC46||9782|lcc|lat_0=46 lon_0=3 lat_1=45.25 lat_2=46.75 x_0=1700000 y_0=5200000|9001
9847|RGF93 v2b / CC47||9782|lcc|lat_0=47 lon_0=3 lat_1=46.25 lat_2=47.75 x_0=1700000 y_0=6200000|9001
9848|RGF93 v2b / CC48||9782|lcc|lat_0=48 lon_0=3 lat_1=47.25 lat_2=48.75 x_0=1700000 y_0=7200000|9001
9849|RGF93 v2b / CC49||9782|lcc|lat_0=49 lon_0=3 lat_1=48.25 lat_2=49.75 x_0=1700000 y_0=8200000|9001
9850|RGF93 v2b / CC50||9782|lcc|lat_0=50 lon_0=3 lat_1=49.25 lat_2=50.75 x_0=1700000 y_0=9200000|9001
9851|UCS-2000 / LCS-46 Lviv||5561|tmerc|lon_0=24 x_0=300000|9001|Y
9852|UCS-2000 / LCS-48 Mykolaiv||5561|tmerc|lon_0=31.833333333333 x_0=300000|9001|Y
9853|UCS-2000 / LCS-51 Odessa||5561|tmerc|lon_0=30 x_0=300000|9001|Y
9854|UCS-2000 / LCS-53 Poltava||5561|tmerc|lon_0=33.833333333333 x_0=300000|9001|Y
9855|UCS-2000 / LCS-56 Rivne||5561|tmerc|lon_0=27 x_0=300000|9001|Y
9856|UCS-2000 / LCS-59 Sumy||5561|tmerc|lon_0=34.5 x_0=300000|9001|Y
9857|UCS-2000 / LCS-61 Ternopil||5561|tmerc|lon_0=25.5 x_0=300000|9001|Y
9858|UCS-2000 / LCS-63 Kharkiv||5561|tmerc|lon_0=36.5 x_0=300000|9001|Y
9859|UCS-2000 / LCS-65 Kherson||5561|tmerc|lon_0=33.5 x_0=300000|9001|Y
9860|UCS-2000 / LCS-68 Khmelnytsky||5561|tmerc|lon_0=27 x_0=300000|9001|Y
9861|UCS-2000 / LCS-71 Cherkasy||5561|tmerc|lon_0=31.5 x_0=300000|9001|Y
9862|UCS-2000 / LCS-73 Chernivtsi||5561|tmerc|lon_0=26 x_0=300000|9001|Y
9863|UCS-2000 / LCS-74 Chernihiv||5561|tmerc|lon_0=32 x_0=300000|9001|Y
9864|UCS-2000 / LCS-80 Kyiv city||5561|tmerc|lon_0=30.5 x_0=300000|9001|Y
9865|UCS-2000 / LCS-85 Sevastopol||5561|tmerc|lon_0=33 x_0=300000|9001|Y
9869|MRH21 Grid||9866|tmerc|lat_0=52.3 lon_0=-1.8 x_0=227286.9881 y_0=265751.2874|9001
9874|PNG94 / PNGMG94 zone 57||5546|tmerc|lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|9001
9875|PNG94 / PNGMG94 zone 58||5546|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
9880|MOLDOR11 Grid||9871|tmerc|lat_0=53.35 lon_0=-1.9 x_0=226574.2032 y_0=390894.838|9001
9895|LUREF / Luxembourg TM (3D)||9893|tmerc|lat_0=49.833333333333 lon_0=6.1666666666667 x_0=80000 y_0=100000|9001|Y
9943|EBBWV14 Grid||9939|tmerc|lat_0=51.75 lon_0=-3.1 x_0=106702.326 y_0=119968.1395|9001
9945|Macedonia State Coordinate System truncated||3906|tmerc|lon_0=21 k_0=0.9999 x_0=500000 y_0=-4000000|9001
9947|ISN2004 / LAEA Iceland||5324|laea|lat_0=65 lon_0=-19 x_0=1700000 y_0=1300000|9001
9967|HULLEE13 Grid||9964|tmerc|lat_0=53.75 lon_0=-0.95 x_0=140859.7394 y_0=247512.2812|9001
9972|SCM22 Grid||9969|tmerc|lat_0=56.6 lon_0=-3.85 x_0=108600.972 y_0=239087.349|9001
9977|FNL22 Grid||9974|tmerc|lat_0=58 lon_0=-3.8 x_0=139618.9493 y_0=183110.794|9001
20002|MWC18 Grid||20033|tmerc|lat_0=53.35 lon_0=-2.55 x_0=171975.9382 y_0=116744.6938|9001
20004|Pulkovo 1995 / Gauss-Kruger zone 4|Pulkovo_1995_GK_Zone_4|4200|tmerc|lon_0=21 x_0=4500000|9001|Y
20005|Pulkovo 1995 / Gauss-Kruger zone 5|Pulkovo_1995_GK_Zone_5|4200|tmerc|lon_0=27 x_0=5500000|9001|Y
20006|Pulkovo 1995 / Gauss-Kruger zone 6|Pulkovo_1995_GK_Zone_6|4200|tmerc|lon_0=33 x_0=6500000|9001|Y
20007|Pulkovo 1995 / Gauss-Kruger zone 7|Pulkovo_1995_GK_Zone_7|4200|tmerc|lon_0=39 x_0=7500000|9001|Y
20008|Pulkovo 1995 / Gauss-Kruger zone 8|Pulkovo_1995_GK_Zone_8|4200|tmerc|lon_0=45 x_0=8500000|9001|Y
20009|Pulkovo 1995 / Gauss-Kruger zone 9|Pulkovo_1995_GK_Zone_9|4200|tmerc|lon_0=51 x_0=9500000|9001|Y
20010|Pulkovo 1995 / Gauss-Kruger zone 10|Pulkovo_1995_GK_Zone_10|4200|tmerc|lon_0=57 x_0=10500000|9001|Y
20011|Pulkovo 1995 / Gauss-Kruger zone 11|Pulkovo_1995_GK_Zone_11|4200|tmerc|lon_0=63 x_0=11500000|9001|Y
20012|Pulkovo 1995 / Gauss-Kruger zone 12|Pulkovo_1995_GK_Zone_12|4200|tmerc|lon_0=69 x_0=12500000|9001|Y
20013|Pulkovo 1995 / Gauss-Kruger zone 13|Pulkovo_1995_GK_Zone_13|4200|tmerc|lon_0=75 x_0=13500000|9001|Y
20014|Pulkovo 1995 / Gauss-Kruger zone 14|Pulkovo_1995_GK_Zone_14|4200|tmerc|lon_0=81 x_0=14500000|9001|Y
20015|Pulkovo 1995 / Gauss-Kruger zone 15|Pulkovo_1995_GK_Zone_15|4200|tmerc|lon_0=87 x_0=15500000|9001|Y
20016|Pulkovo 1995 / Gauss-Kruger zone 16|Pulkovo_1995_GK_Zone_16|4200|tmerc|lon_0=93 x_0=16500000|9001|Y
20017|Pulkovo 1995 / Gauss-Kruger zone 17|Pulkovo_1995_GK_Zone_17|4200|tmerc|lon_0=99 x_0=17500000|9001|Y
20018|Pulkovo 1995 / Gauss-Kruger zone 18|Pulkovo_1995_GK_Zone_18|4200|tmerc|lon_0=105 x_0=18500000|9001|Y
20019|Pulkovo 1995 / Gauss-Kruger zone 19|Pulkovo_1995_GK_Zone_19|4200|tmerc|lon_0=111 x_0=19500000|9001|Y
20020|Pulkovo 1995 / Gauss-Kruger zone 20|Pulkovo_1995_GK_Zone_20|4200|tmerc|lon_0=117 x_0=20500000|9001|Y
20021|Pulkovo 1995 / Gauss-Kruger zone 21|Pulkovo_1995_GK_Zone_21|4200|tmerc|lon_0=123 x_0=21500000|9001|Y
20022|Pulkovo 1995 / Gauss-Kruger zone 22|Pulkovo_1995_GK_Zone_22|4200|tmerc|lon_0=129 x_0=22500000|9001|Y
20023|Pulkovo 1995 / Gauss-Kruger zone 23|Pulkovo_1995_GK_Zone_23|4200|tmerc|lon_0=135 x_0=23500000|9001|Y
20024|Pulkovo 1995 / Gauss-Kruger zone 24|Pulkovo_1995_GK_Zone_24|4200|tmerc|lon_0=141 x_0=24500000|9001|Y
20025|Pulkovo 1995 / Gauss-Kruger zone 25|Pulkovo_1995_GK_Zone_25|4200|tmerc|lon_0=147 x_0=25500000|9001|Y
20026|Pulkovo 1995 / Gauss-Kruger zone 26|Pulkovo_1995_GK_Zone_26|4200|tmerc|lon_0=153 x_0=26500000|9001|Y
20027|Pulkovo 1995 / Gauss-Kruger zone 27|Pulkovo_1995_GK_Zone_27|4200|tmerc|lon_0=159 x_0=27500000|9001|Y
20028|Pulkovo 1995 / Gauss-Kruger zone 28|Pulkovo_1995_GK_Zone_28|4200|tmerc|lon_0=165 x_0=28500000|9001|Y
20029|Pulkovo 1995 / Gauss-Kruger zone 29|Pulkovo_1995_GK_Zone_29|4200|tmerc|lon_0=171 x_0=29500000|9001|Y
20030|Pulkovo 1995 / Gauss-Kruger zone 30|Pulkovo_1995_GK_Zone_30|4200|tmerc|lon_0=177 x_0=30500000|9001|Y
20031|Pulkovo 1995 / Gauss-Kruger zone 31|Pulkovo_1995_GK_Zone_31|4200|tmerc|lon_0=-177 x_0=31500000|9001|Y
20032|Pulkovo 1995 / Gauss-Kruger zone 32|Pulkovo_1995_GK_Zone_32|4200|tmerc|lon_0=-171 x_0=32500000|9001|Y
20042|SIRGAS-Chile 2021 / UTM zone 12S||20041|tmerc|lon_0=-111 k_0=0.9996 x_0=500000 y_0=10000000|9001
20047|GDA2020 / BCSG2020||7844|tmerc|lat_0=-28 lon_0=153 k_0=0.99999 x_0=150000 y_0=200000|9001
20048|SIRGAS-Chile 2021 / UTM zone 18S||20041|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
20049|SIRGAS-Chile 2021 / UTM zone 19S||20041|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
20050|NAD83(2011) / Amtrak NECCS21 (ft)||6318|omerc|lat_0=40.833333333333 lon_0=-74 alpha=58 gamma=58 k_0=0.99999 x_0=457200 y_0=457200|9002
20135|Adindan / UTM zone 35N|Adindan_UTM_Zone_35N|4201|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001
20136|Adindan / UTM zone 36N|Adindan_UTM_Zone_36N|4201|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001
20137|Adindan / UTM zone 37N|Adindan_UTM_Zone_37N|4201|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
20138|Adindan / UTM zone 38N|Adindan_UTM_Zone_38N|4201|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
20249|AGD66 / AMG zone 49|AGD_1966_AMG_Zone_49|4202|tmerc|lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|9001
20250|AGD66 / AMG zone 50|AGD_1966_AMG_Zone_50|4202|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
20251|AGD66 / AMG zone 51|AGD_1966_AMG_Zone_51|4202|tmerc|lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|9001
20252|AGD66 / AMG zone 52|AGD_1966_AMG_Zone_52|4202|tmerc|lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|9001
20253|AGD66 / AMG zone 53|AGD_1966_AMG_Zone_53|4202|tmerc|lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|9001
20254|AGD66 / AMG zone 54|AGD_1966_AMG_Zone_54|4202|tmerc|lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|9001
20255|AGD66 / AMG zone 55|AGD_1966_AMG_Zone_55|4202|tmerc|lon_0=147 k_0=0.9996 x_0=500000 y_0=10000000|9001
20256|AGD66 / AMG zone 56|AGD_1966_AMG_Zone_56|4202|tmerc|lon_0=153 k_0=0.9996 x_0=500000 y_0=10000000|9001
20257|AGD66 / AMG zone 57|AGD_1966_AMG_Zone_57|4202|tmerc|lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|9001
20258|AGD66 / AMG zone 58|AGD_1966_AMG_Zone_58|4202|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
20349|AGD84 / AMG zone 49|AGD_1984_AMG_Zone_49|4203|tmerc|lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|9001
20350|AGD84 / AMG zone 50|AGD_1984_AMG_Zone_50|4203|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
20351|AGD84 / AMG zone 51|AGD_1984_AMG_Zone_51|4203|tmerc|lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|9001
20352|AGD84 / AMG zone 52|AGD_1984_AMG_Zone_52|4203|tmerc|lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|9001
20353|AGD84 / AMG zone 53|AGD_1984_AMG_Zone_53|4203|tmerc|lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|9001
20354|AGD84 / AMG zone 54|AGD_1984_AMG_Zone_54|4203|tmerc|lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|9001
20355|AGD84 / AMG zone 55|AGD_1984_AMG_Zone_55|4203|tmerc|lon_0=147 k_0=0.9996 x_0=500000 y_0=10000000|9001
20356|AGD84 / AMG zone 56|AGD_1984_AMG_Zone_56|4203|tmerc|lon_0=153 k_0=0.9996 x_0=500000 y_0=10000000|9001
20436|Ain el Abd / UTM zone 36N|Ain_el_Abd_UTM_Zone_36N|4204|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001
20437|Ain el Abd / UTM zone 37N|Ain_el_Abd_UTM_Zone_37N|4204|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
20438|Ain el Abd / UTM zone 38N|Ain_el_Abd_UTM_Zone_38N|4204|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
20439|Ain el Abd / UTM zone 39N|Ain_el_Abd_UTM_Zone_39N|4204|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
20440|Ain el Abd / UTM zone 40N|Ain_el_Abd_UTM_Zone_40N|4204|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
20499|Ain el Abd / Bahrain Grid|Bahrain_State_Grid|4204|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
20538|Afgooye / UTM zone 38N|Afgooye_UTM_Zone_38N|4205|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
20539|Afgooye / UTM zone 39N|Afgooye_UTM_Zone_39N|4205|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
20790|Lisbon (Lisbon) / Portuguese National Grid|Portuguese_National_Grid|4803|tmerc|lat_0=39.666666666667 lon_0=1 x_0=200000 y_0=300000|9001
20791|Lisbon (Lisbon) / Portuguese Grid|Lisbon_Lisbon_Portuguese_Grid|4803|tmerc|lat_0=39.666666666667 lon_0=1|9001
20822|Aratu / UTM zone 22S|Aratu_UTM_Zone_22S|4208|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
20823|Aratu / UTM zone 23S|Aratu_UTM_Zone_23S|4208|tmerc|lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|9001
20824|Aratu / UTM zone 24S|Aratu_UTM_Zone_24S|4208|tmerc|lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|9001
20904|GSK-2011 / Gauss-Kruger zone 4||7683|tmerc|lon_0=21 x_0=4500000|9001|Y
20905|GSK-2011 / Gauss-Kruger zone 5||7683|tmerc|lon_0=27 x_0=5500000|9001|Y
20906|GSK-2011 / Gauss-Kruger zone 6||7683|tmerc|lon_0=33 x_0=6500000|9001|Y
20907|GSK-2011 / Gauss-Kruger zone 7||7683|tmerc|lon_0=39 x_0=7500000|9001|Y
20908|GSK-2011 / Gauss-Kruger zone 8||7683|tmerc|lon_0=45 x_0=8500000|9001|Y
20909|GSK-2011 / Gauss-Kruger zone 9||7683|tmerc|lon_0=51 x_0=9500000|9001|Y
20910|GSK-2011 / Gauss-Kruger zone 10||7683|tmerc|lon_0=57 x_0=10500000|9001|Y
20911|GSK-2011 / Gauss-Kruger zone 11||7683|tmerc|lon_0=63 x_0=11500000|9001|Y
20912|GSK-2011 / Gauss-Kruger zone 12||7683|tmerc|lon_0=69 x_0=12500000|9001|Y
20913|GSK-2011 / Gauss-Kruger zone 13||7683|tmerc|lon_0=75 x_0=13500000|9001|Y
20914|GSK-2011 / Gauss-Kruger zone 14||7683|tmerc|lon_0=81 x_0=14500000|9001|Y
20915|GSK-2011 / Gauss-Kruger zone 15||7683|tmerc|lon_0=87 x_0=15500000|9001|Y
20916|GSK-2011 / Gauss-Kruger zone 16||7683|tmerc|lon_0=93 x_0=16500000|9001|Y
20917|GSK-2011 / Gauss-Kruger zone 17||7683|tmerc|lon_0=99 x_0=17500000|9001|Y
20918|GSK-2011 / Gauss-Kruger zone 18||7683|tmerc|lon_0=105 x_0=18500000|9001|Y
20919|GSK-2011 / Gauss-Kruger zone 19||7683|tmerc|lon_0=111 x_0=19500000|9001|Y
20920|GSK-2011 / Gauss-Kruger zone 20||7683|tmerc|lon_0=117 x_0=20500000|9001|Y
20921|GSK-2011 / Gauss-Kruger zone 21||7683|tmerc|lon_0=123 x_0=21500000|9001|Y
20922|GSK-2011 / Gauss-Kruger zone 22||7683|tmerc|lon_0=129 x_0=22500000|9001|Y
20923|GSK-2011 / Gauss-Kruger zone 23||7683|tmerc|lon_0=135 x_0=23500000|9001|Y
20924|GSK-2011 / Gauss-Kruger zone 24||7683|tmerc|lon_0=141 x_0=24500000|9001|Y
20925|GSK-2011 / Gauss-Kruger zone 25||7683|tmerc|lon_0=147 x_0=25500000|9001|Y
20926|GSK-2011 / Gauss-Kruger zone 26||7683|tmerc|lon_0=153 x_0=26500000|9001|Y
20927|GSK-2011 / Gauss-Kruger zone 27||7683|tmerc|lon_0=159 x_0=27500000|9001|Y
20928|GSK-2011 / Gauss-Kruger zone 28||7683|tmerc|lon_0=165 x_0=28500000|9001|Y
20929|GSK-2011 / Gauss-Kruger zone 29||7683|tmerc|lon_0=171 x_0=29500000|9001|Y
20930|GSK-2011 / Gauss-Kruger zone 30||7683|tmerc|lon_0=177 x_0=30500000|9001|Y
20931|GSK-2011 / Gauss-Kruger zone 31||7683|tmerc|lon_0=-177 x_0=31500000|9001|Y
20932|GSK-2011 / Gauss-Kruger zone 32||7683|tmerc|lon_0=-171 x_0=32500000|9001|Y
20934|Arc 1950 / UTM zone 34S|Arc_1950_UTM_Zone_34S|4209|tmerc|lon_0=21 k_0=0.9996 x_0=500000 y_0=10000000|9001
20935|Arc 1950 / UTM zone 35S|Arc_1950_UTM_Zone_35S|4209|tmerc|lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|9001
20936|Arc 1950 / UTM zone 36S|Arc_1950_UTM_Zone_36S|4209|tmerc|lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|9001
21004|GSK-2011 / Gauss-Kruger CM 21E||7683|tmerc|lon_0=21 x_0=500000|9001|Y
21005|GSK-2011 / Gauss-Kruger CM 27E||7683|tmerc|lon_0=27 x_0=500000|9001|Y
21006|GSK-2011 / Gauss-Kruger CM 33E||7683|tmerc|lon_0=33 x_0=500000|9001|Y
21007|GSK-2011 / Gauss-Kruger CM 39E||7683|tmerc|lon_0=39 x_0=500000|9001|Y
21008|GSK-2011 / Gauss-Kruger CM 45E||7683|tmerc|lon_0=45 x_0=500000|9001|Y
21009|GSK-2011 / Gauss-Kruger CM 51E||7683|tmerc|lon_0=51 x_0=500000|9001|Y
21010|GSK-2011 / Gauss-Kruger CM 57E||7683|tmerc|lon_0=57 x_0=500000|9001|Y
21011|GSK-2011 / Gauss-Kruger CM 63E||7683|tmerc|lon_0=63 x_0=500000|9001|Y
21012|GSK-2011 / Gauss-Kruger CM 69E||7683|tmerc|lon_0=69 x_0=500000|9001|Y
21013|GSK-2011 / Gauss-Kruger CM 75E||7683|tmerc|lon_0=75 x_0=500000|9001|Y
21014|GSK-2011 / Gauss-Kruger CM 81E||7683|tmerc|lon_0=81 x_0=500000|9001|Y
21015|GSK-2011 / Gauss-Kruger CM 87E||7683|tmerc|lon_0=87 x_0=500000|9001|Y
21016|GSK-2011 / Gauss-Kruger CM 93E||7683|tmerc|lon_0=93 x_0=500000|9001|Y
21017|GSK-2011 / Gauss-Kruger CM 99E||7683|tmerc|lon_0=99 x_0=500000|9001|Y
21018|GSK-2011 / Gauss-Kruger CM 105E||7683|tmerc|lon_0=105 x_0=500000|9001|Y
21019|GSK-2011 / Gauss-Kruger CM 111E||7683|tmerc|lon_0=111 x_0=500000|9001|Y
21020|GSK-2011 / Gauss-Kruger CM 117E||7683|tmerc|lon_0=117 x_0=500000|9001|Y
21021|GSK-2011 / Gauss-Kruger CM 123E||7683|tmerc|lon_0=123 x_0=500000|9001|Y
21022|GSK-2011 / Gauss-Kruger CM 129E||7683|tmerc|lon_0=129 x_0=500000|9001|Y
21023|GSK-2011 / Gauss-Kruger CM 135E||7683|tmerc|lon_0=135 x_0=500000|9001|Y
21024|GSK-2011 / Gauss-Kruger CM 141E||7683|tmerc|lon_0=141 x_0=500000|9001|Y
21025|GSK-2011 / Gauss-Kruger CM 147E||7683|tmerc|lon_0=147 x_0=500000|9001|Y
21026|GSK-2011 / Gauss-Kruger CM 153E||7683|tmerc|lon_0=153 x_0=500000|9001|Y
21027|GSK-2011 / Gauss-Kruger CM 159E||7683|tmerc|lon_0=159 x_0=500000|9001|Y
21028|GSK-2011 / Gauss-Kruger CM 165E||7683|tmerc|lon_0=165 x_0=500000|9001|Y
21029|GSK-2011 / Gauss-Kruger CM 171E||7683|tmerc|lon_0=171 x_0=500000|9001|Y
21030|GSK-2011 / Gauss-Kruger CM 177E||7683|tmerc|lon_0=177 x_0=500000|9001|Y
21031|GSK-2011 / Gauss-Kruger CM 177W||7683|tmerc|lon_0=-177 x_0=500000|9001|Y
21032|GSK-2011 / Gauss-Kruger CM 171W||7683|tmerc|lon_0=-171 x_0=500000|9001|Y
21035|Arc 1960 / UTM zone 35S|Arc_1960_UTM_Zone_35S|4210|tmerc|lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|9001
21036|Arc 1960 / UTM zone 36S|Arc_1960_UTM_Zone_36S|4210|tmerc|lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|9001
21037|Arc 1960 / UTM zone 37S|Arc_1960_UTM_Zone_37S|4210|tmerc|lon_0=39 k_0=0.9996 x_0=500000 y_0=10000000|9001
21095|Arc 1960 / UTM zone 35N|Arc_1960_UTM_Zone_35N|4210|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001
21096|Arc 1960 / UTM zone 36N|Arc_1960_UTM_Zone_36N|4210|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001
21097|Arc 1960 / UTM zone 37N|Arc_1960_UTM_Zone_37N|4210|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
21148|Batavia / UTM zone 48S|Batavia_UTM_Zone_48S|4211|tmerc|lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|9001
21149|Batavia / UTM zone 49S|Batavia_UTM_Zone_49S|4211|tmerc|lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|9001
21150|Batavia / UTM zone 50S|Batavia_UTM_Zone_50S|4211|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
21207|GSK-2011 / GSK 3GK zone 7||7683|tmerc|lon_0=21 x_0=7250000|9001|Y
21208|GSK-2011 / GSK 3GK zone 8||7683|tmerc|lon_0=24 x_0=8250000|9001|Y
21209|GSK-2011 / GSK 3GK zone 9||7683|tmerc|lon_0=27 x_0=9250000|9001|Y
21210|GSK-2011 / GSK 3GK zone 10||7683|tmerc|lon_0=30 x_0=10250000|9001|Y
21211|GSK-2011 / GSK 3GK zone 11||7683|tmerc|lon_0=33 x_0=11250000|9001|Y
21212|GSK-2011 / GSK 3GK zone 12||7683|tmerc|lon_0=36 x_0=12250000|9001|Y
21213|GSK-2011 / GSK 3GK zone 13||7683|tmerc|lon_0=39 x_0=13250000|9001|Y
21214|GSK-2011 / GSK 3GK zone 14||7683|tmerc|lon_0=42 x_0=14250000|9001|Y
21215|GSK-2011 / GSK 3GK zone 15||7683|tmerc|lon_0=45 x_0=15250000|9001|Y
21216|GSK-2011 / GSK 3GK zone 16||7683|tmerc|lon_0=48 x_0=16250000|9001|Y
21217|GSK-2011 / GSK 3GK zone 17||7683|tmerc|lon_0=51 x_0=17250000|9001|Y
21218|GSK-2011 / GSK 3GK zone 18||7683|tmerc|lon_0=54 x_0=18250000|9001|Y
21219|GSK-2011 / GSK 3GK zone 19||7683|tmerc|lon_0=57 x_0=19250000|9001|Y
21220|GSK-2011 / GSK 3GK zone 20||7683|tmerc|lon_0=60 x_0=20250000|9001|Y
21221|GSK-2011 / GSK 3GK zone 21||7683|tmerc|lon_0=63 x_0=21250000|9001|Y
21222|GSK-2011 / GSK 3GK zone 22||7683|tmerc|lon_0=66 x_0=22250000|9001|Y
21223|GSK-2011 / GSK 3GK zone 23||7683|tmerc|lon_0=69 x_0=23250000|9001|Y
21224|GSK-2011 / GSK 3GK zone 24||7683|tmerc|lon_0=72 x_0=24250000|9001|Y
21225|GSK-2011 / GSK 3GK zone 25||7683|tmerc|lon_0=75 x_0=25250000|9001|Y
21226|GSK-2011 / GSK 3GK zone 26||7683|tmerc|lon_0=78 x_0=26250000|9001|Y
21227|GSK-2011 / GSK 3GK zone 27||7683|tmerc|lon_0=81 x_0=27250000|9001|Y
21228|GSK-2011 / GSK 3GK zone 28||7683|tmerc|lon_0=84 x_0=28250000|9001|Y
21229|GSK-2011 / GSK 3GK zone 29||7683|tmerc|lon_0=87 x_0=29250000|9001|Y
21230|GSK-2011 / GSK 3GK zone 30||7683|tmerc|lon_0=90 x_0=30250000|9001|Y
21231|GSK-2011 / GSK 3GK zone 31||7683|tmerc|lon_0=93 x_0=31250000|9001|Y
21232|GSK-2011 / GSK 3GK zone 32||7683|tmerc|lon_0=96 x_0=32250000|9001|Y
21233|GSK-2011 / GSK 3GK zone 33||7683|tmerc|lon_0=99 x_0=33250000|9001|Y
21234|GSK-2011 / GSK 3GK zone 34||7683|tmerc|lon_0=102 x_0=34250000|9001|Y
21235|GSK-2011 / GSK 3GK zone 35||7683|tmerc|lon_0=105 x_0=35250000|9001|Y
21236|GSK-2011 / GSK 3GK zone 36||7683|tmerc|lon_0=108 x_0=36250000|9001|Y
21237|GSK-2011 / GSK 3GK zone 37||7683|tmerc|lon_0=111 x_0=37250000|9001|Y
21238|GSK-2011 / GSK 3GK zone 38||7683|tmerc|lon_0=114 x_0=38250000|9001|Y
21239|GSK-2011 / GSK 3GK zone 39||7683|tmerc|lon_0=117 x_0=39250000|9001|Y
21240|GSK-2011 / GSK 3GK zone 40||7683|tmerc|lon_0=120 x_0=40250000|9001|Y
21241|GSK-2011 / GSK 3GK zone 41||7683|tmerc|lon_0=123 x_0=41250000|9001|Y
21242|GSK-2011 / GSK 3GK zone 42||7683|tmerc|lon_0=126 x_0=42250000|9001|Y
21243|GSK-2011 / GSK 3GK zone 43||7683|tmerc|lon_0=129 x_0=43250000|9001|Y
21244|GSK-2011 / GSK 3GK zone 44||7683|tmerc|lon_0=132 x_0=44250000|9001|Y
21245|GSK-2011 / GSK 3GK zone 45||7683|tmerc|lon_0=135 x_0=45250000|9001|Y
21246|GSK-2011 / GSK 3GK zone 46||7683|tmerc|lon_0=138 x_0=46250000|9001|Y
21247|GSK-2011 / GSK 3GK zone 47||7683|tmerc|lon_0=141 x_0=47250000|9001|Y
21248|GSK-2011 / GSK 3GK zone 48||7683|tmerc|lon_0=144 x_0=48250000|9001|Y
21249|GSK-2011 / GSK 3GK zone 49||7683|tmerc|lon_0=147 x_0=49250000|9001|Y
21250|GSK-2011 / GSK 3GK zone 50||7683|tmerc|lon_0=150 x_0=50250000|9001|Y
21251|GSK-2011 / GSK 3GK zone 51||7683|tmerc|lon_0=153 x_0=51250000|9001|Y
21252|GSK-2011 / GSK 3GK zone 52||7683|tmerc|lon_0=156 x_0=52250000|9001|Y
21253|GSK-2011 / GSK 3GK zone 53||7683|tmerc|lon_0=159 x_0=53250000|9001|Y
21254|GSK-2011 / GSK 3GK zone 54||7683|tmerc|lon_0=162 x_0=54250000|9001|Y
21255|GSK-2011 / GSK 3GK zone 55||7683|tmerc|lon_0=165 x_0=55250000|9001|Y
21256|GSK-2011 / GSK 3GK zone 56||7683|tmerc|lon_0=168 x_0=56250000|9001|Y
21257|GSK-2011 / GSK 3GK zone 57||7683|tmerc|lon_0=171 x_0=57250000|9001|Y
21258|GSK-2011 / GSK 3GK zone 58||7683|tmerc|lon_0=174 x_0=58250000|9001|Y
21259|GSK-2011 / GSK 3GK zone 59||7683|tmerc|lon_0=177 x_0=59250000|9001|Y
21260|GSK-2011 / GSK 3GK zone 60||7683|tmerc|lon_0=180 x_0=60250000|9001|Y
21261|GSK-2011 / GSK 3GK zone 61||7683|tmerc|lon_0=-177 x_0=61250000|9001|Y
21262|GSK-2011 / GSK 3GK zone 62||7683|tmerc|lon_0=-174 x_0=62250000|9001|Y
21263|GSK-2011 / GSK 3GK zone 63||7683|tmerc|lon_0=-171 x_0=63250000|9001|Y
21264|GSK-2011 / GSK 3GK zone 64||7683|tmerc|lon_0=-168 x_0=64250000|9001|Y
21291|Barbados 1938 / British West Indies Grid|Barbados_1938_British_West_Indies_Grid|4212|tmerc|lon_0=-62 k_0=0.9995 x_0=400000|9001
21292|Barbados 1938 / Barbados National Grid|Barbados_1938_Barbados_Grid|4212|tmerc|lat_0=13.176388888889 lon_0=-59.559722222222 k_0=0.9999986 x_0=30000 y_0=75000|9001
21307|GSK-2011 / GSK 3GK CM 21E||7683|tmerc|lon_0=21 x_0=250000|9001|Y
21308|GSK-2011 / GSK 3GK CM 24E||7683|tmerc|lon_0=24 x_0=250000|9001|Y
21309|GSK-2011 / GSK 3GK CM 27E||7683|tmerc|lon_0=27 x_0=250000|9001|Y
21310|GSK-2011 / GSK 3GK CM 30E||7683|tmerc|lon_0=30 x_0=250000|9001|Y
21311|GSK-2011 / GSK 3GK CM 33E||7683|tmerc|lon_0=33 x_0=250000|9001|Y
21312|GSK-2011 / GSK 3GK CM 36E||7683|tmerc|lon_0=36 x_0=250000|9001|Y
21313|GSK-2011 / GSK 3GK CM 39E||7683|tmerc|lon_0=39 x_0=250000|9001|Y
21314|GSK-2011 / GSK 3GK CM 42E||7683|tmerc|lon_0=42 x_0=250000|9001|Y
21315|GSK-2011 / GSK 3GK CM 45E||7683|tmerc|lon_0=45 x_0=250000|9001|Y
21316|GSK-2011 / GSK 3GK CM 48E||7683|tmerc|lon_0=48 x_0=250000|9001|Y
21317|GSK-2011 / GSK 3GK CM 51E||7683|tmerc|lon_0=51 x_0=250000|9001|Y
21318|GSK-2011 / GSK 3GK CM 54E||7683|tmerc|lon_0=54 x_0=250000|9001|Y
21319|GSK-2011 / GSK 3GK CM 57E||7683|tmerc|lon_0=57 x_0=250000|9001|Y
21320|GSK-2011 / GSK 3GK CM 60E||7683|tmerc|lon_0=60 x_0=250000|9001|Y
21321|GSK-2011 / GSK 3GK CM 63E||7683|tmerc|lon_0=63 x_0=250000|9001|Y
21322|GSK-2011 / GSK 3GK CM 66E||7683|tmerc|lon_0=66 x_0=250000|9001|Y
21323|GSK-2011 / GSK 3GK CM 69E||7683|tmerc|lon_0=69 x_0=250000|9001|Y
21324|GSK-2011 / GSK 3GK CM 72E||7683|tmerc|lon_0=72 x_0=250000|9001|Y
21325|GSK-2011 / GSK 3GK CM 75E||7683|tmerc|lon_0=75 x_0=250000|9001|Y
21326|GSK-2011 / GSK 3GK CM 78E||7683|tmerc|lon_0=78 x_0=250000|9001|Y
21327|GSK-2011 / GSK 3GK CM 81E||7683|tmerc|lon_0=81 x_0=250000|9001|Y
21328|GSK-2011 / GSK 3GK CM 84E||7683|tmerc|lon_0=84 x_0=250000|9001|Y
21329|GSK-2011 / GSK 3GK CM 87E||7683|tmerc|lon_0=87 x_0=250000|9001|Y
21330|GSK-2011 / GSK 3GK CM 90E||7683|tmerc|lon_0=90 x_0=250000|9001|Y
21331|GSK-2011 / GSK 3GK CM 93E||7683|tmerc|lon_0=93 x_0=250000|9001|Y
21332|GSK-2011 / GSK 3GK CM 96E||7683|tmerc|lon_0=96 x_0=250000|9001|Y
21333|GSK-2011 / GSK 3GK CM 99E||7683|tmerc|lon_0=99 x_0=250000|9001|Y
21334|GSK-2011 / GSK 3GK CM 102E||7683|tmerc|lon_0=102 x_0=250000|9001|Y
21335|GSK-2011 / GSK 3GK CM 105E||7683|tmerc|lon_0=105 x_0=250000|9001|Y
21336|GSK-2011 / GSK 3GK CM 108E||7683|tmerc|lon_0=108 x_0=250000|9001|Y
21337|GSK-2011 / GSK 3GK CM 111E||7683|tmerc|lon_0=111 x_0=250000|9001|Y
21338|GSK-2011 / GSK 3GK CM 114E||7683|tmerc|lon_0=114 x_0=250000|9001|Y
21339|GSK-2011 / GSK 3GK CM 117E||7683|tmerc|lon_0=117 x_0=250000|9001|Y
21340|GSK-2011 / GSK 3GK CM 120E||7683|tmerc|lon_0=120 x_0=250000|9001|Y
21341|GSK-2011 / GSK 3GK CM 123E||7683|tmerc|lon_0=123 x_0=250000|9001|Y
21342|GSK-2011 / GSK 3GK CM 126E||7683|tmerc|lon_0=126 x_0=250000|9001|Y
21343|GSK-2011 / GSK 3GK CM 129E||7683|tmerc|lon_0=129 x_0=250000|9001|Y
21344|GSK-2011 / GSK 3GK CM 132E||7683|tmerc|lon_0=132 x_0=250000|9001|Y
21345|GSK-2011 / GSK 3GK CM 135E||7683|tmerc|lon_0=135 x_0=250000|9001|Y
21346|GSK-2011 / GSK 3GK CM 138E||7683|tmerc|lon_0=138 x_0=250000|9001|Y
21347|GSK-2011 / GSK 3GK CM 141E||7683|tmerc|lon_0=141 x_0=250000|9001|Y
21348|GSK-2011 / GSK 3GK CM 144E||7683|tmerc|lon_0=144 x_0=250000|9001|Y
21349|GSK-2011 / GSK 3GK CM 147E||7683|tmerc|lon_0=147 x_0=250000|9001|Y
21350|GSK-2011 / GSK 3GK CM 150E||7683|tmerc|lon_0=150 x_0=250000|9001|Y
21351|GSK-2011 / GSK 3GK CM 153E||7683|tmerc|lon_0=153 x_0=250000|9001|Y
21352|GSK-2011 / GSK 3GK CM 156E||7683|tmerc|lon_0=156 x_0=250000|9001|Y
21353|GSK-2011 / GSK 3GK CM 159E||7683|tmerc|lon_0=159 x_0=250000|9001|Y
21354|GSK-2011 / GSK 3GK CM 162E||7683|tmerc|lon_0=162 x_0=250000|9001|Y
21355|GSK-2011 / GSK 3GK CM 165E||7683|tmerc|lon_0=165 x_0=250000|9001|Y
21356|GSK-2011 / GSK 3GK CM 168E||7683|tmerc|lon_0=168 x_0=250000|9001|Y
21357|GSK-2011 / GSK 3GK CM 171E||7683|tmerc|lon_0=171 x_0=250000|9001|Y
21358|GSK-2011 / GSK 3GK CM 174E||7683|tmerc|lon_0=174 x_0=250000|9001|Y
21359|GSK-2011 / GSK 3GK CM 177E||7683|tmerc|lon_0=177 x_0=250000|9001|Y
21360|GSK-2011 / GSK 3GK CM 180E||7683|tmerc|lon_0=180 x_0=250000|9001|Y
21361|GSK-2011 / GSK 3GK CM 177W||7683|tmerc|lon_0=-177 x_0=250000|9001|Y
21362|GSK-2011 / GSK 3GK CM 174W||7683|tmerc|lon_0=-174 x_0=250000|9001|Y
21363|GSK-2011 / GSK 3GK CM 171W||7683|tmerc|lon_0=-171 x_0=250000|9001|Y
21364|GSK-2011 / GSK 3GK CM 168W||7683|tmerc|lon_0=-168 x_0=250000|9001|Y
21413|Beijing 1954 / Gauss-Kruger zone 13|Beijing_1954_GK_Zone_13|4214|tmerc|lon_0=75 x_0=13500000|9001|Y
21414|Beijing 1954 / Gauss-Kruger zone 14|Beijing_1954_GK_Zone_14|4214|tmerc|lon_0=81 x_0=14500000|9001|Y
21415|Beijing 1954 / Gauss-Kruger zone 15|Beijing_1954_GK_Zone_15|4214|tmerc|lon_0=87 x_0=15500000|9001|Y
21416|Beijing 1954 / Gauss-Kruger zone 16|Beijing_1954_GK_Zone_16|4214|tmerc|lon_0=93 x_0=16500000|9001|Y
21417|Beijing 1954 / Gauss-Kruger zone 17|Beijing_1954_GK_Zone_17|4214|tmerc|lon_0=99 x_0=17500000|9001|Y
21418|Beijing 1954 / Gauss-Kruger zone 18|Beijing_1954_GK_Zone_18|4214|tmerc|lon_0=105 x_0=18500000|9001|Y
21419|Beijing 1954 / Gauss-Kruger zone 19|Beijing_1954_GK_Zone_19|4214|tmerc|lon_0=111 x_0=19500000|9001|Y
21420|Beijing 1954 / Gauss-Kruger zone 20|Beijing_1954_GK_Zone_20|4214|tmerc|lon_0=117 x_0=20500000|9001|Y
21421|Beijing 1954 / Gauss-Kruger zone 21|Beijing_1954_GK_Zone_21|4214|tmerc|lon_0=123 x_0=21500000|9001|Y
21422|Beijing 1954 / Gauss-Kruger zone 22|Beijing_1954_GK_Zone_22|4214|tmerc|lon_0=129 x_0=22500000|9001|Y
21423|Beijing 1954 / Gauss-Kruger zone 23|Beijing_1954_GK_Zone_23|4214|tmerc|lon_0=135 x_0=23500000|9001|Y
21453|Beijing 1954 / Gauss-Kruger CM 75E|Beijing_1954_Gauss_Kruger_CM_75E|4214|tmerc|lon_0=75 x_0=500000|9001|Y
21454|Beijing 1954 / Gauss-Kruger CM 81E|Beijing_1954_Gauss_Kruger_CM_81E|4214|tmerc|lon_0=81 x_0=500000|9001|Y
21455|Beijing 1954 / Gauss-Kruger CM 87E|Beijing_1954_Gauss_Kruger_CM_87E|4214|tmerc|lon_0=87 x_0=500000|9001|Y
21456|Beijing 1954 / Gauss-Kruger CM 93E|Beijing_1954_Gauss_Kruger_CM_93E|4214|tmerc|lon_0=93 x_0=500000|9001|Y
21457|Beijing 1954 / Gauss-Kruger CM 99E|Beijing_1954_Gauss_Kruger_CM_99E|4214|tmerc|lon_0=99 x_0=500000|9001|Y
21458|Beijing 1954 / Gauss-Kruger CM 105E|Beijing_1954_Gauss_Kruger_CM_105E|4214|tmerc|lon_0=105 x_0=500000|9001|Y
21459|Beijing 1954 / Gauss-Kruger CM 111E|Beijing_1954_Gauss_Kruger_CM_111E|4214|tmerc|lon_0=111 x_0=500000|9001|Y
21460|Beijing 1954 / Gauss-Kruger CM 117E|Beijing_1954_Gauss_Kruger_CM_117E|4214|tmerc|lon_0=117 x_0=500000|9001|Y
21461|Beijing 1954 / Gauss-Kruger CM 123E|Beijing_1954_Gauss_Kruger_CM_123E|4214|tmerc|lon_0=123 x_0=500000|9001|Y
21462|Beijing 1954 / Gauss-Kruger CM 129E|Beijing_1954_Gauss_Kruger_CM_129E|4214|tmerc|lon_0=129 x_0=500000|9001|Y
21463|Beijing 1954 / Gauss-Kruger CM 135E|Beijing_1954_Gauss_Kruger_CM_135E|4214|tmerc|lon_0=135 x_0=500000|9001|Y
21500|BD50 (Brussels) / Belge Lambert 50|Belge_Lambert_1950|4809|lcc|lat_0=90 lat_1=49.833333333333 lat_2=51.166666666667 x_0=150000 y_0=5400000|9001
21780|Bern 1898 (Bern) / LV03C|Bern_1898_Bern_LV03C|4801|somerc|lat_0=46.952405555556|9001
21781|CH1903 / LV03|CH1903_LV03|4149|somerc|lat_0=46.952405555556 lon_0=7.4395833333333 x_0=600000 y_0=200000|9001
21782|CH1903 / LV03C-G|CH1903_LV03C-G|4149|somerc|lat_0=46.952405555556 lon_0=7.4395833333333|9001
21818|Bogota 1975 / UTM zone 18N|Bogota_UTM_Zone_18N|4218|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
21896|Bogota 1975 / Colombia West zone|Colombia_West_Zone|4218|tmerc|lat_0=4.5990472222222 lon_0=-77.080916666667 x_0=1000000 y_0=1000000|9001|Y
21897|Bogota 1975 / Colombia Bogota zone|Colombia_Bogota_Zone|4218|tmerc|lat_0=4.5990472222222 lon_0=-74.080916666667 x_0=1000000 y_0=1000000|9001|Y
21898|Bogota 1975 / Colombia East Central zone|Colombia_East_Central_Zone|4218|tmerc|lat_0=4.5990472222222 lon_0=-71.080916666667 x_0=1000000 y_0=1000000|9001|Y
21899|Bogota 1975 / Colombia East zone|Colombia_East_Zone|4218|tmerc|lat_0=4.5990472222222 lon_0=-68.080916666667 x_0=1000000 y_0=1000000|9001|Y
22032|Camacupa 1948 / UTM zone 32S|Camacupa_UTM_Zone_32S|4220|tmerc|lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|9001
22033|Camacupa 1948 / UTM zone 33S|Camacupa_UTM_Zone_33S|4220|tmerc|lon_0=15 k_0=0.9996 x_0=500000 y_0=10000000|9001
22091|Camacupa 1948 / TM 11.30 SE|Camacupa_TM_11_30_SE|4220|tmerc|lon_0=11.5 k_0=0.9996 x_0=500000 y_0=10000000|9001
22092|Camacupa 1948 / TM 12 SE|Camacupa_TM_12_SE|4220|tmerc|lon_0=12 k_0=0.9996 x_0=500000 y_0=10000000|9001
22171|POSGAR 98 / Argentina 1|POSGAR_1998_Argentina_Zone_1|4190|tmerc|lat_0=-90 lon_0=-72 x_0=1500000|9001|Y
22172|POSGAR 98 / Argentina 2|POSGAR_1998_Argentina_Zone_2|4190|tmerc|lat_0=-90 lon_0=-69 x_0=2500000|9001|Y
22173|POSGAR 98 / Argentina 3|POSGAR_1998_Argentina_Zone_3|4190|tmerc|lat_0=-90 lon_0=-66 x_0=3500000|9001|Y
22174|POSGAR 98 / Argentina 4|POSGAR_1998_Argentina_Zone_4|4190|tmerc|lat_0=-90 lon_0=-63 x_0=4500000|9001|Y
22175|POSGAR 98 / Argentina 5|POSGAR_1998_Argentina_Zone_5|4190|tmerc|lat_0=-90 lon_0=-60 x_0=5500000|9001|Y
22176|POSGAR 98 / Argentina 6|POSGAR_1998_Argentina_Zone_6|4190|tmerc|lat_0=-90 lon_0=-57 x_0=6500000|9001|Y
22177|POSGAR 98 / Argentina 7|POSGAR_1998_Argentina_Zone_7|4190|tmerc|lat_0=-90 lon_0=-54 x_0=7500000|9001|Y
22181|POSGAR 94 / Argentina 1|POSGAR_1994_Argentina_Zone_1|4694|tmerc|lat_0=-90 lon_0=-72 x_0=1500000|9001|Y
22182|POSGAR 94 / Argentina 2|POSGAR_1994_Argentina_Zone_2|4694|tmerc|lat_0=-90 lon_0=-69 x_0=2500000|9001|Y
22183|POSGAR 94 / Argentina 3|POSGAR_1994_Argentina_Zone_3|4694|tmerc|lat_0=-90 lon_0=-66 x_0=3500000|9001|Y
22184|POSGAR 94 / Argentina 4|POSGAR_1994_Argentina_Zone_4|4694|tmerc|lat_0=-90 lon_0=-63 x_0=4500000|9001|Y
22185|POSGAR 94 / Argentina 5|POSGAR_1994_Argentina_Zone_5|4694|tmerc|lat_0=-90 lon_0=-60 x_0=5500000|9001|Y
22186|POSGAR 94 / Argentina 6|POSGAR_1994_Argentina_Zone_6|4694|tmerc|lat_0=-90 lon_0=-57 x_0=6500000|9001|Y
22187|POSGAR 94 / Argentina 7|POSGAR_1994_Argentina_Zone_7|4694|tmerc|lat_0=-90 lon_0=-54 x_0=7500000|9001|Y
22191|Campo Inchauspe / Argentina 1|Argentina_Zone_1|4221|tmerc|lat_0=-90 lon_0=-72 x_0=1500000|9001|Y
22192|Campo Inchauspe / Argentina 2|Argentina_Zone_2|4221|tmerc|lat_0=-90 lon_0=-69 x_0=2500000|9001|Y
22193|Campo Inchauspe / Argentina 3|Argentina_Zone_3|4221|tmerc|lat_0=-90 lon_0=-66 x_0=3500000|9001|Y
22194|Campo Inchauspe / Argentina 4|Argentina_Zone_4|4221|tmerc|lat_0=-90 lon_0=-63 x_0=4500000|9001|Y
22195|Campo Inchauspe / Argentina 5|Argentina_Zone_5|4221|tmerc|lat_0=-90 lon_0=-60 x_0=5500000|9001|Y
22196|Campo Inchauspe / Argentina 6|Argentina_Zone_6|4221|tmerc|lat_0=-90 lon_0=-57 x_0=6500000|9001|Y
22197|Campo Inchauspe / Argentina 7|Argentina_Zone_7|4221|tmerc|lat_0=-90 lon_0=-54 x_0=7500000|9001|Y
22207|NAD83(CSRS)v2 / UTM zone 7N||8237|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
22208|NAD83(CSRS)v2 / UTM zone 8N||8237|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
22209|NAD83(CSRS)v2 / UTM zone 9N||8237|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
22210|NAD83(CSRS)v2 / UTM zone 10N||8237|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
22211|NAD83(CSRS)v2 / UTM zone 11N||8237|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
22212|NAD83(CSRS)v2 / UTM zone 12N||8237|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
22213|NAD83(CSRS)v2 / UTM zone 13N||8237|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
22214|NAD83(CSRS)v2 / UTM zone 14N||8237|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
22215|NAD83(CSRS)v2 / UTM zone 15N||8237|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
22216|NAD83(CSRS)v2 / UTM zone 16N||8237|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
22217|NAD83(CSRS)v2 / UTM zone 17N||8237|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
22218|NAD83(CSRS)v2 / UTM zone 18N||8237|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
22219|NAD83(CSRS)v2 / UTM zone 19N||8237|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
22220|NAD83(CSRS)v2 / UTM zone 20N||8237|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
22221|NAD83(CSRS)v2 / UTM zone 21N||8237|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
22222|NAD83(CSRS)v2 / UTM zone 22N||8237|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
22234|Cape / UTM zone 34S|Cape_UTM_Zone_34S|4222|tmerc|lon_0=21 k_0=0.9996 x_0=500000 y_0=10000000|9001
22235|Cape / UTM zone 35S|Cape_UTM_Zone_35S|4222|tmerc|lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|9001
22239|NAD83(CSRS)v2 / PEI Stereographic||8237|sterea|lat_0=47.25 lon_0=-63 k_0=0.999912 x_0=400000 y_0=800000|9001
22240|NAD83(CSRS)v2 / NB Stereographic||8237|sterea|lat_0=46.5 lon_0=-66.5 k_0=0.999912 x_0=2500000 y_0=7500000|9001|Y
22243|NAD83(CSRS)v2 / SCoPQ zone 3||8237|tmerc|lon_0=-58.5 k_0=0.9999 x_0=304800|9001
22244|NAD83(CSRS)v2 / SCoPQ zone 4||8237|tmerc|lon_0=-61.5 k_0=0.9999 x_0=304800|9001
22245|NAD83(CSRS)v2 / SCoPQ zone 5||8237|tmerc|lon_0=-64.5 k_0=0.9999 x_0=304800|9001
22246|NAD83(CSRS)v2 / SCoPQ zone 6||8237|tmerc|lon_0=-67.5 k_0=0.9999 x_0=304800|9001
22247|NAD83(CSRS)v2 / SCoPQ zone 7||8237|tmerc|lon_0=-70.5 k_0=0.9999 x_0=304800|9001
22248|NAD83(CSRS)v2 / SCoPQ zone 8||8237|tmerc|lon_0=-73.5 k_0=0.9999 x_0=304800|9001
22249|NAD83(CSRS)v2 / SCoPQ zone 9||8237|tmerc|lon_0=-76.5 k_0=0.9999 x_0=304800|9001
22250|NAD83(CSRS)v2 / SCoPQ zone 10||8237|tmerc|lon_0=-79.5 k_0=0.9999 x_0=304800|9001
22262|NAD83(CSRS)v2 / Alberta 3TM ref merid 111 W||8237|tmerc|lon_0=-111 k_0=0.9999|9001
22263|NAD83(CSRS)v2 / Alberta 3TM ref merid 114 W||8237|tmerc|lon_0=-114 k_0=0.9999|9001
22264|NAD83(CSRS)v2 / Alberta 3TM ref merid 117 W||8237|tmerc|lon_0=-117 k_0=0.9999|9001
22265|NAD83(CSRS)v2 / Alberta 3TM ref merid 120 W||8237|tmerc|lon_0=-120 k_0=0.9999|9001
22275|Cape / Lo15||4222|tmerc_south|lon_0=15|9001
22277|Cape / Lo17||4222|tmerc_south|lon_0=17|9001
22279|Cape / Lo19||4222|tmerc_south|lon_0=19|9001
22281|Cape / Lo21||4222|tmerc_south|lon_0=21|9001
22283|Cape / Lo23||4222|tmerc_south|lon_0=23|9001
22285|Cape / Lo25||4222|tmerc_south|lon_0=25|9001
22287|Cape / Lo27||4222|tmerc_south|lon_0=27|9001
22289|Cape / Lo29||4222|tmerc_south|lon_0=29|9001
22291|Cape / Lo31||4222|tmerc_south|lon_0=31|9001
22293|Cape / Lo33||4222|tmerc_south|lon_0=33|9001
22300|Carthage (Paris) / Tunisia Mining Grid||4816|Tunisia Mining Grid|lat_0=32.93676 lon_0=7.051005 x_0=270000 y_0=360000|9036
22307|NAD83(CSRS)v3 / UTM zone 7N||8240|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
22308|NAD83(CSRS)v3 / UTM zone 8N||8240|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
22309|NAD83(CSRS)v3 / UTM zone 9N||8240|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
22310|NAD83(CSRS)v3 / UTM zone 10N||8240|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
22311|NAD83(CSRS)v3 / UTM zone 11N||8240|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
22312|NAD83(CSRS)v3 / UTM zone 12N||8240|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
22313|NAD83(CSRS)v3 / UTM zone 13N||8240|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
22314|NAD83(CSRS)v3 / UTM zone 14N||8240|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
22315|NAD83(CSRS)v3 / UTM zone 15N||8240|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
22316|NAD83(CSRS)v3 / UTM zone 16N||8240|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
22317|NAD83(CSRS)v3 / UTM zone 17N||8240|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
22318|NAD83(CSRS)v3 / UTM zone 18N||8240|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
22319|NAD83(CSRS)v3 / UTM zone 19N||8240|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
22320|NAD83(CSRS)v3 / UTM zone 20N||8240|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
22321|NAD83(CSRS)v3 / UTM zone 21N||8240|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
22322|NAD83(CSRS)v3 / UTM zone 22N||8240|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
22332|Carthage / UTM zone 32N|Carthage_UTM_Zone_32N|4223|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
22337|NAD83(CSRS)v3 / MTM NS 1997 zone 5||8240|tmerc|lon_0=-64.5 k_0=0.9999 x_0=15500000|9001
22338|NAD83(CSRS)v3 / MTM NS 1997 zone 4||8240|tmerc|lon_0=-61.5 k_0=0.9999 x_0=14500000|9001
22348|NAD83(CSRS)v3 / MTM zone 8||8240|tmerc|lon_0=-73.5 k_0=0.9999 x_0=304800|9001
22349|NAD83(CSRS)v3 / MTM zone 9||8240|tmerc|lon_0=-76.5 k_0=0.9999 x_0=304800|9001
22350|NAD83(CSRS)v3 / MTM zone 10||8240|tmerc|lon_0=-79.5 k_0=0.9999 x_0=304800|9001
22351|NAD83(CSRS)v3 / MTM zone 11||8240|tmerc|lon_0=-82.5 k_0=0.9999 x_0=304800|9001
22352|NAD83(CSRS)v3 / MTM zone 12||8240|tmerc|lon_0=-81 k_0=0.9999 x_0=304800|9001
22353|NAD83(CSRS)v3 / MTM zone 13||8240|tmerc|lon_0=-84 k_0=0.9999 x_0=304800|9001
22354|NAD83(CSRS)v3 / MTM zone 14||8240|tmerc|lon_0=-87 k_0=0.9999 x_0=304800|9001
22355|NAD83(CSRS)v3 / MTM zone 15||8240|tmerc|lon_0=-90 k_0=0.9999 x_0=304800|9001
22356|NAD83(CSRS)v3 / MTM zone 16||8240|tmerc|lon_0=-93 k_0=0.9999 x_0=304800|9001
22357|NAD83(CSRS)v3 / MTM zone 17||8240|tmerc|lon_0=-96 k_0=0.9999 x_0=304800|9001
22391|Carthage / Nord Tunisie|Nord_Tunisie|4223|lcc|lat_0=36 lon_0=9.9 lat_1=36 lat_2=36 k_0=0.999625544 x_0=500000 y_0=300000|9001
22392|Carthage / Sud Tunisie|Sud_Tunisie|4223|lcc|lat_0=33.3 lon_0=9.9 lat_1=33.3 lat_2=33.3 k_0=0.999625769 x_0=500000 y_0=300000|9001
22407|NAD83(CSRS)v4 / UTM zone 7N||8246|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
22408|NAD83(CSRS)v4 / UTM zone 8N||8246|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
22409|NAD83(CSRS)v4 / UTM zone 9N||8246|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
22410|NAD83(CSRS)v4 / UTM zone 10N||8246|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
22411|NAD83(CSRS)v4 / UTM zone 11N||8246|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
22412|NAD83(CSRS)v4 / UTM zone 12N||8246|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
22413|NAD83(CSRS)v4 / UTM zone 13N||8246|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
22414|NAD83(CSRS)v4 / UTM zone 14N||8246|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
22415|NAD83(CSRS)v4 / UTM zone 15N||8246|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
22416|NAD83(CSRS)v4 / UTM zone 16N||8246|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
22417|NAD83(CSRS)v4 / UTM zone 17N||8246|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
22418|NAD83(CSRS)v4 / UTM zone 18N||8246|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
22419|NAD83(CSRS)v4 / UTM zone 19N||8246|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
22420|NAD83(CSRS)v4 / UTM zone 20N||8246|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
22421|NAD83(CSRS)v4 / UTM zone 21N||8246|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
22422|NAD83(CSRS)v4 / UTM zone 22N||8246|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
22462|NAD83(CSRS)v4 / Alberta 3TM ref merid 111 W||8246|tmerc|lon_0=-111 k_0=0.9999|9001
22463|NAD83(CSRS)v4 / Alberta 3TM ref merid 114 W||8246|tmerc|lon_0=-114 k_0=0.9999|9001
22464|NAD83(CSRS)v4 / Alberta 3TM ref merid 117 W||8246|tmerc|lon_0=-117 k_0=0.9999|9001
22465|NAD83(CSRS)v4 / Alberta 3TM ref merid 120 W||8246|tmerc|lon_0=-120 k_0=0.9999|9001
22521|Corrego Alegre 1970-72 / UTM zone 21S|Corrego_Alegre_UTM_Zone_21S|4225|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
22522|Corrego Alegre 1970-72 / UTM zone 22S|Corrego_Alegre_UTM_Zone_22S|4225|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
22523|Corrego Alegre 1970-72 / UTM zone 23S|Corrego_Alegre_UTM_Zone_23S|4225|tmerc|lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|9001
22524|Corrego Alegre 1970-72 / UTM zone 24S|Corrego_Alegre_UTM_Zone_24S|4225|tmerc|lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|9001
22525|Corrego Alegre 1970-72 / UTM zone 25S|Corrego_Alegre_UTM_Zone_25S|4225|tmerc|lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|9001
22607|NAD83(CSRS)v6 / UTM zone 7N||8252|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
22608|NAD83(CSRS)v6 / UTM zone 8N||8252|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
22609|NAD83(CSRS)v6 / UTM zone 9N||8252|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
22610|NAD83(CSRS)v6 / UTM zone 10N||8252|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
22611|NAD83(CSRS)v6 / UTM zone 11N||8252|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
22612|NAD83(CSRS)v6 / UTM zone 12N||8252|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
22613|NAD83(CSRS)v6 / UTM zone 13N||8252|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
22614|NAD83(CSRS)v6 / UTM zone 14N||8252|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
22615|NAD83(CSRS)v6 / UTM zone 15N||8252|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
22616|NAD83(CSRS)v6 / UTM zone 16N||8252|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
22617|NAD83(CSRS)v6 / UTM zone 17N||8252|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
22618|NAD83(CSRS)v6 / UTM zone 18N||8252|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
22619|NAD83(CSRS)v6 / UTM zone 19N||8252|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
22620|NAD83(CSRS)v6 / UTM zone 20N||8252|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
22621|NAD83(CSRS)v6 / UTM zone 21N||8252|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
22622|NAD83(CSRS)v6 / UTM zone 22N||8252|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
22639|NAD83(CSRS)v6 / PEI Stereographic||8252|sterea|lat_0=47.25 lon_0=-63 k_0=0.999912 x_0=400000 y_0=800000|9001
22641|NAD83(CSRS)v6 / MTM zone 1||8252|tmerc|lon_0=-53 k_0=0.9999 x_0=304800|9001
22642|NAD83(CSRS)v6 / MTM zone 2||8252|tmerc|lon_0=-56 k_0=0.9999 x_0=304800|9001
22643|NAD83(CSRS)v6 / MTM zone 3||8252|tmerc|lon_0=-58.5 k_0=0.9999 x_0=304800|9001
22644|NAD83(CSRS)v6 / MTM zone 4||8252|tmerc|lon_0=-61.5 k_0=0.9999 x_0=304800|9001
22645|NAD83(CSRS)v6 / MTM zone 5||8252|tmerc|lon_0=-64.5 k_0=0.9999 x_0=304800|9001
22646|NAD83(CSRS)v6 / MTM zone 6||8252|tmerc|lon_0=-67.5 k_0=0.9999 x_0=304800|9001
22648|NAD83(CSRS)v6 / MTM zone 8||8252|tmerc|lon_0=-73.5 k_0=0.9999 x_0=304800|9001
22649|NAD83(CSRS)v6 / MTM zone 9||8252|tmerc|lon_0=-76.5 k_0=0.9999 x_0=304800|9001
22650|NAD83(CSRS)v6 / MTM zone 10||8252|tmerc|lon_0=-79.5 k_0=0.9999 x_0=304800|9001
22651|NAD83(CSRS)v6 / MTM zone 11||8252|tmerc|lon_0=-82.5 k_0=0.9999 x_0=304800|9001
22652|NAD83(CSRS)v6 / MTM zone 12||8252|tmerc|lon_0=-81 k_0=0.9999 x_0=304800|9001
22653|NAD83(CSRS)v6 / MTM zone 13||8252|tmerc|lon_0=-84 k_0=0.9999 x_0=304800|9001
22654|NAD83(CSRS)v6 / MTM zone 14||8252|tmerc|lon_0=-87 k_0=0.9999 x_0=304800|9001
22655|NAD83(CSRS)v6 / MTM zone 15||8252|tmerc|lon_0=-90 k_0=0.9999 x_0=304800|9001
22656|NAD83(CSRS)v6 / MTM zone 16||8252|tmerc|lon_0=-93 k_0=0.9999 x_0=304800|9001
22657|NAD83(CSRS)v6 / MTM zone 17||8252|tmerc|lon_0=-96 k_0=0.9999 x_0=304800|9001
22700|Deir ez Zor / Levant Zone|Deir_ez_Zor_Levant_Zone|4227|Lambert Conic Near-Conformal|lat_0=34.65 lon_0=37.35 k_0=0.9996256 x_0=300000 y_0=300000|9001
22707|NAD83(CSRS)v7 / UTM zone 7N||8255|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
22708|NAD83(CSRS)v7 / UTM zone 8N||8255|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
22709|NAD83(CSRS)v7 / UTM zone 9N||8255|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
22710|NAD83(CSRS)v7 / UTM zone 10N||8255|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
22711|NAD83(CSRS)v7 / UTM zone 11N||8255|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
22712|NAD83(CSRS)v7 / UTM zone 12N||8255|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
22713|NAD83(CSRS)v7 / UTM zone 13N||8255|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
22714|NAD83(CSRS)v7 / UTM zone 14N||8255|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
22715|NAD83(CSRS)v7 / UTM zone 15N||8255|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
22716|NAD83(CSRS)v7 / UTM zone 16N||8255|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
22717|NAD83(CSRS)v7 / UTM zone 17N||8255|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
22718|NAD83(CSRS)v7 / UTM zone 18N||8255|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
22719|NAD83(CSRS)v7 / UTM zone 19N||8255|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
22720|NAD83(CSRS)v7 / UTM zone 20N||8255|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
22721|NAD83(CSRS)v7 / UTM zone 21N||8255|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
22722|NAD83(CSRS)v7 / UTM zone 22N||8255|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
22739|NAD83(CSRS)v7 / PEI Stereographic||8255|sterea|lat_0=47.25 lon_0=-63 k_0=0.999912 x_0=400000 y_0=800000|9001
22762|NAD83(CSRS)v7 / Alberta 3TM ref merid 111 W||8255|tmerc|lon_0=-111 k_0=0.9999|9001
22763|NAD83(CSRS)v7 / Alberta 3TM ref merid 114 W||8255|tmerc|lon_0=-114 k_0=0.9999|9001
22764|NAD83(CSRS)v7 / Alberta 3TM ref merid 117 W||8255|tmerc|lon_0=-117 k_0=0.9999|9001
22765|NAD83(CSRS)v7 / Alberta 3TM ref merid 120 W||8255|tmerc|lon_0=-120 k_0=0.9999|9001
22770|Deir ez Zor / Syria Lambert|Deir_ez_Zor_Syria_Lambert|4227|lcc|lat_0=34.65 lon_0=37.35 lat_1=34.65 lat_2=34.65 k_0=0.9996256 x_0=300000 y_0=300000|9001
22780|Deir ez Zor / Levant Stereographic|Deir_ez_Zor_Levant_Stereographic|4227|sterea|lat_0=34.2 lon_0=39.15 k_0=0.9995341|9001
22991|Egypt 1907 / Blue Belt|Egypt_Blue_Belt|4229|tmerc|lat_0=30 lon_0=35 x_0=300000 y_0=1100000|9001
22992|Egypt 1907 / Red Belt|Egypt_Red_Belt|4229|tmerc|lat_0=30 lon_0=31 x_0=615000 y_0=810000|9001
22993|Egypt 1907 / Purple Belt|Egypt_Purple_Belt|4229|tmerc|lat_0=30 lon_0=27 x_0=700000 y_0=200000|9001
22994|Egypt 1907 / Extended Purple Belt|Egypt_Extended_Purple_Belt|4229|tmerc|lat_0=30 lon_0=27 x_0=700000 y_0=1200000|9001
23028|ED50 / UTM zone 28N|ED_1950_UTM_Zone_28N|4230|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
23029|ED50 / UTM zone 29N|ED_1950_UTM_Zone_29N|4230|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
23030|ED50 / UTM zone 30N|ED_1950_UTM_Zone_30N|4230|tmerc|lon_0=-3 k_0=0.9996 x_0=500000|9001
23031|ED50 / UTM zone 31N|ED_1950_UTM_Zone_31N|4230|tmerc|lon_0=3 k_0=0.9996 x_0=500000|9001
23032|ED50 / UTM zone 32N|ED_1950_UTM_Zone_32N|4230|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
23033|ED50 / UTM zone 33N|ED_1950_UTM_Zone_33N|4230|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
23034|ED50 / UTM zone 34N|ED_1950_UTM_Zone_34N|4230|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
23035|ED50 / UTM zone 35N|ED_1950_UTM_Zone_35N|4230|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001
23036|ED50 / UTM zone 36N|ED_1950_UTM_Zone_36N|4230|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001
23037|ED50 / UTM zone 37N|ED_1950_UTM_Zone_37N|4230|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
23038|ED50 / UTM zone 38N|ED_1950_UTM_Zone_38N|4230|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
23090|ED50 / TM 0 N|ED_1950_TM_0_N|4230|tmerc|k_0=0.9996 x_0=500000|9001
23095|ED50 / TM 5 NE|ED_1950_TM_5_NE|4230|tmerc|lon_0=5 k_0=0.9996 x_0=500000|9001
23239|Fahud / UTM zone 39N|Fahud_UTM_Zone_39N|4232|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
23240|Fahud / UTM zone 40N|Fahud_UTM_Zone_40N|4232|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
23700|HD72 / EOV|Hungarian_1972_Egyseges_Orszagos_Vetuleti|4237|somerc|lat_0=47.144393722222 lon_0=19.048571777778 k_0=0.99993 x_0=650000 y_0=200000|9001
23830|DGN95 / Indonesia TM-3 zone 46.2|DGN_1995_Indonesia_TM-3_Zone_46.2|4755|tmerc|lon_0=94.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23831|DGN95 / Indonesia TM-3 zone 47.1|DGN_1995_Indonesia_TM-3_Zone_47.1|4755|tmerc|lon_0=97.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23832|DGN95 / Indonesia TM-3 zone 47.2|DGN_1995_Indonesia_TM-3_Zone_47.2|4755|tmerc|lon_0=100.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23833|DGN95 / Indonesia TM-3 zone 48.1|DGN_1995_Indonesia_TM-3_Zone_48.1|4755|tmerc|lon_0=103.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23834|DGN95 / Indonesia TM-3 zone 48.2|DGN_1995_Indonesia_TM-3_Zone_48.2|4755|tmerc|lon_0=106.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23835|DGN95 / Indonesia TM-3 zone 49.1|DGN_1995_Indonesia_TM-3_Zone_49.1|4755|tmerc|lon_0=109.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23836|DGN95 / Indonesia TM-3 zone 49.2|DGN_1995_Indonesia_TM-3_Zone_49.2|4755|tmerc|lon_0=112.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23837|DGN95 / Indonesia TM-3 zone 50.1|DGN_1995_Indonesia_TM-3_Zone_50.1|4755|tmerc|lon_0=115.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23838|DGN95 / Indonesia TM-3 zone 50.2|DGN_1995_Indonesia_TM-3_Zone_50.2|4755|tmerc|lon_0=118.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23839|DGN95 / Indonesia TM-3 zone 51.1|DGN_1995_Indonesia_TM-3_Zone_51.1|4755|tmerc|lon_0=121.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23840|DGN95 / Indonesia TM-3 zone 51.2|DGN_1995_Indonesia_TM-3_Zone_51.2|4755|tmerc|lon_0=124.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23841|DGN95 / Indonesia TM-3 zone 52.1|DGN_1995_Indonesia_TM-3_Zone_52.1|4755|tmerc|lon_0=127.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23842|DGN95 / Indonesia TM-3 zone 52.2|DGN_1995_Indonesia_TM-3_Zone_52.2|4755|tmerc|lon_0=130.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23843|DGN95 / Indonesia TM-3 zone 53.1|DGN_1995_Indonesia_TM-3_Zone_53.1|4755|tmerc|lon_0=133.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23844|DGN95 / Indonesia TM-3 zone 53.2|DGN_1995_Indonesia_TM-3_Zone_53.2|4755|tmerc|lon_0=136.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23845|DGN95 / Indonesia TM-3 zone 54.1|DGN_1995_Indonesia_TM-3_Zone_54.1|4755|tmerc|lon_0=139.5 k_0=0.9999 x_0=200000 y_0=1500000|9001
23846|ID74 / UTM zone 46N|Indonesian_1974_UTM_Zone_46N|4238|tmerc|lon_0=93 k_0=0.9996 x_0=500000|9001
23847|ID74 / UTM zone 47N|Indonesian_1974_UTM_Zone_47N|4238|tmerc|lon_0=99 k_0=0.9996 x_0=500000|9001
23848|ID74 / UTM zone 48N|Indonesian_1974_UTM_Zone_48N|4238|tmerc|lon_0=105 k_0=0.9996 x_0=500000|9001
23849|ID74 / UTM zone 49N|Indonesian_1974_UTM_Zone_49N|4238|tmerc|lon_0=111 k_0=0.9996 x_0=500000|9001
23850|ID74 / UTM zone 50N|Indonesian_1974_UTM_Zone_50N|4238|tmerc|lon_0=117 k_0=0.9996 x_0=500000|9001
23851|ID74 / UTM zone 51N|Indonesian_1974_UTM_Zone_51N|4238|tmerc|lon_0=123 k_0=0.9996 x_0=500000|9001
23852|ID74 / UTM zone 52N|Indonesian_1974_UTM_Zone_52N|4238|tmerc|lon_0=129 k_0=0.9996 x_0=500000|9001
23866|DGN95 / UTM zone 46N|DGN_1995_UTM_Zone_46N|4755|tmerc|lon_0=93 k_0=0.9996 x_0=500000|9001
23867|DGN95 / UTM zone 47N|DGN_1995_UTM_Zone_47N|4755|tmerc|lon_0=99 k_0=0.9996 x_0=500000|9001
23868|DGN95 / UTM zone 48N|DGN_1995_UTM_Zone_48N|4755|tmerc|lon_0=105 k_0=0.9996 x_0=500000|9001
23869|DGN95 / UTM zone 49N|DGN_1995_UTM_Zone_49N|4755|tmerc|lon_0=111 k_0=0.9996 x_0=500000|9001
23870|DGN95 / UTM zone 50N|DGN_1995_UTM_Zone_50N|4755|tmerc|lon_0=117 k_0=0.9996 x_0=500000|9001
23871|DGN95 / UTM zone 51N|DGN_1995_UTM_Zone_51N|4755|tmerc|lon_0=123 k_0=0.9996 x_0=500000|9001
23872|DGN95 / UTM zone 52N|DGN_1995_UTM_Zone_52N|4755|tmerc|lon_0=129 k_0=0.9996 x_0=500000|9001
23877|DGN95 / UTM zone 47S|DGN_1995_UTM_Zone_47S|4755|tmerc|lon_0=99 k_0=0.9996 x_0=500000 y_0=10000000|9001
23878|DGN95 / UTM zone 48S|DGN_1995_UTM_Zone_48S|4755|tmerc|lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|9001
23879|DGN95 / UTM zone 49S|DGN_1995_UTM_Zone_49S|4755|tmerc|lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|9001
23880|DGN95 / UTM zone 50S|DGN_1995_UTM_Zone_50S|4755|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
23881|DGN95 / UTM zone 51S|DGN_1995_UTM_Zone_51S|4755|tmerc|lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|9001
23882|DGN95 / UTM zone 52S|DGN_1995_UTM_Zone_52S|4755|tmerc|lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|9001
23883|DGN95 / UTM zone 53S|DGN_1995_UTM_Zone_53S|4755|tmerc|lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|9001
23884|DGN95 / UTM zone 54S|DGN_1995_UTM_Zone_54S|4755|tmerc|lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|9001
23887|ID74 / UTM zone 47S|Indonesian_1974_UTM_Zone_47S|4238|tmerc|lon_0=99 k_0=0.9996 x_0=500000 y_0=10000000|9001
23888|ID74 / UTM zone 48S|Indonesian_1974_UTM_Zone_48S|4238|tmerc|lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|9001
23889|ID74 / UTM zone 49S|Indonesian_1974_UTM_Zone_49S|4238|tmerc|lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|9001
23890|ID74 / UTM zone 50S|Indonesian_1974_UTM_Zone_50S|4238|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
23891|ID74 / UTM zone 51S|Indonesian_1974_UTM_Zone_51S|4238|tmerc|lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|9001
23892|ID74 / UTM zone 52S|Indonesian_1974_UTM_Zone_52S|4238|tmerc|lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|9001
23893|ID74 / UTM zone 53S|Indonesian_1974_UTM_Zone_53S|4238|tmerc|lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|9001
23894|ID74 / UTM zone 54S|Indonesian_1974_UTM_Zone_54S|4238|tmerc|lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|9001
23946|Indian 1954 / UTM zone 46N|Indian_1954_UTM_Zone_46N|4239|tmerc|lon_0=93 k_0=0.9996 x_0=500000|9001
23947|Indian 1954 / UTM zone 47N|Indian_1954_UTM_Zone_47N|4239|tmerc|lon_0=99 k_0=0.9996 x_0=500000|9001
23948|Indian 1954 / UTM zone 48N|Indian_1954_UTM_Zone_48N|4239|tmerc|lon_0=105 k_0=0.9996 x_0=500000|9001
24047|Indian 1975 / UTM zone 47N|Indian_1975_UTM_Zone_47N|4240|tmerc|lon_0=99 k_0=0.9996 x_0=500000|9001
24048|Indian 1975 / UTM zone 48N|Indian_1975_UTM_Zone_48N|4240|tmerc|lon_0=105 k_0=0.9996 x_0=500000|9001
24100|Jamaica 1875 / Jamaica (Old Grid)|Jamaica_1875_Old_Grid|4241|lcc|lat_0=18 lon_0=-77 lat_1=18 lat_2=18 x_0=167638.49597 y_0=121918.90616|9005
24200|JAD69 / Jamaica National Grid|Jamaica_Grid|4242|lcc|lat_0=18 lon_0=-77 lat_1=18 lat_2=18 x_0=250000 y_0=150000|9001
24305|Kalianpur 1937 / UTM zone 45N|Kalianpur_1937_UTM_Zone_45N|4144|tmerc|lon_0=87 k_0=0.9996 x_0=500000|9001
24306|Kalianpur 1937 / UTM zone 46N|Kalianpur_1937_UTM_Zone_46N|4144|tmerc|lon_0=93 k_0=0.9996 x_0=500000|9001
24311|Kalianpur 1962 / UTM zone 41N|Kalianpur_1962_UTM_Zone_41N|4145|tmerc|lon_0=63 k_0=0.9996 x_0=500000|9001
24312|Kalianpur 1962 / UTM zone 42N|Kalianpur_1962_UTM_Zone_42N|4145|tmerc|lon_0=69 k_0=0.9996 x_0=500000|9001
24313|Kalianpur 1962 / UTM zone 43N|Kalianpur_1962_UTM_Zone_43N|4145|tmerc|lon_0=75 k_0=0.9996 x_0=500000|9001
24342|Kalianpur 1975 / UTM zone 42N|Kalianpur_1975_UTM_Zone_42N|4146|tmerc|lon_0=69 k_0=0.9996 x_0=500000|9001
24343|Kalianpur 1975 / UTM zone 43N|Kalianpur_1975_UTM_Zone_43N|4146|tmerc|lon_0=75 k_0=0.9996 x_0=500000|9001
24344|Kalianpur 1975 / UTM zone 44N|Kalianpur_1975_UTM_Zone_44N|4146|tmerc|lon_0=81 k_0=0.9996 x_0=500000|9001
24345|Kalianpur 1975 / UTM zone 45N|Kalianpur_1975_UTM_Zone_45N|4146|tmerc|lon_0=87 k_0=0.9996 x_0=500000|9001
24346|Kalianpur 1975 / UTM zone 46N|Kalianpur_1975_UTM_Zone_46N|4146|tmerc|lon_0=93 k_0=0.9996 x_0=500000|9001
24347|Kalianpur 1975 / UTM zone 47N|Kalianpur_1975_UTM_Zone_47N|4146|tmerc|lon_0=99 k_0=0.9996 x_0=500000|9001
24370|Kalianpur 1880 / India zone 0|Kalianpur_1880_India_Zone_0|4243|lcc|lat_0=39.5 lon_0=68 lat_1=39.5 lat_2=39.5 k_0=0.99846154 x_0=2153865.7391685 y_0=2368292.1946281|9084
24371|Kalianpur 1880 / India zone I|Kalianpur_1880_India_Zone_I|4243|lcc|lat_0=32.5 lon_0=68 lat_1=32.5 lat_2=32.5 k_0=0.99878641 x_0=2743195.5922333 y_0=914398.53074444|9084
24372|Kalianpur 1880 / India zone IIa|Kalianpur_1880_India_Zone_IIa|4243|lcc|lat_0=26 lon_0=74 lat_1=26 lat_2=26 k_0=0.99878641 x_0=2743195.5922333 y_0=914398.53074444|9084
24373|Kalianpur 1880 / India zone IIIa|Kalianpur_1880_India_Zone_III|4243|lcc|lat_0=19 lon_0=80 lat_1=19 lat_2=19 k_0=0.99878641 x_0=2743195.5922333 y_0=914398.53074444|9084
24374|Kalianpur 1880 / India zone IVa|Kalianpur_1880_India_Zone_IV|4243|lcc|lat_0=12 lon_0=80 lat_1=12 lat_2=12 k_0=0.99878641 x_0=2743195.5922333 y_0=914398.53074444|9084
24375|Kalianpur 1937 / India zone IIb|Kalianpur_1937_India_Zone_IIb|4144|lcc|lat_0=26 lon_0=90 lat_1=26 lat_2=26 k_0=0.99878641 x_0=2743185.69 y_0=914395.23|9001
24376|Kalianpur 1962 / India zone I|Kalianpur_1962_India_Zone_I|4145|lcc|lat_0=32.5 lon_0=68 lat_1=32.5 lat_2=32.5 k_0=0.99878641 x_0=2743196.4 y_0=914398.8|9001
24377|Kalianpur 1962 / India zone IIa|Kalianpur_1962_India_Zone_IIa|4145|lcc|lat_0=26 lon_0=74 lat_1=26 lat_2=26 k_0=0.99878641 x_0=2743196.4 y_0=914398.8|9001
24378|Kalianpur 1975 / India zone I|Kalianpur_1975_India_Zone_I|4146|lcc|lat_0=32.5 lon_0=68 lat_1=32.5 lat_2=32.5 k_0=0.99878641 x_0=2743195.5 y_0=914398.5|9001
24379|Kalianpur 1975 / India zone IIa|Kalianpur_1975_India_Zone_IIa|4146|lcc|lat_0=26 lon_0=74 lat_1=26 lat_2=26 k_0=0.99878641 x_0=2743195.5 y_0=914398.5|9001
24380|Kalianpur 1975 / India zone IIb|Kalianpur_1975_India_Zone_IIb|4146|lcc|lat_0=26 lon_0=90 lat_1=26 lat_2=26 k_0=0.99878641 x_0=2743195.5 y_0=914398.5|9001
24381|Kalianpur 1975 / India zone IIIa|Kalianpur_1975_India_Zone_III|4146|lcc|lat_0=19 lon_0=80 lat_1=19 lat_2=19 k_0=0.99878641 x_0=2743195.5 y_0=914398.5|9001
24382|Kalianpur 1880 / India zone IIb|Kalianpur_1880_India_Zone_IIb|4243|lcc|lat_0=26 lon_0=90 lat_1=26 lat_2=26 k_0=0.99878641 x_0=2743195.5922333 y_0=914398.53074444|9084
24383|Kalianpur 1975 / India zone IVa|Kalianpur_1975_India_Zone_IV|4146|lcc|lat_0=12 lon_0=80 lat_1=12 lat_2=12 k_0=0.99878641 x_0=2743195.5 y_0=914398.5|9001
24500|Kertau 1968 / Singapore Grid|Kertau_Singapore_Grid|4245|cass|lat_0=1.2876466666667 lon_0=103.85300222222 x_0=30000 y_0=30000|9001
24547|Kertau 1968 / UTM zone 47N|Kertau_UTM_Zone_47N|4245|tmerc|lon_0=99 k_0=0.9996 x_0=500000|9001
24548|Kertau 1968 / UTM zone 48N|Kertau_UTM_Zone_48N|4245|tmerc|lon_0=105 k_0=0.9996 x_0=500000|9001
24600|KOC Lambert|KOC_Lambert|4246|lcc|lat_0=32.5 lon_0=45 lat_1=32.5 lat_2=32.5 k_0=0.9987864078 x_0=1500000 y_0=1166200|9001
24718|La Canoa / UTM zone 18N|La_Canoa_UTM_Zone_18N|4247|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
24719|La Canoa / UTM zone 19N|La_Canoa_UTM_Zone_19N|4247|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
24720|La Canoa / UTM zone 20N|La_Canoa_UTM_Zone_20N|4247|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
24817|PSAD56 / UTM zone 17N|PSAD_1956_UTM_Zone_17N|4248|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
24818|PSAD56 / UTM zone 18N|PSAD_1956_UTM_Zone_18N|4248|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
24819|PSAD56 / UTM zone 19N|PSAD_1956_UTM_Zone_19N|4248|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
24820|PSAD56 / UTM zone 20N|PSAD_1956_UTM_Zone_20N|4248|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
24821|PSAD56 / UTM zone 21N|PSAD_1956_UTM_Zone_21N|4248|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
24877|PSAD56 / UTM zone 17S|PSAD_1956_UTM_Zone_17S|4248|tmerc|lon_0=-81 k_0=0.9996 x_0=500000 y_0=10000000|9001
24878|PSAD56 / UTM zone 18S|PSAD_1956_UTM_Zone_18S|4248|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
24879|PSAD56 / UTM zone 19S|PSAD_1956_UTM_Zone_19S|4248|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
24880|PSAD56 / UTM zone 20S|PSAD_1956_UTM_Zone_20S|4248|tmerc|lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|9001
24881|PSAD56 / UTM zone 21S|PSAD_1956_UTM_Zone_21S|4248|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
24882|PSAD56 / UTM zone 22S|PSAD_1956_UTM_Zone_22S|4248|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
24891|PSAD56 / Peru west zone|Peru_West_Zone|4248|tmerc|lat_0=-6 lon_0=-80.5 k_0=0.99983008 x_0=222000 y_0=1426834.743|9001
24892|PSAD56 / Peru central zone|Peru_Central_Zone|4248|tmerc|lat_0=-9.5 lon_0=-76 k_0=0.99932994 x_0=720000 y_0=1039979.159|9001
24893|PSAD56 / Peru east zone|Peru_East_Zone|4248|tmerc|lat_0=-9.5 lon_0=-70.5 k_0=0.99952992 x_0=1324000 y_0=1040084.558|9001
25000|Leigon / Ghana Metre Grid|Ghana_Metre_Grid|4250|tmerc|lat_0=4.6666666666667 lon_0=-1 k_0=0.99975 x_0=274319.51|9001
25231|Lome / UTM zone 31N|Lome_UTM_Zone_31N|4252|tmerc|lon_0=3 k_0=0.9996 x_0=500000|9001
25391|Luzon 1911 / Philippines zone I|Philippines_Zone_I|4253|tmerc|lon_0=117 k_0=0.99995 x_0=500000|9001
25392|Luzon 1911 / Philippines zone II|Philippines_Zone_II|4253|tmerc|lon_0=119 k_0=0.99995 x_0=500000|9001
25393|Luzon 1911 / Philippines zone III|Philippines_Zone_III|4253|tmerc|lon_0=121 k_0=0.99995 x_0=500000|9001
25394|Luzon 1911 / Philippines zone IV|Philippines_Zone_IV|4253|tmerc|lon_0=123 k_0=0.99995 x_0=500000|9001
25395|Luzon 1911 / Philippines zone V|Philippines_Zone_V|4253|tmerc|lon_0=125 k_0=0.99995 x_0=500000|9001
25828|ETRS89 / UTM zone 28N|ETRS_1989_UTM_Zone_28N|4258|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
25829|ETRS89 / UTM zone 29N|ETRS_1989_UTM_Zone_29N|4258|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
25830|ETRS89 / UTM zone 30N|ETRS_1989_UTM_Zone_30N|4258|tmerc|lon_0=-3 k_0=0.9996 x_0=500000|9001
25831|ETRS89 / UTM zone 31N|ETRS_1989_UTM_Zone_31N|4258|tmerc|lon_0=3 k_0=0.9996 x_0=500000|9001
25832|ETRS89 / UTM zone 32N|ETRS_1989_UTM_Zone_32N|4258|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
25833|ETRS89 / UTM zone 33N|ETRS_1989_UTM_Zone_33N|4258|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
25834|ETRS89 / UTM zone 34N|ETRS_1989_UTM_Zone_34N|4258|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
25835|ETRS89 / UTM zone 35N|ETRS_1989_UTM_Zone_35N|4258|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001
25836|ETRS89 / UTM zone 36N|ETRS_1989_UTM_Zone_36N|4258|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001
25837|ETRS89 / UTM zone 37N|ETRS_1989_UTM_Zone_37N|4258|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
25884|ETRS89 / TM Baltic93|ETRS_1989_TM_Baltic_1993|4258|tmerc|lon_0=24 k_0=0.9996 x_0=500000|9001|Y
25932|Malongo 1987 / UTM zone 32S|Malongo_1987_UTM_Zone_32S|4259|tmerc|lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|9001
26191|Merchich / Nord Maroc|Nord_Maroc|4261|lcc|lat_0=33.3 lon_0=-5.4 lat_1=33.3 lat_2=33.3 k_0=0.999625769 x_0=500000 y_0=300000|9001
26192|Merchich / Sud Maroc|Sud_Maroc|4261|lcc|lat_0=29.7 lon_0=-5.4 lat_1=29.7 lat_2=29.7 k_0=0.999615596 x_0=500000 y_0=300000|9001
26194|Merchich / Sahara Nord|Merchich_Sahara_Nord|4261|lcc|lat_0=26.1 lon_0=-5.4 lat_1=26.1 lat_2=26.1 k_0=0.999616304 x_0=1200000 y_0=400000|9001
26195|Merchich / Sahara Sud|Merchich_Sahara_Sud|4261|lcc|lat_0=22.5 lon_0=-5.4 lat_1=22.5 lat_2=22.5 k_0=0.999616437 x_0=1500000 y_0=400000|9001
26237|Massawa / UTM zone 37N|Massawa_UTM_Zone_37N|4262|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
26331|Minna / UTM zone 31N|Minna_UTM_Zone_31N|4263|tmerc|lon_0=3 k_0=0.9996 x_0=500000|9001
26332|Minna / UTM zone 32N|Minna_UTM_Zone_32N|4263|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
26391|Minna / Nigeria West Belt|Nigeria_West_Belt|4263|tmerc|lat_0=4 lon_0=4.5 k_0=0.99975 x_0=230738.26|9001
26392|Minna / Nigeria Mid Belt|Nigeria_Mid_Belt|4263|tmerc|lat_0=4 lon_0=8.5 k_0=0.99975 x_0=670553.98|9001
26393|Minna / Nigeria East Belt|Nigeria_East_Belt|4263|tmerc|lat_0=4 lon_0=12.5 k_0=0.99975 x_0=1110369.7|9001
26632|M'poraloko / UTM zone 32N|Mporaloko_UTM_Zone_32N|4266|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
26692|M'poraloko / UTM zone 32S|Mporaloko_UTM_Zone_32S|4266|tmerc|lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|9001
26701|NAD27 / UTM zone 1N|NAD_1927_UTM_Zone_1N|4267|tmerc|lon_0=-177 k_0=0.9996 x_0=500000|9001
26702|NAD27 / UTM zone 2N|NAD_1927_UTM_Zone_2N|4267|tmerc|lon_0=-171 k_0=0.9996 x_0=500000|9001
26703|NAD27 / UTM zone 3N|NAD_1927_UTM_Zone_3N|4267|tmerc|lon_0=-165 k_0=0.9996 x_0=500000|9001
26704|NAD27 / UTM zone 4N|NAD_1927_UTM_Zone_4N|4267|tmerc|lon_0=-159 k_0=0.9996 x_0=500000|9001
26705|NAD27 / UTM zone 5N|NAD_1927_UTM_Zone_5N|4267|tmerc|lon_0=-153 k_0=0.9996 x_0=500000|9001
26706|NAD27 / UTM zone 6N|NAD_1927_UTM_Zone_6N|4267|tmerc|lon_0=-147 k_0=0.9996 x_0=500000|9001
26707|NAD27 / UTM zone 7N|NAD_1927_UTM_Zone_7N|4267|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
26708|NAD27 / UTM zone 8N|NAD_1927_UTM_Zone_8N|4267|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
26709|NAD27 / UTM zone 9N|NAD_1927_UTM_Zone_9N|4267|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
26710|NAD27 / UTM zone 10N|NAD_1927_UTM_Zone_10N|4267|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
26711|NAD27 / UTM zone 11N|NAD_1927_UTM_Zone_11N|4267|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
26712|NAD27 / UTM zone 12N|NAD_1927_UTM_Zone_12N|4267|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
26713|NAD27 / UTM zone 13N|NAD_1927_UTM_Zone_13N|4267|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
26714|NAD27 / UTM zone 14N|NAD_1927_UTM_Zone_14N|4267|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
26715|NAD27 / UTM zone 15N|NAD_1927_UTM_Zone_15N|4267|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
26716|NAD27 / UTM zone 16N|NAD_1927_UTM_Zone_16N|4267|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
26717|NAD27 / UTM zone 17N|NAD_1927_UTM_Zone_17N|4267|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
26718|NAD27 / UTM zone 18N|NAD_1927_UTM_Zone_18N|4267|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
26719|NAD27 / UTM zone 19N|NAD_1927_UTM_Zone_19N|4267|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
26720|NAD27 / UTM zone 20N|NAD_1927_UTM_Zone_20N|4267|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
26721|NAD27 / UTM zone 21N|NAD_1927_UTM_Zone_21N|4267|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
26722|NAD27 / UTM zone 22N|NAD_1927_UTM_Zone_22N|4267|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
26729|NAD27 / Alabama East|NAD_1927_StatePlane_Alabama_East_FIPS_0101|4267|tmerc|lat_0=30.5 lon_0=-85.833333333333 k_0=0.99996 x_0=152400.30480061|9003
26730|NAD27 / Alabama West|NAD_1927_StatePlane_Alabama_West_FIPS_0102|4267|tmerc|lat_0=30 lon_0=-87.5 k_0=0.999933333 x_0=152400.30480061|9003
26731|NAD27 / Alaska zone 1|NAD_1927_StatePlane_Alaska_1_FIPS_5001|4267|omerc_natural|lat_0=57 lon_0=-133.66666666667 alpha=323.13010236111 gamma=323.13010236111 k_0=0.9999 x_0=5000000.001016 y_0=-5000000.001016|9003
26732|NAD27 / Alaska zone 2|NAD_1927_StatePlane_Alaska_2_FIPS_5002|4267|tmerc|lat_0=54 lon_0=-142 k_0=0.9999 x_0=152400.30480061|9003
26733|NAD27 / Alaska zone 3|NAD_1927_StatePlane_Alaska_3_FIPS_5003|4267|tmerc|lat_0=54 lon_0=-146 k_0=0.9999 x_0=152400.30480061|9003
26734|NAD27 / Alaska zone 4|NAD_1927_StatePlane_Alaska_4_FIPS_5004|4267|tmerc|lat_0=54 lon_0=-150 k_0=0.9999 x_0=152400.30480061|9003
26735|NAD27 / Alaska zone 5|NAD_1927_StatePlane_Alaska_5_FIPS_5005|4267|tmerc|lat_0=54 lon_0=-154 k_0=0.9999 x_0=152400.30480061|9003
26736|NAD27 / Alaska zone 6|NAD_1927_StatePlane_Alaska_6_FIPS_5006|4267|tmerc|lat_0=54 lon_0=-158 k_0=0.9999 x_0=152400.30480061|9003
26737|NAD27 / Alaska zone 7|NAD_1927_StatePlane_Alaska_7_FIPS_5007|4267|tmerc|lat_0=54 lon_0=-162 k_0=0.9999 x_0=213360.42672085|9003
26738|NAD27 / Alaska zone 8|NAD_1927_StatePlane_Alaska_8_FIPS_5008|4267|tmerc|lat_0=54 lon_0=-166 k_0=0.9999 x_0=152400.30480061|9003
26739|NAD27 / Alaska zone 9|NAD_1927_StatePlane_Alaska_9_FIPS_5009|4267|tmerc|lat_0=54 lon_0=-170 k_0=0.9999 x_0=182880.36576073|9003
26740|NAD27 / Alaska zone 10|NAD_1927_StatePlane_Alaska_10_FIPS_5010|4267|lcc|lat_0=51 lon_0=-176 lat_1=51.833333333333 lat_2=53.833333333333 x_0=914401.82880366|9003|N
26741|NAD27 / California zone I|NAD_1927_StatePlane_California_I_FIPS_0401|4267|lcc|lat_0=39.333333333333 lon_0=-122 lat_1=40 lat_2=41.666666666667 x_0=609601.21920244|9003|N
26742|NAD27 / California zone II|NAD_1927_StatePlane_California_II_FIPS_0402|4267|lcc|lat_0=37.666666666667 lon_0=-122 lat_1=38.333333333333 lat_2=39.833333333333 x_0=609601.21920244|9003|N
26743|NAD27 / California zone III|NAD_1927_StatePlane_California_III_FIPS_0403|4267|lcc|lat_0=36.5 lon_0=-120.5 lat_1=37.066666666667 lat_2=38.433333333333 x_0=609601.21920244|9003|N
26744|NAD27 / California zone IV|NAD_1927_StatePlane_California_IV_FIPS_0404|4267|lcc|lat_0=35.333333333333 lon_0=-119 lat_1=36 lat_2=37.25 x_0=609601.21920244|9003|N
26745|NAD27 / California zone V|NAD_1927_StatePlane_California_V_FIPS_0405|4267|lcc|lat_0=33.5 lon_0=-118 lat_1=34.033333333333 lat_2=35.466666666667 x_0=609601.21920244|9003|N
26746|NAD27 / California zone VI|NAD_1927_StatePlane_California_VI_FIPS_0406|4267|lcc|lat_0=32.166666666667 lon_0=-116.25 lat_1=32.783333333333 lat_2=33.883333333333 x_0=609601.21920244|9003|N
26748|NAD27 / Arizona East|NAD_1927_StatePlane_Arizona_East_FIPS_0201|4267|tmerc|lat_0=31 lon_0=-110.16666666667 k_0=0.9999 x_0=152400.30480061|9003
26749|NAD27 / Arizona Central|NAD_1927_StatePlane_Arizona_Central_FIPS_0202|4267|tmerc|lat_0=31 lon_0=-111.91666666667 k_0=0.9999 x_0=152400.30480061|9003
26750|NAD27 / Arizona West|NAD_1927_StatePlane_Arizona_West_FIPS_0203|4267|tmerc|lat_0=31 lon_0=-113.75 k_0=0.999933333 x_0=152400.30480061|9003
26751|NAD27 / Arkansas North|NAD_1927_StatePlane_Arkansas_North_FIPS_0301|4267|lcc|lat_0=34.333333333333 lon_0=-92 lat_1=34.933333333333 lat_2=36.233333333333 x_0=609601.21920244|9003|N
26752|NAD27 / Arkansas South|NAD_1927_StatePlane_Arkansas_South_FIPS_0302|4267|lcc|lat_0=32.666666666667 lon_0=-92 lat_1=33.3 lat_2=34.766666666667 x_0=609601.21920244|9003|N
26753|NAD27 / Colorado North|NAD_1927_StatePlane_Colorado_North_FIPS_0501|4267|lcc|lat_0=39.333333333333 lon_0=-105.5 lat_1=39.716666666667 lat_2=40.783333333333 x_0=609601.21920244|9003
26754|NAD27 / Colorado Central|NAD_1927_StatePlane_Colorado_Central_FIPS_0502|4267|lcc|lat_0=37.833333333333 lon_0=-105.5 lat_1=38.45 lat_2=39.75 x_0=609601.21920244|9003|N
26755|NAD27 / Colorado South|NAD_1927_StatePlane_Colorado_South_FIPS_0503|4267|lcc|lat_0=36.666666666667 lon_0=-105.5 lat_1=37.233333333333 lat_2=38.433333333333 x_0=609601.21920244|9003|N
26756|NAD27 / Connecticut|NAD_1927_StatePlane_Connecticut_FIPS_0600|4267|lcc|lat_0=40.833333333333 lon_0=-72.75 lat_1=41.2 lat_2=41.866666666667 x_0=182880.36576073|9003|N
26757|NAD27 / Delaware|NAD_1927_StatePlane_Delaware_FIPS_0700|4267|tmerc|lat_0=38 lon_0=-75.416666666667 k_0=0.999995 x_0=152400.30480061|9003
26758|NAD27 / Florida East|NAD_1927_StatePlane_Florida_East_FIPS_0901|4267|tmerc|lat_0=24.333333333333 lon_0=-81 k_0=0.999941177 x_0=152400.30480061|9003
26759|NAD27 / Florida West|NAD_1927_StatePlane_Florida_West_FIPS_0902|4267|tmerc|lat_0=24.333333333333 lon_0=-82 k_0=0.999941177 x_0=152400.30480061|9003
26760|NAD27 / Florida North|NAD_1927_StatePlane_Florida_North_FIPS_0903|4267|lcc|lat_0=29 lon_0=-84.5 lat_1=29.583333333333 lat_2=30.75 x_0=609601.21920244|9003|N
26766|NAD27 / Georgia East|NAD_1927_StatePlane_Georgia_East_FIPS_1001|4267|tmerc|lat_0=30 lon_0=-82.166666666667 k_0=0.9999 x_0=152400.30480061|9003
26767|NAD27 / Georgia West|NAD_1927_StatePlane_Georgia_West_FIPS_1002|4267|tmerc|lat_0=30 lon_0=-84.166666666667 k_0=0.9999 x_0=152400.30480061|9003
26768|NAD27 / Idaho East|NAD_1927_StatePlane_Idaho_East_FIPS_1101|4267|tmerc|lat_0=41.666666666667 lon_0=-112.16666666667 k_0=0.999947368 x_0=152400.30480061|9003
26769|NAD27 / Idaho Central|NAD_1927_StatePlane_Idaho_Central_FIPS_1102|4267|tmerc|lat_0=41.666666666667 lon_0=-114 k_0=0.999947368 x_0=152400.30480061|9003
26770|NAD27 / Idaho West|NAD_1927_StatePlane_Idaho_West_FIPS_1103|4267|tmerc|lat_0=41.666666666667 lon_0=-115.75 k_0=0.999933333 x_0=152400.30480061|9003
26771|NAD27 / Illinois East|NAD_1927_StatePlane_Illinois_East_FIPS_1201|4267|tmerc|lat_0=36.666666666667 lon_0=-88.333333333333 k_0=0.999975 x_0=152400.30480061|9003
26772|NAD27 / Illinois West|NAD_1927_StatePlane_Illinois_West_FIPS_1202|4267|tmerc|lat_0=36.666666666667 lon_0=-90.166666666667 k_0=0.999941177 x_0=152400.30480061|9003
26773|NAD27 / Indiana East|NAD_1927_StatePlane_Indiana_East_FIPS_1301|4267|tmerc|lat_0=37.5 lon_0=-85.666666666667 k_0=0.999966667 x_0=152400.30480061|9003
26774|NAD27 / Indiana West|NAD_1927_StatePlane_Indiana_West_FIPS_1302|4267|tmerc|lat_0=37.5 lon_0=-87.083333333333 k_0=0.999966667 x_0=152400.30480061|9003
26775|NAD27 / Iowa North|NAD_1927_StatePlane_Iowa_North_FIPS_1401|4267|lcc|lat_0=41.5 lon_0=-93.5 lat_1=42.066666666667 lat_2=43.266666666667 x_0=609601.21920244|9003|N
26776|NAD27 / Iowa South|NAD_1927_StatePlane_Iowa_South_FIPS_1402|4267|lcc|lat_0=40 lon_0=-93.5 lat_1=40.616666666667 lat_2=41.783333333333 x_0=609601.21920244|9003|N
26777|NAD27 / Kansas North|NAD_1927_StatePlane_Kansas_North_FIPS_1501|4267|lcc|lat_0=38.333333333333 lon_0=-98 lat_1=38.716666666667 lat_2=39.783333333333 x_0=609601.21920244|9003|N
26778|NAD27 / Kansas South|NAD_1927_StatePlane_Kansas_South_FIPS_1502|4267|lcc|lat_0=36.666666666667 lon_0=-98.5 lat_1=37.266666666667 lat_2=38.566666666667 x_0=609601.21920244|9003|N
26779|NAD27 / Kentucky North|NAD_1927_StatePlane_Kentucky_North_FIPS_1601|4267|lcc|lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=38.966666666667 x_0=609601.21920244|9003
26780|NAD27 / Kentucky South|NAD_1927_StatePlane_Kentucky_South_FIPS_1602|4267|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=36.733333333333 lat_2=37.933333333333 x_0=609601.21920244|9003
26781|NAD27 / Louisiana North|NAD_1927_StatePlane_Louisiana_North_FIPS_1701|4267|lcc|lat_0=30.666666666667 lon_0=-92.5 lat_1=31.166666666667 lat_2=32.666666666667 x_0=609601.21920244|9003
26782|NAD27 / Louisiana South|NAD_1927_StatePlane_Louisiana_South_FIPS_1702|4267|lcc|lat_0=28.666666666667 lon_0=-91.333333333333 lat_1=29.3 lat_2=30.7 x_0=609601.21920244|9003
26783|NAD27 / Maine East|NAD_1927_StatePlane_Maine_East_FIPS_1801|4267|tmerc|lat_0=43.833333333333 lon_0=-68.5 k_0=0.9999 x_0=152400.30480061|9003
26784|NAD27 / Maine West|NAD_1927_StatePlane_Maine_West_FIPS_1802|4267|tmerc|lat_0=42.833333333333 lon_0=-70.166666666667 k_0=0.999966667 x_0=152400.30480061|9003
26785|NAD27 / Maryland|NAD_1927_StatePlane_Maryland_FIPS_1900|4267|lcc|lat_0=37.833333333333 lon_0=-77 lat_1=38.3 lat_2=39.45 x_0=243840.48768098|9003
26786|NAD27 / Massachusetts Mainland|NAD_1927_StatePlane_Massachusetts_Mainland_FIPS_2001|4267|lcc|lat_0=41 lon_0=-71.5 lat_1=41.716666666667 lat_2=42.683333333333 x_0=182880.36576073|9003
26787|NAD27 / Massachusetts Island|NAD_1927_StatePlane_Massachusetts_Island_FIPS_2002|4267|lcc|lat_0=41 lon_0=-70.5 lat_1=41.283333333333 lat_2=41.483333333333 x_0=60960.121920244|9003
26791|NAD27 / Minnesota North|NAD_1927_StatePlane_Minnesota_North_FIPS_2201|4267|lcc|lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=609601.21920244|9003
26792|NAD27 / Minnesota Central|NAD_1927_StatePlane_Minnesota_Central_FIPS_2202|4267|lcc|lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=609601.21920244|9003
26793|NAD27 / Minnesota South|NAD_1927_StatePlane_Minnesota_South_FIPS_2203|4267|lcc|lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=609601.21920244|9003
26794|NAD27 / Mississippi East|NAD_1927_StatePlane_Mississippi_East_FIPS_2301|4267|tmerc|lat_0=29.666666666667 lon_0=-88.833333333333 k_0=0.99996 x_0=152400.30480061|9003
26795|NAD27 / Mississippi West|NAD_1927_StatePlane_Mississippi_West_FIPS_2302|4267|tmerc|lat_0=30.5 lon_0=-90.333333333333 k_0=0.999941177 x_0=152400.30480061|9003
26796|NAD27 / Missouri East|NAD_1927_StatePlane_Missouri_East_FIPS_2401|4267|tmerc|lat_0=35.833333333333 lon_0=-90.5 k_0=0.999933333 x_0=152400.30480061|9003
26797|NAD27 / Missouri Central|NAD_1927_StatePlane_Missouri_Central_FIPS_2402|4267|tmerc|lat_0=35.833333333333 lon_0=-92.5 k_0=0.999933333 x_0=152400.30480061|9003
26798|NAD27 / Missouri West|NAD_1927_StatePlane_Missouri_West_FIPS_2403|4267|tmerc|lat_0=36.166666666667 lon_0=-94.5 k_0=0.999941177 x_0=152400.30480061|9003
26799|NAD27 / California zone VII|NAD_1927_StatePlane_California_VII_FIPS_0407|4267|lcc|lat_0=34.133333333333 lon_0=-118.33333333333 lat_1=33.866666666667 lat_2=34.416666666667 x_0=1276106.4505969 y_0=1268253.006858|9003|N
26847|NAD83 / Maine East (ftUS)|NAD_1983_StatePlane_Maine_East_FIPS_1801_Feet|4269|tmerc|lat_0=43.666666666667 lon_0=-68.5 k_0=0.9999 x_0=300000|9003
26848|NAD83 / Maine West (ftUS)|NAD_1983_StatePlane_Maine_West_FIPS_1802_Feet|4269|tmerc|lat_0=42.833333333333 lon_0=-70.166666666667 k_0=0.999966667 x_0=900000|9003
26849|NAD83 / Minnesota North (ftUS)|NAD_1983_StatePlane_Minnesota_North_FIPS_2201_Feet|4269|lcc|lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=800000.00001016 y_0=99999.99998984|9003|N
26850|NAD83 / Minnesota Central (ftUS)|NAD_1983_StatePlane_Minnesota_Central_FIPS_2202_Feet|4269|lcc|lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=800000.00001016 y_0=99999.99998984|9003|N
26851|NAD83 / Minnesota South (ftUS)|NAD_1983_StatePlane_Minnesota_South_FIPS_2203_Feet|4269|lcc|lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=800000.00001016 y_0=99999.99998984|9003|N
26852|NAD83 / Nebraska (ftUS)|NAD_1983_StatePlane_Nebraska_FIPS_2600_Feet|4269|lcc|lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000.00001016|9003|N
26853|NAD83 / West Virginia North (ftUS)|NAD_1983_StatePlane_West_Virginia_North_FIPS_4701_Feet|4269|lcc|lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=600000|9003|N
26854|NAD83 / West Virginia South (ftUS)|NAD_1983_StatePlane_West_Virginia_South_FIPS_4702_Feet|4269|lcc|lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=600000|9003|N
26855|NAD83(HARN) / Maine East (ftUS)|NAD_1983_HARN_StatePlane_Maine_East_FIPS_1801_Feet|4152|tmerc|lat_0=43.666666666667 lon_0=-68.5 k_0=0.9999 x_0=300000|9003
26856|NAD83(HARN) / Maine West (ftUS)|NAD_1983_HARN_StatePlane_Maine_West_FIPS_1802_Feet|4152|tmerc|lat_0=42.833333333333 lon_0=-70.166666666667 k_0=0.999966667 x_0=900000|9003
26857|NAD83(HARN) / Minnesota North (ftUS)|NAD_1983_HARN_StatePlane_Minnesota_North_FIPS_2201_Feet|4152|lcc|lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=800000.00001016 y_0=99999.99998984|9003|N
26858|NAD83(HARN) / Minnesota Central (ftUS)|NAD_1983_HARN_StatePlane_Minnesota_Central_FIPS_2202_Feet|4152|lcc|lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=800000.00001016 y_0=99999.99998984|9003|N
26859|NAD83(HARN) / Minnesota South (ftUS)|NAD_1983_HARN_StatePlane_Minnesota_South_FIPS_2203_Feet|4152|lcc|lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=800000.00001016 y_0=99999.99998984|9003|N
26860|NAD83(HARN) / Nebraska (ftUS)|NAD_1983_HARN_StatePlane_Nebraska_FIPS_2600_Feet|4152|lcc|lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000.00001016|9003|N
26861|NAD83(HARN) / West Virginia North (ftUS)|NAD_1983_HARN_StatePlane_West_Virginia_North_FIPS_4701_Feet|4152|lcc|lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=600000|9003|N
26862|NAD83(HARN) / West Virginia South (ftUS)|NAD_1983_HARN_StatePlane_West_Virginia_South_FIPS_4702_Feet|4152|lcc|lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=600000|9003|N
26863|NAD83(NSRS2007) / Maine East (ftUS)|NAD_1983_NSRS2007_StatePlane_Maine_East_FIPS_1801_Ft_US|4759|tmerc|lat_0=43.666666666667 lon_0=-68.5 k_0=0.9999 x_0=300000|9003
26864|NAD83(NSRS2007) / Maine West (ftUS)|NAD_1983_NSRS2007_StatePlane_Maine_West_FIPS_1802_Ft_US|4759|tmerc|lat_0=42.833333333333 lon_0=-70.166666666667 k_0=0.999966667 x_0=900000|9003
26865|NAD83(NSRS2007) / Minnesota North (ftUS)|NAD_1983_NSRS2007_StatePlane_Minnesota_North_FIPS_2201_Ft_US|4759|lcc|lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=800000.00001016 y_0=99999.99998984|9003|N
26866|NAD83(NSRS2007) / Minnesota Central (ftUS)|NAD_1983_NSRS2007_StatePlane_Minnesota_Central_FIPS_2202_Ft_US|4759|lcc|lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=800000.00001016 y_0=99999.99998984|9003|N
26867|NAD83(NSRS2007) / Minnesota South (ftUS)|NAD_1983_NSRS2007_StatePlane_Minnesota_South_FIPS_2203_Ft_US|4759|lcc|lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=800000.00001016 y_0=99999.99998984|9003|N
26868|NAD83(NSRS2007) / Nebraska (ftUS)|NAD_1983_NSRS2007_StatePlane_Nebraska_FIPS_2600_Ft_US|4759|lcc|lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000.00001016|9003|N
26869|NAD83(NSRS2007) / West Virginia North (ftUS)|NAD_1983_NSRS2007_StatePlane_West_Virginia_North_FIPS_4701_FtUS|4759|lcc|lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=600000|9003|N
26870|NAD83(NSRS2007) / West Virginia South (ftUS)|NAD_1983_NSRS2007_StatePlane_West_Virginia_South_FIPS_4702_FtUS|4759|lcc|lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=600000|9003|N
26891|NAD83(CSRS) / MTM zone 11|NAD_1983_CSRS_MTM_11|4617|tmerc|lon_0=-82.5 k_0=0.9999 x_0=304800|9001
26892|NAD83(CSRS) / MTM zone 12|NAD_1983_CSRS_MTM_12|4617|tmerc|lon_0=-81 k_0=0.9999 x_0=304800|9001
26893|NAD83(CSRS) / MTM zone 13|NAD_1983_CSRS_MTM_13|4617|tmerc|lon_0=-84 k_0=0.9999 x_0=304800|9001
26894|NAD83(CSRS) / MTM zone 14|NAD_1983_CSRS_MTM_14|4617|tmerc|lon_0=-87 k_0=0.9999 x_0=304800|9001
26895|NAD83(CSRS) / MTM zone 15|NAD_1983_CSRS_MTM_15|4617|tmerc|lon_0=-90 k_0=0.9999 x_0=304800|9001
26896|NAD83(CSRS) / MTM zone 16|NAD_1983_CSRS_MTM_16|4617|tmerc|lon_0=-93 k_0=0.9999 x_0=304800|9001
26897|NAD83(CSRS) / MTM zone 17|NAD_1983_CSRS_MTM_17|4617|tmerc|lon_0=-96 k_0=0.9999 x_0=304800|9001
26898|NAD83(CSRS) / MTM zone 1|NAD_1983_CSRS_MTM_1|4617|tmerc|lon_0=-53 k_0=0.9999 x_0=304800|9001
26899|NAD83(CSRS) / MTM zone 2|NAD_1983_CSRS_MTM_2|4617|tmerc|lon_0=-56 k_0=0.9999 x_0=304800|9001
26901|NAD83 / UTM zone 1N|NAD_1983_UTM_Zone_1N|4269|tmerc|lon_0=-177 k_0=0.9996 x_0=500000|9001
26902|NAD83 / UTM zone 2N|NAD_1983_UTM_Zone_2N|4269|tmerc|lon_0=-171 k_0=0.9996 x_0=500000|9001
26903|NAD83 / UTM zone 3N|NAD_1983_UTM_Zone_3N|4269|tmerc|lon_0=-165 k_0=0.9996 x_0=500000|9001
26904|NAD83 / UTM zone 4N|NAD_1983_UTM_Zone_4N|4269|tmerc|lon_0=-159 k_0=0.9996 x_0=500000|9001
26905|NAD83 / UTM zone 5N|NAD_1983_UTM_Zone_5N|4269|tmerc|lon_0=-153 k_0=0.9996 x_0=500000|9001
26906|NAD83 / UTM zone 6N|NAD_1983_UTM_Zone_6N|4269|tmerc|lon_0=-147 k_0=0.9996 x_0=500000|9001
26907|NAD83 / UTM zone 7N|NAD_1983_UTM_Zone_7N|4269|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
26908|NAD83 / UTM zone 8N|NAD_1983_UTM_Zone_8N|4269|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
26909|NAD83 / UTM zone 9N|NAD_1983_UTM_Zone_9N|4269|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
26910|NAD83 / UTM zone 10N|NAD_1983_UTM_Zone_10N|4269|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
26911|NAD83 / UTM zone 11N|NAD_1983_UTM_Zone_11N|4269|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
26912|NAD83 / UTM zone 12N|NAD_1983_UTM_Zone_12N|4269|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
26913|NAD83 / UTM zone 13N|NAD_1983_UTM_Zone_13N|4269|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
26914|NAD83 / UTM zone 14N|NAD_1983_UTM_Zone_14N|4269|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
26915|NAD83 / UTM zone 15N|NAD_1983_UTM_Zone_15N|4269|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
26916|NAD83 / UTM zone 16N|NAD_1983_UTM_Zone_16N|4269|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
26917|NAD83 / UTM zone 17N|NAD_1983_UTM_Zone_17N|4269|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
26918|NAD83 / UTM zone 18N|NAD_1983_UTM_Zone_18N|4269|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
26919|NAD83 / UTM zone 19N|NAD_1983_UTM_Zone_19N|4269|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
26920|NAD83 / UTM zone 20N|NAD_1983_UTM_Zone_20N|4269|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
26921|NAD83 / UTM zone 21N|NAD_1983_UTM_Zone_21N|4269|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
26922|NAD83 / UTM zone 22N|NAD_1983_UTM_Zone_22N|4269|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
26923|NAD83 / UTM zone 23N|NAD_1983_UTM_Zone_23N|4269|tmerc|lon_0=-45 k_0=0.9996 x_0=500000|9001
26929|NAD83 / Alabama East|NAD_1983_StatePlane_Alabama_East_FIPS_0101|4269|tmerc|lat_0=30.5 lon_0=-85.833333333333 k_0=0.99996 x_0=200000|9001
26930|NAD83 / Alabama West|NAD_1983_StatePlane_Alabama_West_FIPS_0102|4269|tmerc|lat_0=30 lon_0=-87.5 k_0=0.999933333 x_0=600000|9001
26931|NAD83 / Alaska zone 1|NAD_1983_StatePlane_Alaska_1_FIPS_5001|4269|omerc_natural|lat_0=57 lon_0=-133.66666666667 alpha=323.13010236111 gamma=323.13010236111 k_0=0.9999 x_0=5000000 y_0=-5000000|9001
26932|NAD83 / Alaska zone 2|NAD_1983_StatePlane_Alaska_2_FIPS_5002|4269|tmerc|lat_0=54 lon_0=-142 k_0=0.9999 x_0=500000|9001
26933|NAD83 / Alaska zone 3|NAD_1983_StatePlane_Alaska_3_FIPS_5003|4269|tmerc|lat_0=54 lon_0=-146 k_0=0.9999 x_0=500000|9001
26934|NAD83 / Alaska zone 4|NAD_1983_StatePlane_Alaska_4_FIPS_5004|4269|tmerc|lat_0=54 lon_0=-150 k_0=0.9999 x_0=500000|9001
26935|NAD83 / Alaska zone 5|NAD_1983_StatePlane_Alaska_5_FIPS_5005|4269|tmerc|lat_0=54 lon_0=-154 k_0=0.9999 x_0=500000|9001
26936|NAD83 / Alaska zone 6|NAD_1983_StatePlane_Alaska_6_FIPS_5006|4269|tmerc|lat_0=54 lon_0=-158 k_0=0.9999 x_0=500000|9001
26937|NAD83 / Alaska zone 7|NAD_1983_StatePlane_Alaska_7_FIPS_5007|4269|tmerc|lat_0=54 lon_0=-162 k_0=0.9999 x_0=500000|9001
26938|NAD83 / Alaska zone 8|NAD_1983_StatePlane_Alaska_8_FIPS_5008|4269|tmerc|lat_0=54 lon_0=-166 k_0=0.9999 x_0=500000|9001
26939|NAD83 / Alaska zone 9|NAD_1983_StatePlane_Alaska_9_FIPS_5009|4269|tmerc|lat_0=54 lon_0=-170 k_0=0.9999 x_0=500000|9001
26940|NAD83 / Alaska zone 10|NAD_1983_StatePlane_Alaska_10_FIPS_5010|4269|lcc|lat_0=51 lon_0=-176 lat_1=51.833333333333 lat_2=53.833333333333 x_0=1000000|9001|N
26941|NAD83 / California zone 1|NAD_1983_StatePlane_California_I_FIPS_0401|4269|lcc|lat_0=39.333333333333 lon_0=-122 lat_1=40 lat_2=41.666666666667 x_0=2000000 y_0=500000|9001|N
26942|NAD83 / California zone 2|NAD_1983_StatePlane_California_II_FIPS_0402|4269|lcc|lat_0=37.666666666667 lon_0=-122 lat_1=38.333333333333 lat_2=39.833333333333 x_0=2000000 y_0=500000|9001|N
26943|NAD83 / California zone 3|NAD_1983_StatePlane_California_III_FIPS_0403|4269|lcc|lat_0=36.5 lon_0=-120.5 lat_1=37.066666666667 lat_2=38.433333333333 x_0=2000000 y_0=500000|9001|N
26944|NAD83 / California zone 4|NAD_1983_StatePlane_California_IV_FIPS_0404|4269|lcc|lat_0=35.333333333333 lon_0=-119 lat_1=36 lat_2=37.25 x_0=2000000 y_0=500000|9001|N
26945|NAD83 / California zone 5|NAD_1983_StatePlane_California_V_FIPS_0405|4269|lcc|lat_0=33.5 lon_0=-118 lat_1=34.033333333333 lat_2=35.466666666667 x_0=2000000 y_0=500000|9001|N
26946|NAD83 / California zone 6|NAD_1983_StatePlane_California_VI_FIPS_0406|4269|lcc|lat_0=32.166666666667 lon_0=-116.25 lat_1=32.783333333333 lat_2=33.883333333333 x_0=2000000 y_0=500000|9001|N
26948|NAD83 / Arizona East|NAD_1983_StatePlane_Arizona_East_FIPS_0201|4269|tmerc|lat_0=31 lon_0=-110.16666666667 k_0=0.9999 x_0=213360|9001
26949|NAD83 / Arizona Central|NAD_1983_StatePlane_Arizona_Central_FIPS_0202|4269|tmerc|lat_0=31 lon_0=-111.91666666667 k_0=0.9999 x_0=213360|9001
26950|NAD83 / Arizona West|NAD_1983_StatePlane_Arizona_West_FIPS_0203|4269|tmerc|lat_0=31 lon_0=-113.75 k_0=0.999933333 x_0=213360|9001
26951|NAD83 / Arkansas North|NAD_1983_StatePlane_Arkansas_North_FIPS_0301|4269|lcc|lat_0=34.333333333333 lon_0=-92 lat_1=34.933333333333 lat_2=36.233333333333 x_0=400000|9001|N
26952|NAD83 / Arkansas South|NAD_1983_StatePlane_Arkansas_South_FIPS_0302|4269|lcc|lat_0=32.666666666667 lon_0=-92 lat_1=33.3 lat_2=34.766666666667 x_0=400000 y_0=400000|9001|N
26953|NAD83 / Colorado North|NAD_1983_StatePlane_Colorado_North_FIPS_0501|4269|lcc|lat_0=39.333333333333 lon_0=-105.5 lat_1=39.716666666667 lat_2=40.783333333333 x_0=914401.8289 y_0=304800.6096|9001|N
26954|NAD83 / Colorado Central|NAD_1983_StatePlane_Colorado_Central_FIPS_0502|4269|lcc|lat_0=37.833333333333 lon_0=-105.5 lat_1=38.45 lat_2=39.75 x_0=914401.8289 y_0=304800.6096|9001|N
26955|NAD83 / Colorado South|NAD_1983_StatePlane_Colorado_South_FIPS_0503|4269|lcc|lat_0=36.666666666667 lon_0=-105.5 lat_1=37.233333333333 lat_2=38.433333333333 x_0=914401.8289 y_0=304800.6096|9001|N
26956|NAD83 / Connecticut|NAD_1983_StatePlane_Connecticut_FIPS_0600|4269|lcc|lat_0=40.833333333333 lon_0=-72.75 lat_1=41.2 lat_2=41.866666666667 x_0=304800.6096 y_0=152400.3048|9001|N
26957|NAD83 / Delaware|NAD_1983_StatePlane_Delaware_FIPS_0700|4269|tmerc|lat_0=38 lon_0=-75.416666666667 k_0=0.999995 x_0=200000|9001
26958|NAD83 / Florida East|NAD_1983_StatePlane_Florida_East_FIPS_0901|4269|tmerc|lat_0=24.333333333333 lon_0=-81 k_0=0.999941177 x_0=200000|9001
26959|NAD83 / Florida West|NAD_1983_StatePlane_Florida_West_FIPS_0902|4269|tmerc|lat_0=24.333333333333 lon_0=-82 k_0=0.999941177 x_0=200000|9001
26960|NAD83 / Florida North|NAD_1983_StatePlane_Florida_North_FIPS_0903|4269|lcc|lat_0=29 lon_0=-84.5 lat_1=29.583333333333 lat_2=30.75 x_0=600000|9001|N
26961|NAD83 / Hawaii zone 1|NAD_1983_StatePlane_Hawaii_1_FIPS_5101|4269|tmerc|lat_0=18.833333333333 lon_0=-155.5 k_0=0.999966667 x_0=500000|9001
26962|NAD83 / Hawaii zone 2|NAD_1983_StatePlane_Hawaii_2_FIPS_5102|4269|tmerc|lat_0=20.333333333333 lon_0=-156.66666666667 k_0=0.999966667 x_0=500000|9001
26963|NAD83 / Hawaii zone 3|NAD_1983_StatePlane_Hawaii_3_FIPS_5103|4269|tmerc|lat_0=21.166666666667 lon_0=-158 k_0=0.99999 x_0=500000|9001
26964|NAD83 / Hawaii zone 4|NAD_1983_StatePlane_Hawaii_4_FIPS_5104|4269|tmerc|lat_0=21.833333333333 lon_0=-159.5 k_0=0.99999 x_0=500000|9001
26965|NAD83 / Hawaii zone 5|NAD_1983_StatePlane_Hawaii_5_FIPS_5105|4269|tmerc|lat_0=21.666666666667 lon_0=-160.16666666667 x_0=500000|9001
26966|NAD83 / Georgia East|NAD_1983_StatePlane_Georgia_East_FIPS_1001|4269|tmerc|lat_0=30 lon_0=-82.166666666667 k_0=0.9999 x_0=200000|9001
26967|NAD83 / Georgia West|NAD_1983_StatePlane_Georgia_West_FIPS_1002|4269|tmerc|lat_0=30 lon_0=-84.166666666667 k_0=0.9999 x_0=700000|9001
26968|NAD83 / Idaho East|NAD_1983_StatePlane_Idaho_East_FIPS_1101|4269|tmerc|lat_0=41.666666666667 lon_0=-112.16666666667 k_0=0.999947368 x_0=200000|9001
26969|NAD83 / Idaho Central|NAD_1983_StatePlane_Idaho_Central_FIPS_1102|4269|tmerc|lat_0=41.666666666667 lon_0=-114 k_0=0.999947368 x_0=500000|9001
26970|NAD83 / Idaho West|NAD_1983_StatePlane_Idaho_West_FIPS_1103|4269|tmerc|lat_0=41.666666666667 lon_0=-115.75 k_0=0.999933333 x_0=800000|9001
26971|NAD83 / Illinois East|NAD_1983_StatePlane_Illinois_East_FIPS_1201|4269|tmerc|lat_0=36.666666666667 lon_0=-88.333333333333 k_0=0.999975 x_0=300000|9001
26972|NAD83 / Illinois West|NAD_1983_StatePlane_Illinois_West_FIPS_1202|4269|tmerc|lat_0=36.666666666667 lon_0=-90.166666666667 k_0=0.999941177 x_0=700000|9001
26973|NAD83 / Indiana East|NAD_1983_StatePlane_Indiana_East_FIPS_1301|4269|tmerc|lat_0=37.5 lon_0=-85.666666666667 k_0=0.999966667 x_0=100000 y_0=250000|9001
26974|NAD83 / Indiana West|NAD_1983_StatePlane_Indiana_West_FIPS_1302|4269|tmerc|lat_0=37.5 lon_0=-87.083333333333 k_0=0.999966667 x_0=900000 y_0=250000|9001
26975|NAD83 / Iowa North|NAD_1983_StatePlane_Iowa_North_FIPS_1401|4269|lcc|lat_0=41.5 lon_0=-93.5 lat_1=42.066666666667 lat_2=43.266666666667 x_0=1500000 y_0=1000000|9001|N
26976|NAD83 / Iowa South|NAD_1983_StatePlane_Iowa_South_FIPS_1402|4269|lcc|lat_0=40 lon_0=-93.5 lat_1=40.616666666667 lat_2=41.783333333333 x_0=500000|9001|N
26977|NAD83 / Kansas North|NAD_1983_StatePlane_Kansas_North_FIPS_1501|4269|lcc|lat_0=38.333333333333 lon_0=-98 lat_1=38.716666666667 lat_2=39.783333333333 x_0=400000|9001|N
26978|NAD83 / Kansas South|NAD_1983_StatePlane_Kansas_South_FIPS_1502|4269|lcc|lat_0=36.666666666667 lon_0=-98.5 lat_1=37.266666666667 lat_2=38.566666666667 x_0=400000 y_0=400000|9001|N
26980|NAD83 / Kentucky South|NAD_1983_StatePlane_Kentucky_South_FIPS_1602|4269|lcc|lat_0=36.333333333333 lon_0=-85.75 lat_1=36.733333333333 lat_2=37.933333333333 x_0=500000 y_0=500000|9001|N
26981|NAD83 / Louisiana North|NAD_1983_StatePlane_Louisiana_North_FIPS_1701|4269|lcc|lat_0=30.5 lon_0=-92.5 lat_1=31.166666666667 lat_2=32.666666666667 x_0=1000000|9001|N
26982|NAD83 / Louisiana South|NAD_1983_StatePlane_Louisiana_South_FIPS_1702|4269|lcc|lat_0=28.5 lon_0=-91.333333333333 lat_1=29.3 lat_2=30.7 x_0=1000000|9001|N
26983|NAD83 / Maine East|NAD_1983_StatePlane_Maine_East_FIPS_1801|4269|tmerc|lat_0=43.666666666667 lon_0=-68.5 k_0=0.9999 x_0=300000|9001
26984|NAD83 / Maine West|NAD_1983_StatePlane_Maine_West_FIPS_1802|4269|tmerc|lat_0=42.833333333333 lon_0=-70.166666666667 k_0=0.999966667 x_0=900000|9001
26985|NAD83 / Maryland|NAD_1983_StatePlane_Maryland_FIPS_1900|4269|lcc|lat_0=37.666666666667 lon_0=-77 lat_1=38.3 lat_2=39.45 x_0=400000|9001|N
26986|NAD83 / Massachusetts Mainland|NAD_1983_StatePlane_Massachusetts_Mainland_FIPS_2001|4269|lcc|lat_0=41 lon_0=-71.5 lat_1=41.716666666667 lat_2=42.683333333333 x_0=200000 y_0=750000|9001|N
26987|NAD83 / Massachusetts Island|NAD_1983_StatePlane_Massachusetts_Island_FIPS_2002|4269|lcc|lat_0=41 lon_0=-70.5 lat_1=41.283333333333 lat_2=41.483333333333 x_0=500000|9001|N
26988|NAD83 / Michigan North|NAD_1983_StatePlane_Michigan_North_FIPS_2111|4269|lcc|lat_0=44.783333333333 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 x_0=8000000|9001|N
26989|NAD83 / Michigan Central|NAD_1983_StatePlane_Michigan_Central_FIPS_2112|4269|lcc|lat_0=43.316666666667 lon_0=-84.366666666667 lat_1=44.183333333333 lat_2=45.7 x_0=6000000|9001|N
26990|NAD83 / Michigan South|NAD_1983_StatePlane_Michigan_South_FIPS_2113|4269|lcc|lat_0=41.5 lon_0=-84.366666666667 lat_1=42.1 lat_2=43.666666666667 x_0=4000000|9001|N
26991|NAD83 / Minnesota North|NAD_1983_StatePlane_Minnesota_North_FIPS_2201|4269|lcc|lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=800000 y_0=100000|9001|N
26992|NAD83 / Minnesota Central|NAD_1983_StatePlane_Minnesota_Central_FIPS_2202|4269|lcc|lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=800000 y_0=100000|9001|N
26993|NAD83 / Minnesota South|NAD_1983_StatePlane_Minnesota_South_FIPS_2203|4269|lcc|lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=800000 y_0=100000|9001|N
26994|NAD83 / Mississippi East|NAD_1983_StatePlane_Mississippi_East_FIPS_2301|4269|tmerc|lat_0=29.5 lon_0=-88.833333333333 k_0=0.99995 x_0=300000|9001
26995|NAD83 / Mississippi West|NAD_1983_StatePlane_Mississippi_West_FIPS_2302|4269|tmerc|lat_0=29.5 lon_0=-90.333333333333 k_0=0.99995 x_0=700000|9001
26996|NAD83 / Missouri East|NAD_1983_StatePlane_Missouri_East_FIPS_2401|4269|tmerc|lat_0=35.833333333333 lon_0=-90.5 k_0=0.999933333 x_0=250000|9001
26997|NAD83 / Missouri Central|NAD_1983_StatePlane_Missouri_Central_FIPS_2402|4269|tmerc|lat_0=35.833333333333 lon_0=-92.5 k_0=0.999933333 x_0=500000|9001
26998|NAD83 / Missouri West|NAD_1983_StatePlane_Missouri_West_FIPS_2403|4269|tmerc|lat_0=36.166666666667 lon_0=-94.5 k_0=0.999941177 x_0=850000|9001
27039|Nahrwan 1967 / UTM zone 39N|Nahrwan_1967_UTM_Zone_39N|4270|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
27040|Nahrwan 1967 / UTM zone 40N|Nahrwan_1967_UTM_Zone_40N|4270|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
27120|Naparima 1972 / UTM zone 20N|Naparima_1972_UTM_Zone_20N|4271|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
27200|NZGD49 / New Zealand Map Grid|GD_1949_New_Zealand_Map_Grid|4272|nzmg|lat_0=-41 lon_0=173 x_0=2510000 y_0=6023150|9001
27205|NZGD49 / Mount Eden Circuit|NZGD_1949_Mount_Eden_Circuit|4272|tmerc|lat_0=-36.879865277778 lon_0=174.76433936111 k_0=0.9999 x_0=300000 y_0=700000|9001|Y
27206|NZGD49 / Bay of Plenty Circuit|NZGD_1949_Bay_of_Plenty_Circuit|4272|tmerc|lat_0=-37.761249805556 lon_0=176.46619725 x_0=300000 y_0=700000|9001|Y
27207|NZGD49 / Poverty Bay Circuit|NZGD_1949_Poverty_Bay_Circuit|4272|tmerc|lat_0=-38.624702777778 lon_0=177.88563627778 x_0=300000 y_0=700000|9001|Y
27208|NZGD49 / Hawkes Bay Circuit|NZGD_1949_Hawkes_Bay_Circuit|4272|tmerc|lat_0=-39.650929305556 lon_0=176.67368052778 x_0=300000 y_0=700000|9001|Y
27209|NZGD49 / Taranaki Circuit|NZGD_1949_Taranaki_Circuit|4272|tmerc|lat_0=-39.135758305556 lon_0=174.22801175 x_0=300000 y_0=700000|9001|Y
27210|NZGD49 / Tuhirangi Circuit|NZGD_1949_Tuhirangi_Circuit|4272|tmerc|lat_0=-39.512470388889 lon_0=175.64003680556 x_0=300000 y_0=700000|9001|Y
27211|NZGD49 / Wanganui Circuit|NZGD_1949_Wanganui_Circuit|4272|tmerc|lat_0=-40.241947138889 lon_0=175.48809961111 x_0=300000 y_0=700000|9001|Y
27212|NZGD49 / Wairarapa Circuit|NZGD_1949_Wairarapa_Circuit|4272|tmerc|lat_0=-40.925532638889 lon_0=175.64734966667 x_0=300000 y_0=700000|9001|Y
27213|NZGD49 / Wellington Circuit|NZGD_1949_Wellington_Circuit|4272|tmerc|lat_0=-41.301319638889 lon_0=174.77662311111 x_0=300000 y_0=700000|9001|Y
27214|NZGD49 / Collingwood Circuit|NZGD_1949_Collingwood_Circuit|4272|tmerc|lat_0=-40.714759055556 lon_0=172.6720465 x_0=300000 y_0=700000|9001|Y
27215|NZGD49 / Nelson Circuit|NZGD_1949_Nelson_Circuit|4272|tmerc|lat_0=-41.274544722222 lon_0=173.29931680556 x_0=300000 y_0=700000|9001|Y
27216|NZGD49 / Karamea Circuit|NZGD_1949_Karamea_Circuit|4272|tmerc|lat_0=-41.289911527778 lon_0=172.10902819444 x_0=300000 y_0=700000|9001|Y
27217|NZGD49 / Buller Circuit|NZGD_1949_Buller_Circuit|4272|tmerc|lat_0=-41.810802861111 lon_0=171.58126005556 x_0=300000 y_0=700000|9001|Y
27218|NZGD49 / Grey Circuit|NZGD_1949_Grey_Circuit|4272|tmerc|lat_0=-42.333694277778 lon_0=171.54977130556 x_0=300000 y_0=700000|9001|Y
27219|NZGD49 / Amuri Circuit|NZGD_1949_Amuri_Circuit|4272|tmerc|lat_0=-42.689116583333 lon_0=173.01013338889 x_0=300000 y_0=700000|9001|Y
27220|NZGD49 / Marlborough Circuit|NZGD_1949_Marlborough_Circuit|4272|tmerc|lat_0=-41.544486666667 lon_0=173.80207411111 x_0=300000 y_0=700000|9001|Y
27221|NZGD49 / Hokitika Circuit|NZGD_1949_Hokitika_Circuit|4272|tmerc|lat_0=-42.886322361111 lon_0=170.9799935 x_0=300000 y_0=700000|9001|Y
27222|NZGD49 / Okarito Circuit|NZGD_1949_Okarito_Circuit|4272|tmerc|lat_0=-43.110128138889 lon_0=170.26092583333 x_0=300000 y_0=700000|9001|Y
27223|NZGD49 / Jacksons Bay Circuit|NZGD_1949_Jacksons_Bay_Circuit|4272|tmerc|lat_0=-43.977802888889 lon_0=168.606267 x_0=300000 y_0=700000|9001|Y
27224|NZGD49 / Mount Pleasant Circuit|NZGD_1949_Mount_Pleasant_Circuit|4272|tmerc|lat_0=-43.590637583333 lon_0=172.72719358333 x_0=300000 y_0=700000|9001|Y
27225|NZGD49 / Gawler Circuit|NZGD_1949_Gawler_Circuit|4272|tmerc|lat_0=-43.748711555556 lon_0=171.36074847222 x_0=300000 y_0=700000|9001|Y
27226|NZGD49 / Timaru Circuit|NZGD_1949_Timaru_Circuit|4272|tmerc|lat_0=-44.402220361111 lon_0=171.05725083333 x_0=300000 y_0=700000|9001|Y
27227|NZGD49 / Lindis Peak Circuit|NZGD_1949_Lindis_Peak_Circuit|4272|tmerc|lat_0=-44.735267972222 lon_0=169.46775508333 x_0=300000 y_0=700000|9001|Y
27228|NZGD49 / Mount Nicholas Circuit|NZGD_1949_Mount_Nicholas_Circuit|4272|tmerc|lat_0=-45.132902583333 lon_0=168.39864119444 x_0=300000 y_0=700000|9001|Y
27229|NZGD49 / Mount York Circuit|NZGD_1949_Mount_York_Circuit|4272|tmerc|lat_0=-45.563726166667 lon_0=167.73886177778 x_0=300000 y_0=700000|9001|Y
27230|NZGD49 / Observation Point Circuit|NZGD_1949_Observation_Point_Circuit|4272|tmerc|lat_0=-45.816196611111 lon_0=170.62859516667 x_0=300000 y_0=700000|9001|Y
27231|NZGD49 / North Taieri Circuit|NZGD_1949_North_Taieri_Circuit|4272|tmerc|lat_0=-45.861513361111 lon_0=170.28258911111 k_0=0.99996 x_0=300000 y_0=700000|9001|Y
27232|NZGD49 / Bluff Circuit|NZGD_1949_Bluff_Circuit|4272|tmerc|lat_0=-46.600009611111 lon_0=168.342872 x_0=300002.66 y_0=699999.58|9001|Y
27258|NZGD49 / UTM zone 58S|NZGD_1949_UTM_Zone_58S|4272|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
27259|NZGD49 / UTM zone 59S|NZGD_1949_UTM_Zone_59S|4272|tmerc|lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|9001
27260|NZGD49 / UTM zone 60S|NZGD_1949_UTM_Zone_60S|4272|tmerc|lon_0=177 k_0=0.9996 x_0=500000 y_0=10000000|9001
27291|NZGD49 / North Island Grid|New_Zealand_North_Island|4272|tmerc|lat_0=-39 lon_0=175.5 x_0=274319.52438481 y_0=365759.36584641|9040
27292|NZGD49 / South Island Grid|New_Zealand_South_Island|4272|tmerc|lat_0=-44 lon_0=171.5 x_0=457199.20730801 y_0=457199.20730801|9040
27391|NGO 1948 (Oslo) / NGO zone I|NGO_1948_Oslo_Norway_Zone_1|4817|tmerc|lat_0=58 lon_0=-4.6666666666667|9001|Y
27392|NGO 1948 (Oslo) / NGO zone II|NGO_1948_Oslo_Norway_Zone_2|4817|tmerc|lat_0=58 lon_0=-2.3333333333333|9001|Y
27393|NGO 1948 (Oslo) / NGO zone III|NGO_1948_Oslo_Norway_Zone_3|4817|tmerc|lat_0=58|9001|Y
27394|NGO 1948 (Oslo) / NGO zone IV|NGO_1948_Oslo_Norway_Zone_4|4817|tmerc|lat_0=58 lon_0=2.5|9001|Y
27395|NGO 1948 (Oslo) / NGO zone V|NGO_1948_Oslo_Norway_Zone_5|4817|tmerc|lat_0=58 lon_0=6.1666666666667|9001|Y
27396|NGO 1948 (Oslo) / NGO zone VI|NGO_1948_Oslo_Norway_Zone_6|4817|tmerc|lat_0=58 lon_0=10.166666666667|9001|Y
27397|NGO 1948 (Oslo) / NGO zone VII|NGO_1948_Oslo_Norway_Zone_7|4817|tmerc|lat_0=58 lon_0=14.166666666667|9001|Y
27398|NGO 1948 (Oslo) / NGO zone VIII|NGO_1948_Oslo_Norway_Zone_8|4817|tmerc|lat_0=58 lon_0=18.333333333333|9001|Y
27429|Datum 73 / UTM zone 29N|Datum_73_UTM_Zone_29N|4274|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
27493|Datum 73 / Modified Portuguese Grid|Datum_73_Modified_Portuguese_Grid|4274|tmerc|lat_0=39.666666666667 lon_0=-8.1319061111111 x_0=180.598 y_0=-86.99|9001
27500|ATF (Paris) / Nord de Guerre|Nord_de_Guerre|4901|lcc|lat_0=49.5 lon_0=5.4 lat_1=49.5 lat_2=49.5 k_0=0.99950908 x_0=500000 y_0=300000|9001
27561|NTF (Paris) / Lambert Nord France|NTF_Paris_Lambert_Nord_France|4807|lcc|lat_0=49.5 lat_1=49.5 lat_2=49.5 k_0=0.999877341 x_0=600000 y_0=200000|9001
27562|NTF (Paris) / Lambert Centre France|NTF_Paris_Lambert_Centre_France|4807|lcc|lat_0=46.8 lat_1=46.8 lat_2=46.8 k_0=0.99987742 x_0=600000 y_0=200000|9001
27563|NTF (Paris) / Lambert Sud France|NTF_Paris_Lambert_Sud_France|4807|lcc|lat_0=44.1 lat_1=44.1 lat_2=44.1 k_0=0.999877499 x_0=600000 y_0=200000|9001
27564|NTF (Paris) / Lambert Corse|NTF_Paris_Lambert_Corse|4807|lcc|lat_0=42.165 lat_1=42.165 lat_2=42.165 k_0=0.99994471 x_0=234.358 y_0=185861.369|9001
27571|NTF (Paris) / Lambert zone I|NTF_Paris_Lambert_Zone_I|4807|lcc|lat_0=49.5 lat_1=49.5 lat_2=49.5 k_0=0.999877341 x_0=600000 y_0=1200000|9001
27572|NTF (Paris) / Lambert zone II|NTF_Paris_Lambert_Zone_II|4807|lcc|lat_0=46.8 lat_1=46.8 lat_2=46.8 k_0=0.99987742 x_0=600000 y_0=2200000|9001
27573|NTF (Paris) / Lambert zone III|NTF_Paris_Lambert_Zone_III|4807|lcc|lat_0=44.1 lat_1=44.1 lat_2=44.1 k_0=0.999877499 x_0=600000 y_0=3200000|9001
27574|NTF (Paris) / Lambert zone IV|NTF_Paris_Lambert_Zone_IV|4807|lcc|lat_0=42.165 lat_1=42.165 lat_2=42.165 k_0=0.99994471 x_0=234.358 y_0=4185861.369|9001
27700|OSGB36 / British National Grid|British_National_Grid|4277|tmerc|lat_0=49 lon_0=-2 k_0=0.9996012717 x_0=400000 y_0=-100000|9001
28191|Palestine 1923 / Palestine Grid|Palestine_1923_Palestine_Grid|4281|cass|lat_0=31.734096944444 lon_0=35.212080555556 x_0=170251.555 y_0=126867.909|9001
28192|Palestine 1923 / Palestine Belt|Palestine_1923_Palestine_Belt|4281|tmerc|lat_0=31.734096944444 lon_0=35.212080555556 x_0=170251.555 y_0=1126867.909|9001
28193|Palestine 1923 / Israeli CS Grid|Palestine_1923_Israel_CS_Grid|4281|cass|lat_0=31.734096944444 lon_0=35.212080555556 x_0=170251.555 y_0=1126867.909|9001
28232|Pointe Noire / UTM zone 32S|Pointe_Noire_UTM_Zone_32S|4282|tmerc|lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|9001
28348|GDA94 / MGA zone 48|GDA_1994_MGA_Zone_48|4283|tmerc|lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|9001
28349|GDA94 / MGA zone 49|GDA_1994_MGA_Zone_49|4283|tmerc|lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|9001
28350|GDA94 / MGA zone 50|GDA_1994_MGA_Zone_50|4283|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
28351|GDA94 / MGA zone 51|GDA_1994_MGA_Zone_51|4283|tmerc|lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|9001
28352|GDA94 / MGA zone 52|GDA_1994_MGA_Zone_52|4283|tmerc|lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|9001
28353|GDA94 / MGA zone 53|GDA_1994_MGA_Zone_53|4283|tmerc|lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|9001
28354|GDA94 / MGA zone 54|GDA_1994_MGA_Zone_54|4283|tmerc|lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|9001
28355|GDA94 / MGA zone 55|GDA_1994_MGA_Zone_55|4283|tmerc|lon_0=147 k_0=0.9996 x_0=500000 y_0=10000000|9001
28356|GDA94 / MGA zone 56|GDA_1994_MGA_Zone_56|4283|tmerc|lon_0=153 k_0=0.9996 x_0=500000 y_0=10000000|9001
28357|GDA94 / MGA zone 57|GDA_1994_MGA_Zone_57|4283|tmerc|lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|9001
28358|GDA94 / MGA zone 58|GDA_1994_MGA_Zone_58|4283|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
28404|Pulkovo 1942 / Gauss-Kruger zone 4|Pulkovo_1942_GK_Zone_4|4284|tmerc|lon_0=21 x_0=4500000|9001|Y
28405|Pulkovo 1942 / Gauss-Kruger zone 5|Pulkovo_1942_GK_Zone_5|4284|tmerc|lon_0=27 x_0=5500000|9001|Y
28406|Pulkovo 1942 / Gauss-Kruger zone 6|Pulkovo_1942_GK_Zone_6|4284|tmerc|lon_0=33 x_0=6500000|9001|Y
28407|Pulkovo 1942 / Gauss-Kruger zone 7|Pulkovo_1942_GK_Zone_7|4284|tmerc|lon_0=39 x_0=7500000|9001|Y
28408|Pulkovo 1942 / Gauss-Kruger zone 8|Pulkovo_1942_GK_Zone_8|4284|tmerc|lon_0=45 x_0=8500000|9001|Y
28409|Pulkovo 1942 / Gauss-Kruger zone 9|Pulkovo_1942_GK_Zone_9|4284|tmerc|lon_0=51 x_0=9500000|9001|Y
28410|Pulkovo 1942 / Gauss-Kruger zone 10|Pulkovo_1942_GK_Zone_10|4284|tmerc|lon_0=57 x_0=10500000|9001|Y
28411|Pulkovo 1942 / Gauss-Kruger zone 11|Pulkovo_1942_GK_Zone_11|4284|tmerc|lon_0=63 x_0=11500000|9001|Y
28412|Pulkovo 1942 / Gauss-Kruger zone 12|Pulkovo_1942_GK_Zone_12|4284|tmerc|lon_0=69 x_0=12500000|9001|Y
28413|Pulkovo 1942 / Gauss-Kruger zone 13|Pulkovo_1942_GK_Zone_13|4284|tmerc|lon_0=75 x_0=13500000|9001|Y
28414|Pulkovo 1942 / Gauss-Kruger zone 14|Pulkovo_1942_GK_Zone_14|4284|tmerc|lon_0=81 x_0=14500000|9001|Y
28415|Pulkovo 1942 / Gauss-Kruger zone 15|Pulkovo_1942_GK_Zone_15|4284|tmerc|lon_0=87 x_0=15500000|9001|Y
28416|Pulkovo 1942 / Gauss-Kruger zone 16|Pulkovo_1942_GK_Zone_16|4284|tmerc|lon_0=93 x_0=16500000|9001|Y
28417|Pulkovo 1942 / Gauss-Kruger zone 17|Pulkovo_1942_GK_Zone_17|4284|tmerc|lon_0=99 x_0=17500000|9001|Y
28418|Pulkovo 1942 / Gauss-Kruger zone 18|Pulkovo_1942_GK_Zone_18|4284|tmerc|lon_0=105 x_0=18500000|9001|Y
28419|Pulkovo 1942 / Gauss-Kruger zone 19|Pulkovo_1942_GK_Zone_19|4284|tmerc|lon_0=111 x_0=19500000|9001|Y
28420|Pulkovo 1942 / Gauss-Kruger zone 20|Pulkovo_1942_GK_Zone_20|4284|tmerc|lon_0=117 x_0=20500000|9001|Y
28421|Pulkovo 1942 / Gauss-Kruger zone 21|Pulkovo_1942_GK_Zone_21|4284|tmerc|lon_0=123 x_0=21500000|9001|Y
28422|Pulkovo 1942 / Gauss-Kruger zone 22|Pulkovo_1942_GK_Zone_22|4284|tmerc|lon_0=129 x_0=22500000|9001|Y
28423|Pulkovo 1942 / Gauss-Kruger zone 23|Pulkovo_1942_GK_Zone_23|4284|tmerc|lon_0=135 x_0=23500000|9001|Y
28424|Pulkovo 1942 / Gauss-Kruger zone 24|Pulkovo_1942_GK_Zone_24|4284|tmerc|lon_0=141 x_0=24500000|9001|Y
28425|Pulkovo 1942 / Gauss-Kruger zone 25|Pulkovo_1942_GK_Zone_25|4284|tmerc|lon_0=147 x_0=25500000|9001|Y
28426|Pulkovo 1942 / Gauss-Kruger zone 26|Pulkovo_1942_GK_Zone_26|4284|tmerc|lon_0=153 x_0=26500000|9001|Y
28427|Pulkovo 1942 / Gauss-Kruger zone 27|Pulkovo_1942_GK_Zone_27|4284|tmerc|lon_0=159 x_0=27500000|9001|Y
28428|Pulkovo 1942 / Gauss-Kruger zone 28|Pulkovo_1942_GK_Zone_28|4284|tmerc|lon_0=165 x_0=28500000|9001|Y
28429|Pulkovo 1942 / Gauss-Kruger zone 29|Pulkovo_1942_GK_Zone_29|4284|tmerc|lon_0=171 x_0=29500000|9001|Y
28430|Pulkovo 1942 / Gauss-Kruger zone 30|Pulkovo_1942_GK_Zone_30|4284|tmerc|lon_0=177 x_0=30500000|9001|Y
28431|Pulkovo 1942 / Gauss-Kruger zone 31|Pulkovo_1942_GK_Zone_31|4284|tmerc|lon_0=-177 x_0=31500000|9001|Y
28432|Pulkovo 1942 / Gauss-Kruger zone 32|Pulkovo_1942_GK_Zone_32|4284|tmerc|lon_0=-171 x_0=32500000|9001|Y
28600|Qatar 1974 / Qatar National Grid|Qatar_National_Grid|4285|tmerc|lat_0=24.45 lon_0=51.216666666667 k_0=0.99999 x_0=200000 y_0=300000|9001
28991|Amersfoort / RD Old|RD_Old|4289|sterea|lat_0=52.156160555556 lon_0=5.3876388888889 k_0=0.9999079|9001
28992|Amersfoort / RD New|RD_New|4289|sterea|lat_0=52.156160555556 lon_0=5.3876388888889 k_0=0.9999079 x_0=155000 y_0=463000|9001
29101|SAD69 / Brazil Polyconic|SAD_1969_Brazil_Polyconic|4618|poly|lon_0=-54 x_0=5000000 y_0=10000000|9001
29168|SAD69 / UTM zone 18N|SAD_1969_UTM_Zone_18N|4618|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
29169|SAD69 / UTM zone 19N|SAD_1969_UTM_Zone_19N|4618|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
29170|SAD69 / UTM zone 20N|SAD_1969_UTM_Zone_20N|4618|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
29171|SAD69 / UTM zone 21N|SAD_1969_UTM_Zone_21N|4618|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
29172|SAD69 / UTM zone 22N|SAD_1969_UTM_Zone_22N|4618|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
29187|SAD69 / UTM zone 17S|SAD_1969_UTM_Zone_17S|4618|tmerc|lon_0=-81 k_0=0.9996 x_0=500000 y_0=10000000|9001
29188|SAD69 / UTM zone 18S|SAD_1969_UTM_Zone_18S|4618|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
29189|SAD69 / UTM zone 19S|SAD_1969_UTM_Zone_19S|4618|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
29190|SAD69 / UTM zone 20S|SAD_1969_UTM_Zone_20S|4618|tmerc|lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|9001
29191|SAD69 / UTM zone 21S|SAD_1969_UTM_Zone_21S|4618|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
29192|SAD69 / UTM zone 22S|SAD_1969_UTM_Zone_22S|4618|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
29193|SAD69 / UTM zone 23S|SAD_1969_UTM_Zone_23S|4618|tmerc|lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|9001
29194|SAD69 / UTM zone 24S|SAD_1969_UTM_Zone_24S|4618|tmerc|lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|9001
29195|SAD69 / UTM zone 25S|SAD_1969_UTM_Zone_25S|4618|tmerc|lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|9001
29220|Sapper Hill 1943 / UTM zone 20S|Sapper_Hill_1943_UTM_Zone_20S|4292|tmerc|lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|9001
29221|Sapper Hill 1943 / UTM zone 21S|Sapper_Hill_1943_UTM_Zone_21S|4292|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
29333|Schwarzeck / UTM zone 33S|Schwarzeck_UTM_Zone_33S|4293|tmerc|lon_0=15 k_0=0.9996 x_0=500000 y_0=10000000|9001
29371|Schwarzeck / Lo22/11||4293|tmerc_south|lat_0=-22 lon_0=11|9031
29373|Schwarzeck / Lo22/13||4293|tmerc_south|lat_0=-22 lon_0=13|9031
29375|Schwarzeck / Lo22/15||4293|tmerc_south|lat_0=-22 lon_0=15|9031
29377|Schwarzeck / Lo22/17||4293|tmerc_south|lat_0=-22 lon_0=17|9031
29379|Schwarzeck / Lo22/19||4293|tmerc_south|lat_0=-22 lon_0=19|9031
29381|Schwarzeck / Lo22/21||4293|tmerc_south|lat_0=-22 lon_0=21|9031
29383|Schwarzeck / Lo22/23||4293|tmerc_south|lat_0=-22 lon_0=23|9031
29385|Schwarzeck / Lo22/25||4293|tmerc_south|lat_0=-22 lon_0=25|9031
29701|Tananarive (Paris) / Laborde Grid|Tananarive_1925_Paris_Laborde_Grid|4810|labrd|lat_0=-18.9 lon_0=44.1 alpha=18.9 k_0=0.9995 x_0=400000 y_0=800000|9001|Y
29702|Tananarive (Paris) / Laborde Grid approximation||4810|omerc|lat_0=-18.9 lon_0=44.1 alpha=18.9 gamma=18.9 k_0=0.9995 x_0=400000 y_0=800000|9001|Y
29738|Tananarive / UTM zone 38S|Tananarive_1925_UTM_Zone_38S|4297|tmerc|lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|9001
29739|Tananarive / UTM zone 39S|Tananarive_1925_UTM_Zone_39S|4297|tmerc|lon_0=51 k_0=0.9996 x_0=500000 y_0=10000000|9001
29849|Timbalai 1948 / UTM zone 49N|Timbalai_1948_UTM_Zone_49N|4298|tmerc|lon_0=111 k_0=0.9996 x_0=500000|9001
29850|Timbalai 1948 / UTM zone 50N|Timbalai_1948_UTM_Zone_50N|4298|tmerc|lon_0=117 k_0=0.9996 x_0=500000|9001
29871|Timbalai 1948 / RSO Borneo (ch)|Timbalai_1948_RSO_Borneo_Chains|4298|omerc|lat_0=4 lon_0=115 alpha=53.315820472222 gamma=53.130102361111 k_0=0.99984 x_0=590476.87146304 y_0=442857.65309436|9042
29872|Timbalai 1948 / RSO Borneo (ftSe)|Timbalai_1948_RSO_Borneo_Feet|4298|omerc|lat_0=4 lon_0=115 alpha=53.315820472222 gamma=53.130102361111 k_0=0.99984 x_0=590476.8727432 y_0=442857.6545574|9041
29873|Timbalai 1948 / RSO Borneo (m)|Timbalai_1948_RSO_Borneo_Meters|4298|omerc|lat_0=4 lon_0=115 alpha=53.315820472222 gamma=53.130102361111 k_0=0.99984 x_0=590476.87 y_0=442857.65|9001
29874|Timbalai 1948 / RSO Sarawak LSD (m)|Timbalai_1948_RSO_Sarawak_LSD_(m)|4298|omerc_natural|lat_0=4 lon_0=115 alpha=53.315820472222 gamma=53.130102361111 k_0=0.99984 x_0=2000000 y_0=5000000|9001
29901|OSNI 1952 / Irish National Grid|OSNI_1952_Irish_National_Grid|4188|tmerc|lat_0=53.5 lon_0=-8 x_0=200000 y_0=250000|9001
29902|TM65 / Irish Grid|TM65_Irish_Grid|4299|tmerc|lat_0=53.5 lon_0=-8 k_0=1.000035 x_0=200000 y_0=250000|9001
29903|TM75 / Irish Grid|TM75_Irish_Grid|4300|tmerc|lat_0=53.5 lon_0=-8 k_0=1.000035 x_0=200000 y_0=250000|9001
30161|Tokyo / Japan Plane Rectangular CS I|Japan_Zone_1|4301|tmerc|lat_0=33 lon_0=129.5 k_0=0.9999|9001|Y
30162|Tokyo / Japan Plane Rectangular CS II|Japan_Zone_2|4301|tmerc|lat_0=33 lon_0=131 k_0=0.9999|9001|Y
30163|Tokyo / Japan Plane Rectangular CS III|Japan_Zone_3|4301|tmerc|lat_0=36 lon_0=132.16666666667 k_0=0.9999|9001|Y
30164|Tokyo / Japan Plane Rectangular CS IV|Japan_Zone_4|4301|tmerc|lat_0=33 lon_0=133.5 k_0=0.9999|9001|Y
30165|Tokyo / Japan Plane Rectangular CS V|Japan_Zone_5|4301|tmerc|lat_0=36 lon_0=134.33333333333 k_0=0.9999|9001|Y
30166|Tokyo / Japan Plane Rectangular CS VI|Japan_Zone_6|4301|tmerc|lat_0=36 lon_0=136 k_0=0.9999|9001|Y
30167|Tokyo / Japan Plane Rectangular CS VII|Japan_Zone_7|4301|tmerc|lat_0=36 lon_0=137.16666666667 k_0=0.9999|9001|Y
30168|Tokyo / Japan Plane Rectangular CS VIII|Japan_Zone_8|4301|tmerc|lat_0=36 lon_0=138.5 k_0=0.9999|9001|Y
30169|Tokyo / Japan Plane Rectangular CS IX|Japan_Zone_9|4301|tmerc|lat_0=36 lon_0=139.83333333333 k_0=0.9999|9001|Y
30170|Tokyo / Japan Plane Rectangular CS X|Japan_Zone_10|4301|tmerc|lat_0=40 lon_0=140.83333333333 k_0=0.9999|9001|Y
30171|Tokyo / Japan Plane Rectangular CS XI|Japan_Zone_11|4301|tmerc|lat_0=44 lon_0=140.25 k_0=0.9999|9001|Y
30172|Tokyo / Japan Plane Rectangular CS XII|Japan_Zone_12|4301|tmerc|lat_0=44 lon_0=142.25 k_0=0.9999|9001|Y
30173|Tokyo / Japan Plane Rectangular CS XIII|Japan_Zone_13|4301|tmerc|lat_0=44 lon_0=144.25 k_0=0.9999|9001|Y
30174|Tokyo / Japan Plane Rectangular CS XIV|Japan_Zone_14|4301|tmerc|lat_0=26 lon_0=142 k_0=0.9999|9001|Y
30175|Tokyo / Japan Plane Rectangular CS XV|Japan_Zone_15|4301|tmerc|lat_0=26 lon_0=127.5 k_0=0.9999|9001|Y
30176|Tokyo / Japan Plane Rectangular CS XVI|Japan_Zone_16|4301|tmerc|lat_0=26 lon_0=124 k_0=0.9999|9001|Y
30177|Tokyo / Japan Plane Rectangular CS XVII|Japan_Zone_17|4301|tmerc|lat_0=26 lon_0=131 k_0=0.9999|9001|Y
30178|Tokyo / Japan Plane Rectangular CS XVIII|Japan_Zone_18|4301|tmerc|lat_0=20 lon_0=136 k_0=0.9999|9001|Y
30179|Tokyo / Japan Plane Rectangular CS XIX|Japan_Zone_19|4301|tmerc|lat_0=26 lon_0=154 k_0=0.9999|9001|Y
30200|Trinidad 1903 / Trinidad Grid|Trinidad_1903_Trinidad_Grid|4302|cass|lat_0=10.441666666667 lon_0=-61.333333333333 x_0=86501.46392052 y_0=65379.0134283|9039
30339|TC(1948) / UTM zone 39N|TC_1948_UTM_Zone_39N|4303|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
30340|TC(1948) / UTM zone 40N|TC_1948_UTM_Zone_40N|4303|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
30491|Voirol 1875 / Nord Algerie (ancienne)|Nord_Algerie_Ancienne|4304|lcc|lat_0=36 lon_0=2.7 lat_1=36 lat_2=36 k_0=0.999625544 x_0=500000 y_0=300000|9001
30492|Voirol 1875 / Sud Algerie (ancienne)|Sud_Algerie_Ancienne|4304|lcc|lat_0=33.3 lon_0=2.7 lat_1=33.3 lat_2=33.3 k_0=0.999625769 x_0=500000 y_0=300000|9001
30493|Voirol 1879 / Nord Algerie (ancienne)|Voirol_1879_Nord_Algerie_Ancienne|4671|lcc|lat_0=36 lon_0=2.7 lat_1=36 lat_2=36 k_0=0.999625544 x_0=500000 y_0=300000|9001
30494|Voirol 1879 / Sud Algerie (ancienne)|Voirol_1879_Sud_Algerie_Ancienne|4671|lcc|lat_0=33.3 lon_0=2.7 lat_1=33.3 lat_2=33.3 k_0=0.999625769 x_0=500000 y_0=300000|9001
30729|Nord Sahara 1959 / UTM zone 29N|Nord_Sahara_1959_UTM_Zone_29N|4307|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
30730|Nord Sahara 1959 / UTM zone 30N|Nord_Sahara_1959_UTM_Zone_30N|4307|tmerc|lon_0=-3 k_0=0.9996 x_0=500000|9001
30731|Nord Sahara 1959 / UTM zone 31N|Nord_Sahara_1959_UTM_Zone_31N|4307|tmerc|lon_0=3 k_0=0.9996 x_0=500000|9001
30732|Nord Sahara 1959 / UTM zone 32N|Nord_Sahara_1959_UTM_Zone_32N|4307|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
30791|Nord Sahara 1959 / Nord Algerie|Nord_Sahara_1959_Voirol_Unifie_Nord|4307|lcc|lat_0=36 lon_0=2.7 lat_1=36 lat_2=36 k_0=0.999625544 x_0=500135 y_0=300090|9001
30792|Nord Sahara 1959 / Sud Algerie|Nord_Sahara_1959_Voirol_Unifie_Sud|4307|lcc|lat_0=33.3 lon_0=2.7 lat_1=33.3 lat_2=33.3 k_0=0.999625769 x_0=500135 y_0=300090|9001
31028|Yoff / UTM zone 28N|Yoff_1972_UTM_Zone_28N|4310|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
31121|Zanderij / UTM zone 21N|Zanderij_1972_UTM_Zone_21N|4311|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
31154|Zanderij / TM 54 NW|Zanderij_TM_54_NW|4311|tmerc|lon_0=-54 k_0=0.9996 x_0=500000|9001
31170|Zanderij / Suriname Old TM|Zanderij_Suriname_Old_TM|4311|tmerc|lon_0=-55.683333333333 k_0=0.9996 x_0=500000|9001
31171|Zanderij / Suriname TM|Zanderij_Suriname_TM|4311|tmerc|lon_0=-55.683333333333 k_0=0.9999 x_0=500000|9001
31251|MGI (Ferro) / Austria GK West Zone|MGI_Ferro_Austria_GK_West|4805|tmerc|lon_0=28 y_0=-5000000|9001|Y
31252|MGI (Ferro) / Austria GK Central Zone|MGI_Ferro_Austria_GK_Central|4805|tmerc|lon_0=31 y_0=-5000000|9001|Y
31253|MGI (Ferro) / Austria GK East Zone|MGI_Ferro_Austria_GK_East|4805|tmerc|lon_0=34 y_0=-5000000|9001|Y
31254|MGI / Austria GK West|MGI_Austria_GK_West|4312|tmerc|lon_0=10.333333333333 y_0=-5000000|9001|Y
31255|MGI / Austria GK Central|MGI_Austria_GK_Central|4312|tmerc|lon_0=13.333333333333 y_0=-5000000|9001|Y
31256|MGI / Austria GK East|MGI_Austria_GK_East|4312|tmerc|lon_0=16.333333333333 y_0=-5000000|9001|Y
31257|MGI / Austria GK M28|MGI_Austria_GK_M28|4312|tmerc|lon_0=10.333333333333 x_0=150000 y_0=-5000000|9001|Y
31258|MGI / Austria GK M31|MGI_Austria_GK_M31|4312|tmerc|lon_0=13.333333333333 x_0=450000 y_0=-5000000|9001|Y
31259|MGI / Austria GK M34|MGI_Austria_GK_M34|4312|tmerc|lon_0=16.333333333333 x_0=750000 y_0=-5000000|9001|Y
31281|MGI (Ferro) / Austria West Zone|Austria_West_Zone|4805|tmerc|lon_0=28|9001|Y
31282|MGI (Ferro) / Austria Central Zone|Austria_Central_Zone|4805|tmerc|lon_0=31|9001|Y
31283|MGI (Ferro) / Austria East Zone|Austria_East_Zone|4805|tmerc|lon_0=34|9001|Y
31284|MGI / Austria M28|MGI_M28|4312|tmerc|lon_0=10.333333333333 x_0=150000|9001|Y
31285|MGI / Austria M31|MGI_M31|4312|tmerc|lon_0=13.333333333333 x_0=450000|9001|Y
31286|MGI / Austria M34|MGI_M34|4312|tmerc|lon_0=16.333333333333 x_0=750000|9001|Y
31287|MGI / Austria Lambert|MGI_Austria_Lambert|4312|lcc|lat_0=47.5 lon_0=13.333333333333 lat_1=46 lat_2=49 x_0=400000 y_0=400000|9001|NY
31288|MGI (Ferro) / Austria zone M28|MGI_Ferro_M28|4805|tmerc|lon_0=28 x_0=150000|9001|Y
31289|MGI (Ferro) / Austria zone M31|MGI_Ferro_M31|4805|tmerc|lon_0=31 x_0=450000|9001|Y
31290|MGI (Ferro) / Austria zone M34|MGI_Ferro_M34|4805|tmerc|lon_0=34 x_0=750000|9001|Y
31300|BD72 / Belge Lambert 72||4313|lcc|lat_0=90 lon_0=4.36748691369 lat_1=49.833333333333 lat_2=51.166666666667 x_0=150000.01256 y_0=5400088.4378|9001
31370|BD72 / Belgian Lambert 72|Belge_Lambert_1972|4313|lcc|lat_0=90 lon_0=4.3674866666667 lat_1=49.8333339 lat_2=51.166667233333 x_0=150000.013 y_0=5400088.438|9001|N
31466|DHDN / 3-degree Gauss-Kruger zone 2|DHDN_3_Degree_Gauss_Zone_2|4314|tmerc|lon_0=6 x_0=2500000|9001|Y
31467|DHDN / 3-degree Gauss-Kruger zone 3|DHDN_3_Degree_Gauss_Zone_3|4314|tmerc|lon_0=9 x_0=3500000|9001|Y
31468|DHDN / 3-degree Gauss-Kruger zone 4|DHDN_3_Degree_Gauss_Zone_4|4314|tmerc|lon_0=12 x_0=4500000|9001|Y
31469|DHDN / 3-degree Gauss-Kruger zone 5|DHDN_3_Degree_Gauss_Zone_5|4314|tmerc|lon_0=15 x_0=5500000|9001|Y
31528|Conakry 1905 / UTM zone 28N|Conakry_1905_UTM_Zone_28N|4315|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
31529|Conakry 1905 / UTM zone 29N|Conakry_1905_UTM_Zone_29N|4315|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
31600|Dealul Piscului 1930 / Stereo 33|Stereo_33|4316|sterea|lat_0=45.9 lon_0=25.392465888889 k_0=0.9996667 x_0=500000 y_0=500000|9001
31838|NGN / UTM zone 38N|NGN_UTM_Zone_38N|4318|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
31839|NGN / UTM zone 39N|NGN_UTM_Zone_39N|4318|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
31901|KUDAMS / KTM|KUDAMS_KTM|4319|tmerc|lon_0=48 x_0=500000|9001
31965|SIRGAS 2000 / UTM zone 11N|SIRGAS_2000_UTM_Zone_11N|4674|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
31966|SIRGAS 2000 / UTM zone 12N|SIRGAS_2000_UTM_Zone_12N|4674|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
31967|SIRGAS 2000 / UTM zone 13N|SIRGAS_2000_UTM_Zone_13N|4674|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
31968|SIRGAS 2000 / UTM zone 14N|SIRGAS_2000_UTM_Zone_14N|4674|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
31969|SIRGAS 2000 / UTM zone 15N|SIRGAS_2000_UTM_Zone_15N|4674|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
31970|SIRGAS 2000 / UTM zone 16N|SIRGAS_2000_UTM_Zone_16N|4674|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
31971|SIRGAS 2000 / UTM zone 17N|SIRGAS_2000_UTM_Zone_17N|4674|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
31972|SIRGAS 2000 / UTM zone 18N|SIRGAS_2000_UTM_Zone_18N|4674|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
31973|SIRGAS 2000 / UTM zone 19N|SIRGAS_2000_UTM_Zone_19N|4674|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
31974|SIRGAS 2000 / UTM zone 20N|SIRGAS_2000_UTM_Zone_20N|4674|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
31975|SIRGAS 2000 / UTM zone 21N|SIRGAS_2000_UTM_Zone_21N|4674|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
31976|SIRGAS 2000 / UTM zone 22N|SIRGAS_2000_UTM_Zone_22N|4674|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
31977|SIRGAS 2000 / UTM zone 17S|SIRGAS_2000_UTM_Zone_17S|4674|tmerc|lon_0=-81 k_0=0.9996 x_0=500000 y_0=10000000|9001
31978|SIRGAS 2000 / UTM zone 18S|SIRGAS_2000_UTM_Zone_18S|4674|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
31979|SIRGAS 2000 / UTM zone 19S|SIRGAS_2000_UTM_Zone_19S|4674|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
31980|SIRGAS 2000 / UTM zone 20S|SIRGAS_2000_UTM_Zone_20S|4674|tmerc|lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|9001
31981|SIRGAS 2000 / UTM zone 21S|SIRGAS_2000_UTM_Zone_21S|4674|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
31982|SIRGAS 2000 / UTM zone 22S|SIRGAS_2000_UTM_Zone_22S|4674|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
31983|SIRGAS 2000 / UTM zone 23S|SIRGAS_2000_UTM_Zone_23S|4674|tmerc|lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|9001
31984|SIRGAS 2000 / UTM zone 24S|SIRGAS_2000_UTM_Zone_24S|4674|tmerc|lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|9001
31985|SIRGAS 2000 / UTM zone 25S|SIRGAS_2000_UTM_Zone_25S|4674|tmerc|lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|9001
31986|SIRGAS 1995 / UTM zone 17N|SIRGAS_UTM_Zone_17N|4170|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
31987|SIRGAS 1995 / UTM zone 18N|SIRGAS_UTM_Zone_18N|4170|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
31988|SIRGAS 1995 / UTM zone 19N|SIRGAS_UTM_Zone_19N|4170|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
31989|SIRGAS 1995 / UTM zone 20N|SIRGAS_UTM_Zone_20N|4170|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
31990|SIRGAS 1995 / UTM zone 21N|SIRGAS_UTM_Zone_21N|4170|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
31991|SIRGAS 1995 / UTM zone 22N|SIRGAS_UTM_Zone_22N|4170|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
31992|SIRGAS 1995 / UTM zone 17S|SIRGAS_UTM_Zone_17S|4170|tmerc|lon_0=-81 k_0=0.9996 x_0=500000 y_0=10000000|9001
31993|SIRGAS 1995 / UTM zone 18S|SIRGAS_UTM_Zone_18S|4170|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
31994|SIRGAS 1995 / UTM zone 19S|SIRGAS_UTM_Zone_19S|4170|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
31995|SIRGAS 1995 / UTM zone 20S|SIRGAS_UTM_Zone_20S|4170|tmerc|lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|9001
31996|SIRGAS 1995 / UTM zone 21S|SIRGAS_UTM_Zone_21S|4170|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
31997|SIRGAS 1995 / UTM zone 22S|SIRGAS_UTM_Zone_22S|4170|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
31998|SIRGAS 1995 / UTM zone 23S|SIRGAS_UTM_Zone_23S|4170|tmerc|lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|9001
31999|SIRGAS 1995 / UTM zone 24S|SIRGAS_UTM_Zone_24S|4170|tmerc|lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|9001
32000|SIRGAS 1995 / UTM zone 25S|SIRGAS_UTM_Zone_25S|4170|tmerc|lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|9001
32001|NAD27 / Montana North|NAD_1927_StatePlane_Montana_North_FIPS_2501|4267|lcc|lat_0=47 lon_0=-109.5 lat_1=47.85 lat_2=48.716666666667 x_0=609601.21920244|9003|N
32002|NAD27 / Montana Central|NAD_1927_StatePlane_Montana_Central_FIPS_2502|4267|lcc|lat_0=45.833333333333 lon_0=-109.5 lat_1=46.45 lat_2=47.883333333333 x_0=609601.21920244|9003|N
32003|NAD27 / Montana South|NAD_1927_StatePlane_Montana_South_FIPS_2503|4267|lcc|lat_0=44 lon_0=-109.5 lat_1=44.866666666667 lat_2=46.4 x_0=609601.21920244|9003|N
32005|NAD27 / Nebraska North|NAD_1927_StatePlane_Nebraska_North_FIPS_2601|4267|lcc|lat_0=41.333333333333 lon_0=-100 lat_1=41.85 lat_2=42.816666666667 x_0=609601.21920244|9003
32006|NAD27 / Nebraska South|NAD_1927_StatePlane_Nebraska_South_FIPS_2602|4267|lcc|lat_0=39.666666666667 lon_0=-99.5 lat_1=40.283333333333 lat_2=41.716666666667 x_0=609601.21920244|9003
32007|NAD27 / Nevada East|NAD_1927_StatePlane_Nevada_East_FIPS_2701|4267|tmerc|lat_0=34.75 lon_0=-115.58333333333 k_0=0.9999 x_0=152400.30480061|9003
32008|NAD27 / Nevada Central|NAD_1927_StatePlane_Nevada_Central_FIPS_2702|4267|tmerc|lat_0=34.75 lon_0=-116.66666666667 k_0=0.9999 x_0=152400.30480061|9003
32009|NAD27 / Nevada West|NAD_1927_StatePlane_Nevada_West_FIPS_2703|4267|tmerc|lat_0=34.75 lon_0=-118.58333333333 k_0=0.9999 x_0=152400.30480061|9003
32010|NAD27 / New Hampshire|NAD_1927_StatePlane_New_Hampshire_FIPS_2800|4267|tmerc|lat_0=42.5 lon_0=-71.666666666667 k_0=0.999966667 x_0=152400.30480061|9003
32011|NAD27 / New Jersey|NAD_1927_StatePlane_New_Jersey_FIPS_2900|4267|tmerc|lat_0=38.833333333333 lon_0=-74.666666666667 k_0=0.999975 x_0=609601.21920244|9003
32012|NAD27 / New Mexico East|NAD_1927_StatePlane_New_Mexico_East_FIPS_3001|4267|tmerc|lat_0=31 lon_0=-104.33333333333 k_0=0.999909091 x_0=152400.30480061|9003
32013|NAD27 / New Mexico Central|NAD_1927_StatePlane_New_Mexico_Central_FIPS_3002|4267|tmerc|lat_0=31 lon_0=-106.25 k_0=0.9999 x_0=152400.30480061|9003
32014|NAD27 / New Mexico West|NAD_1927_StatePlane_New_Mexico_West_FIPS_3003|4267|tmerc|lat_0=31 lon_0=-107.83333333333 k_0=0.999916667 x_0=152400.30480061|9003
32015|NAD27 / New York East|NAD_1927_StatePlane_New_York_East_FIPS_3101|4267|tmerc|lat_0=40 lon_0=-74.333333333333 k_0=0.999966667 x_0=152400.30480061|9003
32016|NAD27 / New York Central|NAD_1927_StatePlane_New_York_Central_FIPS_3102|4267|tmerc|lat_0=40 lon_0=-76.583333333333 k_0=0.9999375 x_0=152400.30480061|9003
32017|NAD27 / New York West|NAD_1927_StatePlane_New_York_West_FIPS_3103|4267|tmerc|lat_0=40 lon_0=-78.583333333333 k_0=0.9999375 x_0=152400.30480061|9003
32019|NAD27 / North Carolina|NAD_1927_StatePlane_North_Carolina_FIPS_3200|4267|lcc|lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.21920244|9003
32020|NAD27 / North Dakota North|NAD_1927_StatePlane_North_Dakota_North_FIPS_3301|4267|lcc|lat_0=47 lon_0=-100.5 lat_1=47.433333333333 lat_2=48.733333333333 x_0=609601.21920244|9003
32021|NAD27 / North Dakota South|NAD_1927_StatePlane_North_Dakota_South_FIPS_3302|4267|lcc|lat_0=45.666666666667 lon_0=-100.5 lat_1=46.183333333333 lat_2=47.483333333333 x_0=609601.21920244|9003
32022|NAD27 / Ohio North|NAD_1927_StatePlane_Ohio_North_FIPS_3401|4267|lcc|lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=609601.21920244|9003
32023|NAD27 / Ohio South|NAD_1927_StatePlane_Ohio_South_FIPS_3402|4267|lcc|lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=609601.21920244|9003
32024|NAD27 / Oklahoma North|NAD_1927_StatePlane_Oklahoma_North_FIPS_3501|4267|lcc|lat_0=35 lon_0=-98 lat_1=35.566666666667 lat_2=36.766666666667 x_0=609601.21920244|9003
32025|NAD27 / Oklahoma South|NAD_1927_StatePlane_Oklahoma_South_FIPS_3502|4267|lcc|lat_0=33.333333333333 lon_0=-98 lat_1=33.933333333333 lat_2=35.233333333333 x_0=609601.21920244|9003
32026|NAD27 / Oregon North|NAD_1927_StatePlane_Oregon_North_FIPS_3601|4267|lcc|lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=609601.21920244|9003
32027|NAD27 / Oregon South|NAD_1927_StatePlane_Oregon_South_FIPS_3602|4267|lcc|lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=609601.21920244|9003
32028|NAD27 / Pennsylvania North|NAD_1927_StatePlane_Pennsylvania_North_FIPS_3701|4267|lcc|lat_0=40.166666666667 lon_0=-77.75 lat_1=40.883333333333 lat_2=41.95 x_0=609601.21920244|9003
32030|NAD27 / Rhode Island|NAD_1927_StatePlane_Rhode_Island_FIPS_3800|4267|tmerc|lat_0=41.083333333333 lon_0=-71.5 k_0=0.9999938 x_0=152400.30480061|9003
32031|NAD27 / South Carolina North|NAD_1927_StatePlane_South_Carolina_North_FIPS_3901|4267|lcc|lat_0=33 lon_0=-81 lat_1=33.766666666667 lat_2=34.966666666667 x_0=609601.21920244|9003
32033|NAD27 / South Carolina South|NAD_1927_StatePlane_South_Carolina_South_FIPS_3902|4267|lcc|lat_0=31.833333333333 lon_0=-81 lat_1=32.333333333333 lat_2=33.666666666667 x_0=609601.21920244|9003
32034|NAD27 / South Dakota North|NAD_1927_StatePlane_South_Dakota_North_FIPS_4001|4267|lcc|lat_0=43.833333333333 lon_0=-100 lat_1=44.416666666667 lat_2=45.683333333333 x_0=609601.21920244|9003
32035|NAD27 / South Dakota South|NAD_1927_StatePlane_South_Dakota_South_FIPS_4002|4267|lcc|lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=42.833333333333 lat_2=44.4 x_0=609601.21920244|9003
32037|NAD27 / Texas North|NAD_1927_StatePlane_Texas_North_FIPS_4201|4267|lcc|lat_0=34 lon_0=-101.5 lat_1=34.65 lat_2=36.183333333333 x_0=609601.21920244|9003
32038|NAD27 / Texas North Central|NAD_1927_StatePlane_Texas_North_Central_FIPS_4202|4267|lcc|lat_0=31.666666666667 lon_0=-97.5 lat_1=32.133333333333 lat_2=33.966666666667 x_0=609601.21920244|9003
32039|NAD27 / Texas Central|NAD_1927_StatePlane_Texas_Central_FIPS_4203|4267|lcc|lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=30.116666666667 lat_2=31.883333333333 x_0=609601.21920244|9003
32040|NAD27 / Texas South Central|NAD_1927_StatePlane_Texas_South_Central_FIPS_4204|4267|lcc|lat_0=27.833333333333 lon_0=-99 lat_1=28.383333333333 lat_2=30.283333333333 x_0=609601.21920244|9003
32041|NAD27 / Texas South|NAD_1927_StatePlane_Texas_South_FIPS_4205|4267|lcc|lat_0=25.666666666667 lon_0=-98.5 lat_1=26.166666666667 lat_2=27.833333333333 x_0=609601.21920244|9003
32042|NAD27 / Utah North|NAD_1927_StatePlane_Utah_North_FIPS_4301|4267|lcc|lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=609601.21920244|9003
32043|NAD27 / Utah Central|NAD_1927_StatePlane_Utah_Central_FIPS_4302|4267|lcc|lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=609601.21920244|9003
32044|NAD27 / Utah South|NAD_1927_StatePlane_Utah_South_FIPS_4303|4267|lcc|lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=609601.21920244|9003
32045|NAD27 / Vermont|NAD_1927_StatePlane_Vermont_FIPS_4400|4267|tmerc|lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=152400.30480061|9003
32046|NAD27 / Virginia North|NAD_1927_StatePlane_Virginia_North_FIPS_4501|4267|lcc|lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=609601.21920244|9003
32047|NAD27 / Virginia South|NAD_1927_StatePlane_Virginia_South_FIPS_4502|4267|lcc|lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=609601.21920244|9003
32048|NAD27 / Washington North|NAD_1927_StatePlane_Washington_North_FIPS_4601|4267|lcc|lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=609601.21920244|9003
32049|NAD27 / Washington South|NAD_1927_StatePlane_Washington_South_FIPS_4602|4267|lcc|lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=609601.21920244|9003
32050|NAD27 / West Virginia North|NAD_1927_StatePlane_West_Virginia_North_FIPS_4701|4267|lcc|lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=609601.21920244|9003
32051|NAD27 / West Virginia South|NAD_1927_StatePlane_West_Virginia_South_FIPS_4702|4267|lcc|lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=609601.21920244|9003
32052|NAD27 / Wisconsin North|NAD_1927_StatePlane_Wisconsin_North_FIPS_4801|4267|lcc|lat_0=45.166666666667 lon_0=-90 lat_1=45.566666666667 lat_2=46.766666666667 x_0=609601.21920244|9003
32053|NAD27 / Wisconsin Central|NAD_1927_StatePlane_Wisconsin_Central_FIPS_4802|4267|lcc|lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=609601.21920244|9003
32054|NAD27 / Wisconsin South|NAD_1927_StatePlane_Wisconsin_South_FIPS_4803|4267|lcc|lat_0=42 lon_0=-90 lat_1=42.733333333333 lat_2=44.066666666667 x_0=609601.21920244|9003
32055|NAD27 / Wyoming East|NAD_1927_StatePlane_Wyoming_East_FIPS_4901|4267|tmerc|lat_0=40.666666666667 lon_0=-105.16666666667 k_0=0.999941177 x_0=152400.30480061|9003
32056|NAD27 / Wyoming East Central|NAD_1927_StatePlane_Wyoming_East_Central_FIPS_4902|4267|tmerc|lat_0=40.666666666667 lon_0=-107.33333333333 k_0=0.999941177 x_0=152400.30480061|9003
32057|NAD27 / Wyoming West Central|NAD_1927_StatePlane_Wyoming_West_Central_FIPS_4903|4267|tmerc|lat_0=40.666666666667 lon_0=-108.75 k_0=0.999941177 x_0=152400.30480061|9003
32058|NAD27 / Wyoming West|NAD_1927_StatePlane_Wyoming_West_FIPS_4904|4267|tmerc|lat_0=40.666666666667 lon_0=-110.08333333333 k_0=0.999941177 x_0=152400.30480061|9003
32064|NAD27 / BLM 14N (ftUS)|NAD_1927_BLM_Zone_14N|4267|tmerc|lon_0=-99 k_0=0.9996 x_0=500000.001016|9003
32065|NAD27 / BLM 15N (ftUS)|NAD_1927_BLM_Zone_15N|4267|tmerc|lon_0=-93 k_0=0.9996 x_0=500000.001016|9003
32066|NAD27 / BLM 16N (ftUS)|NAD_1927_BLM_Zone_16N|4267|tmerc|lon_0=-87 k_0=0.9996 x_0=500000.001016|9003
32067|NAD27 / BLM 17N (ftUS)|NAD_1927_BLM_Zone_17N|4267|tmerc|lon_0=-81 k_0=0.9996 x_0=500000.001016|9003
32081|NAD27 / MTM zone 1|NAD_1927_MTM_1|4267|tmerc|lon_0=-53 k_0=0.9999 x_0=304800|9001
32082|NAD27 / MTM zone 2|NAD_1927_MTM_2|4267|tmerc|lon_0=-56 k_0=0.9999 x_0=304800|9001
32083|NAD27 / MTM zone 3|NAD_1927_MTM_3|4267|tmerc|lon_0=-58.5 k_0=0.9999 x_0=304800|9001
32084|NAD27 / MTM zone 4|NAD_1927_MTM_4|4267|tmerc|lon_0=-61.5 k_0=0.9999 x_0=304800|9001
32085|NAD27 / MTM zone 5|NAD_1927_MTM_5|4267|tmerc|lon_0=-64.5 k_0=0.9999 x_0=304800|9001
32086|NAD27 / MTM zone 6|NAD_1927_MTM_6|4267|tmerc|lon_0=-67.5 k_0=0.9999 x_0=304800|9001
32098|NAD27 / Quebec Lambert|NAD_1927_Quebec_Lambert|4267|lcc|lat_0=44 lon_0=-68.5 lat_1=46 lat_2=60|9001|N
32099|NAD27 / Louisiana Offshore|NAD_1927_StatePlane_Louisiana_Offshore_FIPS_1703|4267|lcc|lat_0=25.666666666667 lon_0=-91.333333333333 lat_1=26.166666666667 lat_2=27.833333333333 x_0=609601.21920244|9003|N
32100|NAD83 / Montana|NAD_1983_StatePlane_Montana_FIPS_2500|4269|lcc|lat_0=44.25 lon_0=-109.5 lat_1=45 lat_2=49 x_0=600000|9001|N
32104|NAD83 / Nebraska|NAD_1983_StatePlane_Nebraska_FIPS_2600|4269|lcc|lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000|9001|N
32107|NAD83 / Nevada East|NAD_1983_StatePlane_Nevada_East_FIPS_2701|4269|tmerc|lat_0=34.75 lon_0=-115.58333333333 k_0=0.9999 x_0=200000 y_0=8000000|9001
32108|NAD83 / Nevada Central|NAD_1983_StatePlane_Nevada_Central_FIPS_2702|4269|tmerc|lat_0=34.75 lon_0=-116.66666666667 k_0=0.9999 x_0=500000 y_0=6000000|9001
32109|NAD83 / Nevada West|NAD_1983_StatePlane_Nevada_West_FIPS_2703|4269|tmerc|lat_0=34.75 lon_0=-118.58333333333 k_0=0.9999 x_0=800000 y_0=4000000|9001
32110|NAD83 / New Hampshire|NAD_1983_StatePlane_New_Hampshire_FIPS_2800|4269|tmerc|lat_0=42.5 lon_0=-71.666666666667 k_0=0.999966667 x_0=300000|9001
32111|NAD83 / New Jersey|NAD_1983_StatePlane_New_Jersey_FIPS_2900|4269|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9001
32112|NAD83 / New Mexico East|NAD_1983_StatePlane_New_Mexico_East_FIPS_3001|4269|tmerc|lat_0=31 lon_0=-104.33333333333 k_0=0.999909091 x_0=165000|9001
32113|NAD83 / New Mexico Central|NAD_1983_StatePlane_New_Mexico_Central_FIPS_3002|4269|tmerc|lat_0=31 lon_0=-106.25 k_0=0.9999 x_0=500000|9001
32114|NAD83 / New Mexico West|NAD_1983_StatePlane_New_Mexico_West_FIPS_3003|4269|tmerc|lat_0=31 lon_0=-107.83333333333 k_0=0.999916667 x_0=830000|9001
32115|NAD83 / New York East|NAD_1983_StatePlane_New_York_East_FIPS_3101|4269|tmerc|lat_0=38.833333333333 lon_0=-74.5 k_0=0.9999 x_0=150000|9001
32116|NAD83 / New York Central|NAD_1983_StatePlane_New_York_Central_FIPS_3102|4269|tmerc|lat_0=40 lon_0=-76.583333333333 k_0=0.9999375 x_0=250000|9001
32117|NAD83 / New York West|NAD_1983_StatePlane_New_York_West_FIPS_3103|4269|tmerc|lat_0=40 lon_0=-78.583333333333 k_0=0.9999375 x_0=350000|9001
32118|NAD83 / New York Long Island|NAD_1983_StatePlane_New_York_Long_Island_FIPS_3104|4269|lcc|lat_0=40.166666666667 lon_0=-74 lat_1=40.666666666667 lat_2=41.033333333333 x_0=300000|9001|N
32119|NAD83 / North Carolina|NAD_1983_StatePlane_North_Carolina_FIPS_3200|4269|lcc|lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.22|9001|N
32120|NAD83 / North Dakota North|NAD_1983_StatePlane_North_Dakota_North_FIPS_3301|4269|lcc|lat_0=47 lon_0=-100.5 lat_1=47.433333333333 lat_2=48.733333333333 x_0=600000|9001|N
32121|NAD83 / North Dakota South|NAD_1983_StatePlane_North_Dakota_South_FIPS_3302|4269|lcc|lat_0=45.666666666667 lon_0=-100.5 lat_1=46.183333333333 lat_2=47.483333333333 x_0=600000|9001|N
32122|NAD83 / Ohio North|NAD_1983_StatePlane_Ohio_North_FIPS_3401|4269|lcc|lat_0=39.666666666667 lon_0=-82.5 lat_1=40.433333333333 lat_2=41.7 x_0=600000|9001|N
32123|NAD83 / Ohio South|NAD_1983_StatePlane_Ohio_South_FIPS_3402|4269|lcc|lat_0=38 lon_0=-82.5 lat_1=38.733333333333 lat_2=40.033333333333 x_0=600000|9001|N
32124|NAD83 / Oklahoma North|NAD_1983_StatePlane_Oklahoma_North_FIPS_3501|4269|lcc|lat_0=35 lon_0=-98 lat_1=35.566666666667 lat_2=36.766666666667 x_0=600000|9001|N
32125|NAD83 / Oklahoma South|NAD_1983_StatePlane_Oklahoma_South_FIPS_3502|4269|lcc|lat_0=33.333333333333 lon_0=-98 lat_1=33.933333333333 lat_2=35.233333333333 x_0=600000|9001|N
32126|NAD83 / Oregon North|NAD_1983_StatePlane_Oregon_North_FIPS_3601|4269|lcc|lat_0=43.666666666667 lon_0=-120.5 lat_1=44.333333333333 lat_2=46 x_0=2500000|9001|N
32127|NAD83 / Oregon South|NAD_1983_StatePlane_Oregon_South_FIPS_3602|4269|lcc|lat_0=41.666666666667 lon_0=-120.5 lat_1=42.333333333333 lat_2=44 x_0=1500000|9001|N
32128|NAD83 / Pennsylvania North|NAD_1983_StatePlane_Pennsylvania_North_FIPS_3701|4269|lcc|lat_0=40.166666666667 lon_0=-77.75 lat_1=40.883333333333 lat_2=41.95 x_0=600000|9001|N
32129|NAD83 / Pennsylvania South|NAD_1983_StatePlane_Pennsylvania_South_FIPS_3702|4269|lcc|lat_0=39.333333333333 lon_0=-77.75 lat_1=39.933333333333 lat_2=40.966666666667 x_0=600000|9001|N
32130|NAD83 / Rhode Island|NAD_1983_StatePlane_Rhode_Island_FIPS_3800|4269|tmerc|lat_0=41.083333333333 lon_0=-71.5 k_0=0.99999375 x_0=100000|9001
32133|NAD83 / South Carolina|NAD_1983_StatePlane_South_Carolina_FIPS_3900|4269|lcc|lat_0=31.833333333333 lon_0=-81 lat_1=32.5 lat_2=34.833333333333 x_0=609600|9001|N
32134|NAD83 / South Dakota North|NAD_1983_StatePlane_South_Dakota_North_FIPS_4001|4269|lcc|lat_0=43.833333333333 lon_0=-100 lat_1=44.416666666667 lat_2=45.683333333333 x_0=600000|9001|N
32135|NAD83 / South Dakota South|NAD_1983_StatePlane_South_Dakota_South_FIPS_4002|4269|lcc|lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=42.833333333333 lat_2=44.4 x_0=600000|9001|N
32136|NAD83 / Tennessee|NAD_1983_StatePlane_Tennessee_FIPS_4100|4269|lcc|lat_0=34.333333333333 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=600000|9001|N
32137|NAD83 / Texas North|NAD_1983_StatePlane_Texas_North_FIPS_4201|4269|lcc|lat_0=34 lon_0=-101.5 lat_1=34.65 lat_2=36.183333333333 x_0=200000 y_0=1000000|9001|N
32138|NAD83 / Texas North Central|NAD_1983_StatePlane_Texas_North_Central_FIPS_4202|4269|lcc|lat_0=31.666666666667 lon_0=-98.5 lat_1=32.133333333333 lat_2=33.966666666667 x_0=600000 y_0=2000000|9001|N
32139|NAD83 / Texas Central|NAD_1983_StatePlane_Texas_Central_FIPS_4203|4269|lcc|lat_0=29.666666666667 lon_0=-100.33333333333 lat_1=30.116666666667 lat_2=31.883333333333 x_0=700000 y_0=3000000|9001|N
32140|NAD83 / Texas South Central|NAD_1983_StatePlane_Texas_South_Central_FIPS_4204|4269|lcc|lat_0=27.833333333333 lon_0=-99 lat_1=28.383333333333 lat_2=30.283333333333 x_0=600000 y_0=4000000|9001|N
32141|NAD83 / Texas South|NAD_1983_StatePlane_Texas_South_FIPS_4205|4269|lcc|lat_0=25.666666666667 lon_0=-98.5 lat_1=26.166666666667 lat_2=27.833333333333 x_0=300000 y_0=5000000|9001|N
32142|NAD83 / Utah North|NAD_1983_StatePlane_Utah_North_FIPS_4301|4269|lcc|lat_0=40.333333333333 lon_0=-111.5 lat_1=40.716666666667 lat_2=41.783333333333 x_0=500000 y_0=1000000|9001|N
32143|NAD83 / Utah Central|NAD_1983_StatePlane_Utah_Central_FIPS_4302|4269|lcc|lat_0=38.333333333333 lon_0=-111.5 lat_1=39.016666666667 lat_2=40.65 x_0=500000 y_0=2000000|9001|N
32144|NAD83 / Utah South|NAD_1983_StatePlane_Utah_South_FIPS_4303|4269|lcc|lat_0=36.666666666667 lon_0=-111.5 lat_1=37.216666666667 lat_2=38.35 x_0=500000 y_0=3000000|9001|N
32145|NAD83 / Vermont|NAD_1983_StatePlane_Vermont_FIPS_4400|4269|tmerc|lat_0=42.5 lon_0=-72.5 k_0=0.999964286 x_0=500000|9001
32146|NAD83 / Virginia North|NAD_1983_StatePlane_Virginia_North_FIPS_4501|4269|lcc|lat_0=37.666666666667 lon_0=-78.5 lat_1=38.033333333333 lat_2=39.2 x_0=3500000 y_0=2000000|9001|N
32147|NAD83 / Virginia South|NAD_1983_StatePlane_Virginia_South_FIPS_4502|4269|lcc|lat_0=36.333333333333 lon_0=-78.5 lat_1=36.766666666667 lat_2=37.966666666667 x_0=3500000 y_0=1000000|9001|N
32148|NAD83 / Washington North|NAD_1983_StatePlane_Washington_North_FIPS_4601|4269|lcc|lat_0=47 lon_0=-120.83333333333 lat_1=47.5 lat_2=48.733333333333 x_0=500000|9001|N
32149|NAD83 / Washington South|NAD_1983_StatePlane_Washington_South_FIPS_4602|4269|lcc|lat_0=45.333333333333 lon_0=-120.5 lat_1=45.833333333333 lat_2=47.333333333333 x_0=500000|9001|N
32150|NAD83 / West Virginia North|NAD_1983_StatePlane_West_Virginia_North_FIPS_4701|4269|lcc|lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=600000|9001|N
32151|NAD83 / West Virginia South|NAD_1983_StatePlane_West_Virginia_South_FIPS_4702|4269|lcc|lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=600000|9001|N
32152|NAD83 / Wisconsin North|NAD_1983_StatePlane_Wisconsin_North_FIPS_4801|4269|lcc|lat_0=45.166666666667 lon_0=-90 lat_1=45.566666666667 lat_2=46.766666666667 x_0=600000|9001|N
32153|NAD83 / Wisconsin Central|NAD_1983_StatePlane_Wisconsin_Central_FIPS_4802|4269|lcc|lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=600000|9001|N
32154|NAD83 / Wisconsin South|NAD_1983_StatePlane_Wisconsin_South_FIPS_4803|4269|lcc|lat_0=42 lon_0=-90 lat_1=42.733333333333 lat_2=44.066666666667 x_0=600000|9001|N
32155|NAD83 / Wyoming East|NAD_1983_StatePlane_Wyoming_East_FIPS_4901|4269|tmerc|lat_0=40.5 lon_0=-105.16666666667 k_0=0.9999375 x_0=200000|9001
32156|NAD83 / Wyoming East Central|NAD_1983_StatePlane_Wyoming_East_Central_FIPS_4902|4269|tmerc|lat_0=40.5 lon_0=-107.33333333333 k_0=0.9999375 x_0=400000 y_0=100000|9001
32157|NAD83 / Wyoming West Central|NAD_1983_StatePlane_Wyoming_West_Central_FIPS_4903|4269|tmerc|lat_0=40.5 lon_0=-108.75 k_0=0.9999375 x_0=600000|9001
32158|NAD83 / Wyoming West|NAD_1983_StatePlane_Wyoming_West_FIPS_4904|4269|tmerc|lat_0=40.5 lon_0=-110.08333333333 k_0=0.9999375 x_0=800000 y_0=100000|9001
32159|NAD83 / Wyoming Lambert||4269|lcc|lat_0=41 lon_0=-107.5 lat_1=41 lat_2=45 x_0=500000 y_0=200000|9001
32161|NAD83 / Puerto Rico & Virgin Is.|NAD_1983_StatePlane_Puerto_Rico_Virgin_Islands_FIPS_5200|4269|lcc|lat_0=17.833333333333 lon_0=-66.433333333333 lat_1=18.033333333333 lat_2=18.433333333333 x_0=200000 y_0=200000|9001|N
32164|NAD83 / BLM 14N (ftUS)|NAD_1983_BLM_Zone_14N_ftUS|4269|tmerc|lon_0=-99 k_0=0.9996 x_0=500000.001016|9003
32165|NAD83 / BLM 15N (ftUS)|NAD_1983_BLM_Zone_15N_ftUS|4269|tmerc|lon_0=-93 k_0=0.9996 x_0=500000.001016|9003
32166|NAD83 / BLM 16N (ftUS)|NAD_1983_BLM_Zone_16N_ftUS|4269|tmerc|lon_0=-87 k_0=0.9996 x_0=500000.001016|9003
32167|NAD83 / BLM 17N (ftUS)|NAD_1983_BLM_Zone_17N_ftUS|4269|tmerc|lon_0=-81 k_0=0.9996 x_0=500000.001016|9003
32181|NAD83 / MTM zone 1|NAD_1983_MTM_1|4269|tmerc|lon_0=-53 k_0=0.9999 x_0=304800|9001
32182|NAD83 / MTM zone 2|NAD_1983_MTM_2|4269|tmerc|lon_0=-56 k_0=0.9999 x_0=304800|9001
32183|NAD83 / MTM zone 3|NAD_1983_MTM_3|4269|tmerc|lon_0=-58.5 k_0=0.9999 x_0=304800|9001
32184|NAD83 / MTM zone 4|NAD_1983_MTM_4|4269|tmerc|lon_0=-61.5 k_0=0.9999 x_0=304800|9001
32185|NAD83 / MTM zone 5|NAD_1983_MTM_5|4269|tmerc|lon_0=-64.5 k_0=0.9999 x_0=304800|9001
32186|NAD83 / MTM zone 6|NAD_1983_MTM_6|4269|tmerc|lon_0=-67.5 k_0=0.9999 x_0=304800|9001
32187|NAD83 / MTM zone 7|NAD_1983_MTM_7|4269|tmerc|lon_0=-70.5 k_0=0.9999 x_0=304800|9001
32188|NAD83 / MTM zone 8|NAD_1983_MTM_8|4269|tmerc|lon_0=-73.5 k_0=0.9999 x_0=304800|9001
32189|NAD83 / MTM zone 9|NAD_1983_MTM_9|4269|tmerc|lon_0=-76.5 k_0=0.9999 x_0=304800|9001
32190|NAD83 / MTM zone 10|NAD_1983_MTM_10|4269|tmerc|lon_0=-79.5 k_0=0.9999 x_0=304800|9001
32191|NAD83 / MTM zone 11|NAD_1983_MTM_11|4269|tmerc|lon_0=-82.5 k_0=0.9999 x_0=304800|9001
32192|NAD83 / MTM zone 12|NAD_1983_MTM_12|4269|tmerc|lon_0=-81 k_0=0.9999 x_0=304800|9001
32193|NAD83 / MTM zone 13|NAD_1983_MTM_13|4269|tmerc|lon_0=-84 k_0=0.9999 x_0=304800|9001
32194|NAD83 / MTM zone 14|NAD_1983_MTM_14|4269|tmerc|lon_0=-87 k_0=0.9999 x_0=304800|9001
32195|NAD83 / MTM zone 15|NAD_1983_MTM_15|4269|tmerc|lon_0=-90 k_0=0.9999 x_0=304800|9001
32196|NAD83 / MTM zone 16|NAD_1983_MTM_16|4269|tmerc|lon_0=-93 k_0=0.9999 x_0=304800|9001
32197|NAD83 / MTM zone 17|NAD_1983_MTM_17|4269|tmerc|lon_0=-96 k_0=0.9999 x_0=304800|9001
32198|NAD83 / Quebec Lambert|NAD_1983_Quebec_Lambert|4269|lcc|lat_0=44 lon_0=-68.5 lat_1=46 lat_2=60|9001|N
32199|NAD83 / Louisiana Offshore|NAD_1983_StatePlane_Louisiana_Offshore_FIPS_1703|4269|lcc|lat_0=25.5 lon_0=-91.333333333333 lat_1=26.166666666667 lat_2=27.833333333333 x_0=1000000|9001|N
32201|WGS 72 / UTM zone 1N|WGS_1972_UTM_Zone_1N|4322|tmerc|lon_0=-177 k_0=0.9996 x_0=500000|9001
32202|WGS 72 / UTM zone 2N|WGS_1972_UTM_Zone_2N|4322|tmerc|lon_0=-171 k_0=0.9996 x_0=500000|9001
32203|WGS 72 / UTM zone 3N|WGS_1972_UTM_Zone_3N|4322|tmerc|lon_0=-165 k_0=0.9996 x_0=500000|9001
32204|WGS 72 / UTM zone 4N|WGS_1972_UTM_Zone_4N|4322|tmerc|lon_0=-159 k_0=0.9996 x_0=500000|9001
32205|WGS 72 / UTM zone 5N|WGS_1972_UTM_Zone_5N|4322|tmerc|lon_0=-153 k_0=0.9996 x_0=500000|9001
32206|WGS 72 / UTM zone 6N|WGS_1972_UTM_Zone_6N|4322|tmerc|lon_0=-147 k_0=0.9996 x_0=500000|9001
32207|WGS 72 / UTM zone 7N|WGS_1972_UTM_Zone_7N|4322|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
32208|WGS 72 / UTM zone 8N|WGS_1972_UTM_Zone_8N|4322|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
32209|WGS 72 / UTM zone 9N|WGS_1972_UTM_Zone_9N|4322|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
32210|WGS 72 / UTM zone 10N|WGS_1972_UTM_Zone_10N|4322|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
32211|WGS 72 / UTM zone 11N|WGS_1972_UTM_Zone_11N|4322|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
32212|WGS 72 / UTM zone 12N|WGS_1972_UTM_Zone_12N|4322|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
32213|WGS 72 / UTM zone 13N|WGS_1972_UTM_Zone_13N|4322|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
32214|WGS 72 / UTM zone 14N|WGS_1972_UTM_Zone_14N|4322|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
32215|WGS 72 / UTM zone 15N|WGS_1972_UTM_Zone_15N|4322|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
32216|WGS 72 / UTM zone 16N|WGS_1972_UTM_Zone_16N|4322|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
32217|WGS 72 / UTM zone 17N|WGS_1972_UTM_Zone_17N|4322|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
32218|WGS 72 / UTM zone 18N|WGS_1972_UTM_Zone_18N|4322|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
32219|WGS 72 / UTM zone 19N|WGS_1972_UTM_Zone_19N|4322|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
32220|WGS 72 / UTM zone 20N|WGS_1972_UTM_Zone_20N|4322|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
32221|WGS 72 / UTM zone 21N|WGS_1972_UTM_Zone_21N|4322|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
32222|WGS 72 / UTM zone 22N|WGS_1972_UTM_Zone_22N|4322|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
32223|WGS 72 / UTM zone 23N|WGS_1972_UTM_Zone_23N|4322|tmerc|lon_0=-45 k_0=0.9996 x_0=500000|9001
32224|WGS 72 / UTM zone 24N|WGS_1972_UTM_Zone_24N|4322|tmerc|lon_0=-39 k_0=0.9996 x_0=500000|9001
32225|WGS 72 / UTM zone 25N|WGS_1972_UTM_Zone_25N|4322|tmerc|lon_0=-33 k_0=0.9996 x_0=500000|9001
32226|WGS 72 / UTM zone 26N|WGS_1972_UTM_Zone_26N|4322|tmerc|lon_0=-27 k_0=0.9996 x_0=500000|9001
32227|WGS 72 / UTM zone 27N|WGS_1972_UTM_Zone_27N|4322|tmerc|lon_0=-21 k_0=0.9996 x_0=500000|9001
32228|WGS 72 / UTM zone 28N|WGS_1972_UTM_Zone_28N|4322|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
32229|WGS 72 / UTM zone 29N|WGS_1972_UTM_Zone_29N|4322|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
32230|WGS 72 / UTM zone 30N|WGS_1972_UTM_Zone_30N|4322|tmerc|lon_0=-3 k_0=0.9996 x_0=500000|9001
32231|WGS 72 / UTM zone 31N|WGS_1972_UTM_Zone_31N|4322|tmerc|lon_0=3 k_0=0.9996 x_0=500000|9001
32232|WGS 72 / UTM zone 32N|WGS_1972_UTM_Zone_32N|4322|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
32233|WGS 72 / UTM zone 33N|WGS_1972_UTM_Zone_33N|4322|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
32234|WGS 72 / UTM zone 34N|WGS_1972_UTM_Zone_34N|4322|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
32235|WGS 72 / UTM zone 35N|WGS_1972_UTM_Zone_35N|4322|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001
32236|WGS 72 / UTM zone 36N|WGS_1972_UTM_Zone_36N|4322|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001
32237|WGS 72 / UTM zone 37N|WGS_1972_UTM_Zone_37N|4322|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
32238|WGS 72 / UTM zone 38N|WGS_1972_UTM_Zone_38N|4322|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
32239|WGS 72 / UTM zone 39N|WGS_1972_UTM_Zone_39N|4322|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
32240|WGS 72 / UTM zone 40N|WGS_1972_UTM_Zone_40N|4322|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
32241|WGS 72 / UTM zone 41N|WGS_1972_UTM_Zone_41N|4322|tmerc|lon_0=63 k_0=0.9996 x_0=500000|9001
32242|WGS 72 / UTM zone 42N|WGS_1972_UTM_Zone_42N|4322|tmerc|lon_0=69 k_0=0.9996 x_0=500000|9001
32243|WGS 72 / UTM zone 43N|WGS_1972_UTM_Zone_43N|4322|tmerc|lon_0=75 k_0=0.9996 x_0=500000|9001
32244|WGS 72 / UTM zone 44N|WGS_1972_UTM_Zone_44N|4322|tmerc|lon_0=81 k_0=0.9996 x_0=500000|9001
32245|WGS 72 / UTM zone 45N|WGS_1972_UTM_Zone_45N|4322|tmerc|lon_0=87 k_0=0.9996 x_0=500000|9001
32246|WGS 72 / UTM zone 46N|WGS_1972_UTM_Zone_46N|4322|tmerc|lon_0=93 k_0=0.9996 x_0=500000|9001
32247|WGS 72 / UTM zone 47N|WGS_1972_UTM_Zone_47N|4322|tmerc|lon_0=99 k_0=0.9996 x_0=500000|9001
32248|WGS 72 / UTM zone 48N|WGS_1972_UTM_Zone_48N|4322|tmerc|lon_0=105 k_0=0.9996 x_0=500000|9001
32249|WGS 72 / UTM zone 49N|WGS_1972_UTM_Zone_49N|4322|tmerc|lon_0=111 k_0=0.9996 x_0=500000|9001
32250|WGS 72 / UTM zone 50N|WGS_1972_UTM_Zone_50N|4322|tmerc|lon_0=117 k_0=0.9996 x_0=500000|9001
32251|WGS 72 / UTM zone 51N|WGS_1972_UTM_Zone_51N|4322|tmerc|lon_0=123 k_0=0.9996 x_0=500000|9001
32252|WGS 72 / UTM zone 52N|WGS_1972_UTM_Zone_52N|4322|tmerc|lon_0=129 k_0=0.9996 x_0=500000|9001
32253|WGS 72 / UTM zone 53N|WGS_1972_UTM_Zone_53N|4322|tmerc|lon_0=135 k_0=0.9996 x_0=500000|9001
32254|WGS 72 / UTM zone 54N|WGS_1972_UTM_Zone_54N|4322|tmerc|lon_0=141 k_0=0.9996 x_0=500000|9001
32255|WGS 72 / UTM zone 55N|WGS_1972_UTM_Zone_55N|4322|tmerc|lon_0=147 k_0=0.9996 x_0=500000|9001
32256|WGS 72 / UTM zone 56N|WGS_1972_UTM_Zone_56N|4322|tmerc|lon_0=153 k_0=0.9996 x_0=500000|9001
32257|WGS 72 / UTM zone 57N|WGS_1972_UTM_Zone_57N|4322|tmerc|lon_0=159 k_0=0.9996 x_0=500000|9001
32258|WGS 72 / UTM zone 58N|WGS_1972_UTM_Zone_58N|4322|tmerc|lon_0=165 k_0=0.9996 x_0=500000|9001
32259|WGS 72 / UTM zone 59N|WGS_1972_UTM_Zone_59N|4322|tmerc|lon_0=171 k_0=0.9996 x_0=500000|9001
32260|WGS 72 / UTM zone 60N|WGS_1972_UTM_Zone_60N|4322|tmerc|lon_0=177 k_0=0.9996 x_0=500000|9001
32301|WGS 72 / UTM zone 1S|WGS_1972_UTM_Zone_1S|4322|tmerc|lon_0=-177 k_0=0.9996 x_0=500000 y_0=10000000|9001
32302|WGS 72 / UTM zone 2S|WGS_1972_UTM_Zone_2S|4322|tmerc|lon_0=-171 k_0=0.9996 x_0=500000 y_0=10000000|9001
32303|WGS 72 / UTM zone 3S|WGS_1972_UTM_Zone_3S|4322|tmerc|lon_0=-165 k_0=0.9996 x_0=500000 y_0=10000000|9001
32304|WGS 72 / UTM zone 4S|WGS_1972_UTM_Zone_4S|4322|tmerc|lon_0=-159 k_0=0.9996 x_0=500000 y_0=10000000|9001
32305|WGS 72 / UTM zone 5S|WGS_1972_UTM_Zone_5S|4322|tmerc|lon_0=-153 k_0=0.9996 x_0=500000 y_0=10000000|9001
32306|WGS 72 / UTM zone 6S|WGS_1972_UTM_Zone_6S|4322|tmerc|lon_0=-147 k_0=0.9996 x_0=500000 y_0=10000000|9001
32307|WGS 72 / UTM zone 7S|WGS_1972_UTM_Zone_7S|4322|tmerc|lon_0=-141 k_0=0.9996 x_0=500000 y_0=10000000|9001
32308|WGS 72 / UTM zone 8S|WGS_1972_UTM_Zone_8S|4322|tmerc|lon_0=-135 k_0=0.9996 x_0=500000 y_0=10000000|9001
32309|WGS 72 / UTM zone 9S|WGS_1972_UTM_Zone_9S|4322|tmerc|lon_0=-129 k_0=0.9996 x_0=500000 y_0=10000000|9001
32310|WGS 72 / UTM zone 10S|WGS_1972_UTM_Zone_10S|4322|tmerc|lon_0=-123 k_0=0.9996 x_0=500000 y_0=10000000|9001
32311|WGS 72 / UTM zone 11S|WGS_1972_UTM_Zone_11S|4322|tmerc|lon_0=-117 k_0=0.9996 x_0=500000 y_0=10000000|9001
32312|WGS 72 / UTM zone 12S|WGS_1972_UTM_Zone_12S|4322|tmerc|lon_0=-111 k_0=0.9996 x_0=500000 y_0=10000000|9001
32313|WGS 72 / UTM zone 13S|WGS_1972_UTM_Zone_13S|4322|tmerc|lon_0=-105 k_0=0.9996 x_0=500000 y_0=10000000|9001
32314|WGS 72 / UTM zone 14S|WGS_1972_UTM_Zone_14S|4322|tmerc|lon_0=-99 k_0=0.9996 x_0=500000 y_0=10000000|9001
32315|WGS 72 / UTM zone 15S|WGS_1972_UTM_Zone_15S|4322|tmerc|lon_0=-93 k_0=0.9996 x_0=500000 y_0=10000000|9001
32316|WGS 72 / UTM zone 16S|WGS_1972_UTM_Zone_16S|4322|tmerc|lon_0=-87 k_0=0.9996 x_0=500000 y_0=10000000|9001
32317|WGS 72 / UTM zone 17S|WGS_1972_UTM_Zone_17S|4322|tmerc|lon_0=-81 k_0=0.9996 x_0=500000 y_0=10000000|9001
32318|WGS 72 / UTM zone 18S|WGS_1972_UTM_Zone_18S|4322|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
32319|WGS 72 / UTM zone 19S|WGS_1972_UTM_Zone_19S|4322|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
32320|WGS 72 / UTM zone 20S|WGS_1972_UTM_Zone_20S|4322|tmerc|lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|9001
32321|WGS 72 / UTM zone 21S|WGS_1972_UTM_Zone_21S|4322|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
32322|WGS 72 / UTM zone 22S|WGS_1972_UTM_Zone_22S|4322|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
32323|WGS 72 / UTM zone 23S|WGS_1972_UTM_Zone_23S|4322|tmerc|lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|9001
32324|WGS 72 / UTM zone 24S|WGS_1972_UTM_Zone_24S|4322|tmerc|lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|9001
32325|WGS 72 / UTM zone 25S|WGS_1972_UTM_Zone_25S|4322|tmerc|lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|9001
32326|WGS 72 / UTM zone 26S|WGS_1972_UTM_Zone_26S|4322|tmerc|lon_0=-27 k_0=0.9996 x_0=500000 y_0=10000000|9001
32327|WGS 72 / UTM zone 27S|WGS_1972_UTM_Zone_27S|4322|tmerc|lon_0=-21 k_0=0.9996 x_0=500000 y_0=10000000|9001
32328|WGS 72 / UTM zone 28S|WGS_1972_UTM_Zone_28S|4322|tmerc|lon_0=-15 k_0=0.9996 x_0=500000 y_0=10000000|9001
32329|WGS 72 / UTM zone 29S|WGS_1972_UTM_Zone_29S|4322|tmerc|lon_0=-9 k_0=0.9996 x_0=500000 y_0=10000000|9001
32330|WGS 72 / UTM zone 30S|WGS_1972_UTM_Zone_30S|4322|tmerc|lon_0=-3 k_0=0.9996 x_0=500000 y_0=10000000|9001
32331|WGS 72 / UTM zone 31S|WGS_1972_UTM_Zone_31S|4322|tmerc|lon_0=3 k_0=0.9996 x_0=500000 y_0=10000000|9001
32332|WGS 72 / UTM zone 32S|WGS_1972_UTM_Zone_32S|4322|tmerc|lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|9001
32333|WGS 72 / UTM zone 33S|WGS_1972_UTM_Zone_33S|4322|tmerc|lon_0=15 k_0=0.9996 x_0=500000 y_0=10000000|9001
32334|WGS 72 / UTM zone 34S|WGS_1972_UTM_Zone_34S|4322|tmerc|lon_0=21 k_0=0.9996 x_0=500000 y_0=10000000|9001
32335|WGS 72 / UTM zone 35S|WGS_1972_UTM_Zone_35S|4322|tmerc|lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|9001
32336|WGS 72 / UTM zone 36S|WGS_1972_UTM_Zone_36S|4322|tmerc|lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|9001
32337|WGS 72 / UTM zone 37S|WGS_1972_UTM_Zone_37S|4322|tmerc|lon_0=39 k_0=0.9996 x_0=500000 y_0=10000000|9001
32338|WGS 72 / UTM zone 38S|WGS_1972_UTM_Zone_38S|4322|tmerc|lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|9001
32339|WGS 72 / UTM zone 39S|WGS_1972_UTM_Zone_39S|4322|tmerc|lon_0=51 k_0=0.9996 x_0=500000 y_0=10000000|9001
32340|WGS 72 / UTM zone 40S|WGS_1972_UTM_Zone_40S|4322|tmerc|lon_0=57 k_0=0.9996 x_0=500000 y_0=10000000|9001
32341|WGS 72 / UTM zone 41S|WGS_1972_UTM_Zone_41S|4322|tmerc|lon_0=63 k_0=0.9996 x_0=500000 y_0=10000000|9001
32342|WGS 72 / UTM zone 42S|WGS_1972_UTM_Zone_42S|4322|tmerc|lon_0=69 k_0=0.9996 x_0=500000 y_0=10000000|9001
32343|WGS 72 / UTM zone 43S|WGS_1972_UTM_Zone_43S|4322|tmerc|lon_0=75 k_0=0.9996 x_0=500000 y_0=10000000|9001
32344|WGS 72 / UTM zone 44S|WGS_1972_UTM_Zone_44S|4322|tmerc|lon_0=81 k_0=0.9996 x_0=500000 y_0=10000000|9001
32345|WGS 72 / UTM zone 45S|WGS_1972_UTM_Zone_45S|4322|tmerc|lon_0=87 k_0=0.9996 x_0=500000 y_0=10000000|9001
32346|WGS 72 / UTM zone 46S|WGS_1972_UTM_Zone_46S|4322|tmerc|lon_0=93 k_0=0.9996 x_0=500000 y_0=10000000|9001
32347|WGS 72 / UTM zone 47S|WGS_1972_UTM_Zone_47S|4322|tmerc|lon_0=99 k_0=0.9996 x_0=500000 y_0=10000000|9001
32348|WGS 72 / UTM zone 48S|WGS_1972_UTM_Zone_48S|4322|tmerc|lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|9001
32349|WGS 72 / UTM zone 49S|WGS_1972_UTM_Zone_49S|4322|tmerc|lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|9001
32350|WGS 72 / UTM zone 50S|WGS_1972_UTM_Zone_50S|4322|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
32351|WGS 72 / UTM zone 51S|WGS_1972_UTM_Zone_51S|4322|tmerc|lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|9001
32352|WGS 72 / UTM zone 52S|WGS_1972_UTM_Zone_52S|4322|tmerc|lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|9001
32353|WGS 72 / UTM zone 53S|WGS_1972_UTM_Zone_53S|4322|tmerc|lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|9001
32354|WGS 72 / UTM zone 54S|WGS_1972_UTM_Zone_54S|4322|tmerc|lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|9001
32355|WGS 72 / UTM zone 55S|WGS_1972_UTM_Zone_55S|4322|tmerc|lon_0=147 k_0=0.9996 x_0=500000 y_0=10000000|9001
32356|WGS 72 / UTM zone 56S|WGS_1972_UTM_Zone_56S|4322|tmerc|lon_0=153 k_0=0.9996 x_0=500000 y_0=10000000|9001
32357|WGS 72 / UTM zone 57S|WGS_1972_UTM_Zone_57S|4322|tmerc|lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|9001
32358|WGS 72 / UTM zone 58S|WGS_1972_UTM_Zone_58S|4322|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
32359|WGS 72 / UTM zone 59S|WGS_1972_UTM_Zone_59S|4322|tmerc|lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|9001
32360|WGS 72 / UTM zone 60S|WGS_1972_UTM_Zone_60S|4322|tmerc|lon_0=177 k_0=0.9996 x_0=500000 y_0=10000000|9001
32401|WGS 72BE / UTM zone 1N||4324|tmerc|lon_0=-177 k_0=0.9996 x_0=500000|9001
32402|WGS 72BE / UTM zone 2N||4324|tmerc|lon_0=-171 k_0=0.9996 x_0=500000|9001
32403|WGS 72BE / UTM zone 3N||4324|tmerc|lon_0=-165 k_0=0.9996 x_0=500000|9001
32404|WGS 72BE / UTM zone 4N||4324|tmerc|lon_0=-159 k_0=0.9996 x_0=500000|9001
32405|WGS 72BE / UTM zone 5N||4324|tmerc|lon_0=-153 k_0=0.9996 x_0=500000|9001
32406|WGS 72BE / UTM zone 6N||4324|tmerc|lon_0=-147 k_0=0.9996 x_0=500000|9001
32407|WGS 72BE / UTM zone 7N||4324|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
32408|WGS 72BE / UTM zone 8N||4324|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
32409|WGS 72BE / UTM zone 9N||4324|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
32410|WGS 72BE / UTM zone 10N||4324|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
32411|WGS 72BE / UTM zone 11N||4324|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
32412|WGS 72BE / UTM zone 12N||4324|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
32413|WGS 72BE / UTM zone 13N||4324|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
32414|WGS 72BE / UTM zone 14N||4324|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
32415|WGS 72BE / UTM zone 15N||4324|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
32416|WGS 72BE / UTM zone 16N||4324|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
32417|WGS 72BE / UTM zone 17N||4324|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
32418|WGS 72BE / UTM zone 18N||4324|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
32419|WGS 72BE / UTM zone 19N||4324|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
32420|WGS 72BE / UTM zone 20N||4324|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
32421|WGS 72BE / UTM zone 21N||4324|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
32422|WGS 72BE / UTM zone 22N||4324|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
32423|WGS 72BE / UTM zone 23N||4324|tmerc|lon_0=-45 k_0=0.9996 x_0=500000|9001
32424|WGS 72BE / UTM zone 24N||4324|tmerc|lon_0=-39 k_0=0.9996 x_0=500000|9001
32425|WGS 72BE / UTM zone 25N||4324|tmerc|lon_0=-33 k_0=0.9996 x_0=500000|9001
32426|WGS 72BE / UTM zone 26N||4324|tmerc|lon_0=-27 k_0=0.9996 x_0=500000|9001
32427|WGS 72BE / UTM zone 27N||4324|tmerc|lon_0=-21 k_0=0.9996 x_0=500000|9001
32428|WGS 72BE / UTM zone 28N||4324|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
32429|WGS 72BE / UTM zone 29N||4324|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
32430|WGS 72BE / UTM zone 30N||4324|tmerc|lon_0=-3 k_0=0.9996 x_0=500000|9001
32431|WGS 72BE / UTM zone 31N||4324|tmerc|lon_0=3 k_0=0.9996 x_0=500000|9001
32432|WGS 72BE / UTM zone 32N||4324|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
32433|WGS 72BE / UTM zone 33N||4324|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
32434|WGS 72BE / UTM zone 34N||4324|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
32435|WGS 72BE / UTM zone 35N||4324|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001
32436|WGS 72BE / UTM zone 36N||4324|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001
32437|WGS 72BE / UTM zone 37N||4324|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
32438|WGS 72BE / UTM zone 38N||4324|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
32439|WGS 72BE / UTM zone 39N||4324|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
32440|WGS 72BE / UTM zone 40N||4324|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
32441|WGS 72BE / UTM zone 41N||4324|tmerc|lon_0=63 k_0=0.9996 x_0=500000|9001
32442|WGS 72BE / UTM zone 42N||4324|tmerc|lon_0=69 k_0=0.9996 x_0=500000|9001
32443|WGS 72BE / UTM zone 43N||4324|tmerc|lon_0=75 k_0=0.9996 x_0=500000|9001
32444|WGS 72BE / UTM zone 44N||4324|tmerc|lon_0=81 k_0=0.9996 x_0=500000|9001
32445|WGS 72BE / UTM zone 45N||4324|tmerc|lon_0=87 k_0=0.9996 x_0=500000|9001
32446|WGS 72BE / UTM zone 46N||4324|tmerc|lon_0=93 k_0=0.9996 x_0=500000|9001
32447|WGS 72BE / UTM zone 47N||4324|tmerc|lon_0=99 k_0=0.9996 x_0=500000|9001
32448|WGS 72BE / UTM zone 48N||4324|tmerc|lon_0=105 k_0=0.9996 x_0=500000|9001
32449|WGS 72BE / UTM zone 49N||4324|tmerc|lon_0=111 k_0=0.9996 x_0=500000|9001
32450|WGS 72BE / UTM zone 50N||4324|tmerc|lon_0=117 k_0=0.9996 x_0=500000|9001
32451|WGS 72BE / UTM zone 51N||4324|tmerc|lon_0=123 k_0=0.9996 x_0=500000|9001
32452|WGS 72BE / UTM zone 52N||4324|tmerc|lon_0=129 k_0=0.9996 x_0=500000|9001
32453|WGS 72BE / UTM zone 53N||4324|tmerc|lon_0=135 k_0=0.9996 x_0=500000|9001
32454|WGS 72BE / UTM zone 54N||4324|tmerc|lon_0=141 k_0=0.9996 x_0=500000|9001
32455|WGS 72BE / UTM zone 55N||4324|tmerc|lon_0=147 k_0=0.9996 x_0=500000|9001
32456|WGS 72BE / UTM zone 56N||4324|tmerc|lon_0=153 k_0=0.9996 x_0=500000|9001
32457|WGS 72BE / UTM zone 57N||4324|tmerc|lon_0=159 k_0=0.9996 x_0=500000|9001
32458|WGS 72BE / UTM zone 58N||4324|tmerc|lon_0=165 k_0=0.9996 x_0=500000|9001
32459|WGS 72BE / UTM zone 59N||4324|tmerc|lon_0=171 k_0=0.9996 x_0=500000|9001
32460|WGS 72BE / UTM zone 60N||4324|tmerc|lon_0=177 k_0=0.9996 x_0=500000|9001
32501|WGS 72BE / UTM zone 1S||4324|tmerc|lon_0=-177 k_0=0.9996 x_0=500000 y_0=10000000|9001
32502|WGS 72BE / UTM zone 2S||4324|tmerc|lon_0=-171 k_0=0.9996 x_0=500000 y_0=10000000|9001
32503|WGS 72BE / UTM zone 3S||4324|tmerc|lon_0=-165 k_0=0.9996 x_0=500000 y_0=10000000|9001
32504|WGS 72BE / UTM zone 4S||4324|tmerc|lon_0=-159 k_0=0.9996 x_0=500000 y_0=10000000|9001
32505|WGS 72BE / UTM zone 5S||4324|tmerc|lon_0=-153 k_0=0.9996 x_0=500000 y_0=10000000|9001
32506|WGS 72BE / UTM zone 6S||4324|tmerc|lon_0=-147 k_0=0.9996 x_0=500000 y_0=10000000|9001
32507|WGS 72BE / UTM zone 7S||4324|tmerc|lon_0=-141 k_0=0.9996 x_0=500000 y_0=10000000|9001
32508|WGS 72BE / UTM zone 8S||4324|tmerc|lon_0=-135 k_0=0.9996 x_0=500000 y_0=10000000|9001
32509|WGS 72BE / UTM zone 9S||4324|tmerc|lon_0=-129 k_0=0.9996 x_0=500000 y_0=10000000|9001
32510|WGS 72BE / UTM zone 10S||4324|tmerc|lon_0=-123 k_0=0.9996 x_0=500000 y_0=10000000|9001
32511|WGS 72BE / UTM zone 11S||4324|tmerc|lon_0=-117 k_0=0.9996 x_0=500000 y_0=10000000|9001
32512|WGS 72BE / UTM zone 12S||4324|tmerc|lon_0=-111 k_0=0.9996 x_0=500000 y_0=10000000|9001
32513|WGS 72BE / UTM zone 13S||4324|tmerc|lon_0=-105 k_0=0.9996 x_0=500000 y_0=10000000|9001
32514|WGS 72BE / UTM zone 14S||4324|tmerc|lon_0=-99 k_0=0.9996 x_0=500000 y_0=10000000|9001
32515|WGS 72BE / UTM zone 15S||4324|tmerc|lon_0=-93 k_0=0.9996 x_0=500000 y_0=10000000|9001
32516|WGS 72BE / UTM zone 16S||4324|tmerc|lon_0=-87 k_0=0.9996 x_0=500000 y_0=10000000|9001
32517|WGS 72BE / UTM zone 17S||4324|tmerc|lon_0=-81 k_0=0.9996 x_0=500000 y_0=10000000|9001
32518|WGS 72BE / UTM zone 18S||4324|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
32519|WGS 72BE / UTM zone 19S||4324|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
32520|WGS 72BE / UTM zone 20S||4324|tmerc|lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|9001
32521|WGS 72BE / UTM zone 21S||4324|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
32522|WGS 72BE / UTM zone 22S||4324|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
32523|WGS 72BE / UTM zone 23S||4324|tmerc|lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|9001
32524|WGS 72BE / UTM zone 24S||4324|tmerc|lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|9001
32525|WGS 72BE / UTM zone 25S||4324|tmerc|lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|9001
32526|WGS 72BE / UTM zone 26S||4324|tmerc|lon_0=-27 k_0=0.9996 x_0=500000 y_0=10000000|9001
32527|WGS 72BE / UTM zone 27S||4324|tmerc|lon_0=-21 k_0=0.9996 x_0=500000 y_0=10000000|9001
32528|WGS 72BE / UTM zone 28S||4324|tmerc|lon_0=-15 k_0=0.9996 x_0=500000 y_0=10000000|9001
32529|WGS 72BE / UTM zone 29S||4324|tmerc|lon_0=-9 k_0=0.9996 x_0=500000 y_0=10000000|9001
32530|WGS 72BE / UTM zone 30S||4324|tmerc|lon_0=-3 k_0=0.9996 x_0=500000 y_0=10000000|9001
32531|WGS 72BE / UTM zone 31S||4324|tmerc|lon_0=3 k_0=0.9996 x_0=500000 y_0=10000000|9001
32532|WGS 72BE / UTM zone 32S||4324|tmerc|lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|9001
32533|WGS 72BE / UTM zone 33S||4324|tmerc|lon_0=15 k_0=0.9996 x_0=500000 y_0=10000000|9001
32534|WGS 72BE / UTM zone 34S||4324|tmerc|lon_0=21 k_0=0.9996 x_0=500000 y_0=10000000|9001
32535|WGS 72BE / UTM zone 35S||4324|tmerc|lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|9001
32536|WGS 72BE / UTM zone 36S||4324|tmerc|lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|9001
32537|WGS 72BE / UTM zone 37S||4324|tmerc|lon_0=39 k_0=0.9996 x_0=500000 y_0=10000000|9001
32538|WGS 72BE / UTM zone 38S||4324|tmerc|lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|9001
32539|WGS 72BE / UTM zone 39S||4324|tmerc|lon_0=51 k_0=0.9996 x_0=500000 y_0=10000000|9001
32540|WGS 72BE / UTM zone 40S||4324|tmerc|lon_0=57 k_0=0.9996 x_0=500000 y_0=10000000|9001
32541|WGS 72BE / UTM zone 41S||4324|tmerc|lon_0=63 k_0=0.9996 x_0=500000 y_0=10000000|9001
32542|WGS 72BE / UTM zone 42S||4324|tmerc|lon_0=69 k_0=0.9996 x_0=500000 y_0=10000000|9001
32543|WGS 72BE / UTM zone 43S||4324|tmerc|lon_0=75 k_0=0.9996 x_0=500000 y_0=10000000|9001
32544|WGS 72BE / UTM zone 44S||4324|tmerc|lon_0=81 k_0=0.9996 x_0=500000 y_0=10000000|9001
32545|WGS 72BE / UTM zone 45S||4324|tmerc|lon_0=87 k_0=0.9996 x_0=500000 y_0=10000000|9001
32546|WGS 72BE / UTM zone 46S||4324|tmerc|lon_0=93 k_0=0.9996 x_0=500000 y_0=10000000|9001
32547|WGS 72BE / UTM zone 47S||4324|tmerc|lon_0=99 k_0=0.9996 x_0=500000 y_0=10000000|9001
32548|WGS 72BE / UTM zone 48S||4324|tmerc|lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|9001
32549|WGS 72BE / UTM zone 49S||4324|tmerc|lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|9001
32550|WGS 72BE / UTM zone 50S||4324|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
32551|WGS 72BE / UTM zone 51S||4324|tmerc|lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|9001
32552|WGS 72BE / UTM zone 52S||4324|tmerc|lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|9001
32553|WGS 72BE / UTM zone 53S||4324|tmerc|lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|9001
32554|WGS 72BE / UTM zone 54S||4324|tmerc|lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|9001
32555|WGS 72BE / UTM zone 55S||4324|tmerc|lon_0=147 k_0=0.9996 x_0=500000 y_0=10000000|9001
32556|WGS 72BE / UTM zone 56S||4324|tmerc|lon_0=153 k_0=0.9996 x_0=500000 y_0=10000000|9001
32557|WGS 72BE / UTM zone 57S||4324|tmerc|lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|9001
32558|WGS 72BE / UTM zone 58S||4324|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
32559|WGS 72BE / UTM zone 59S||4324|tmerc|lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|9001
32560|WGS 72BE / UTM zone 60S||4324|tmerc|lon_0=177 k_0=0.9996 x_0=500000 y_0=10000000|9001
32600|WGS 84 / UTM grid system (northern hemisphere)||4326|Transverse Mercator Zoned Grid System|lat_0=0 k_0=0.9996 x_0=500000 y_0=0|9001
32601|WGS 84 / UTM zone 1N|WGS_1984_UTM_Zone_1N|4326|tmerc|lon_0=-177 k_0=0.9996 x_0=500000|9001
32602|WGS 84 / UTM zone 2N|WGS_1984_UTM_Zone_2N|4326|tmerc|lon_0=-171 k_0=0.9996 x_0=500000|9001
32603|WGS 84 / UTM zone 3N|WGS_1984_UTM_Zone_3N|4326|tmerc|lon_0=-165 k_0=0.9996 x_0=500000|9001
32604|WGS 84 / UTM zone 4N|WGS_1984_UTM_Zone_4N|4326|tmerc|lon_0=-159 k_0=0.9996 x_0=500000|9001
32605|WGS 84 / UTM zone 5N|WGS_1984_UTM_Zone_5N|4326|tmerc|lon_0=-153 k_0=0.9996 x_0=500000|9001
32606|WGS 84 / UTM zone 6N|WGS_1984_UTM_Zone_6N|4326|tmerc|lon_0=-147 k_0=0.9996 x_0=500000|9001
32607|WGS 84 / UTM zone 7N|WGS_1984_UTM_Zone_7N|4326|tmerc|lon_0=-141 k_0=0.9996 x_0=500000|9001
32608|WGS 84 / UTM zone 8N|WGS_1984_UTM_Zone_8N|4326|tmerc|lon_0=-135 k_0=0.9996 x_0=500000|9001
32609|WGS 84 / UTM zone 9N|WGS_1984_UTM_Zone_9N|4326|tmerc|lon_0=-129 k_0=0.9996 x_0=500000|9001
32610|WGS 84 / UTM zone 10N|WGS_1984_UTM_Zone_10N|4326|tmerc|lon_0=-123 k_0=0.9996 x_0=500000|9001
32611|WGS 84 / UTM zone 11N|WGS_1984_UTM_Zone_11N|4326|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
32612|WGS 84 / UTM zone 12N|WGS_1984_UTM_Zone_12N|4326|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
32613|WGS 84 / UTM zone 13N|WGS_1984_UTM_Zone_13N|4326|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
32614|WGS 84 / UTM zone 14N|WGS_1984_UTM_Zone_14N|4326|tmerc|lon_0=-99 k_0=0.9996 x_0=500000|9001
32615|WGS 84 / UTM zone 15N|WGS_1984_UTM_Zone_15N|4326|tmerc|lon_0=-93 k_0=0.9996 x_0=500000|9001
32616|WGS 84 / UTM zone 16N|WGS_1984_UTM_Zone_16N|4326|tmerc|lon_0=-87 k_0=0.9996 x_0=500000|9001
32617|WGS 84 / UTM zone 17N|WGS_1984_UTM_Zone_17N|4326|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
32618|WGS 84 / UTM zone 18N|WGS_1984_UTM_Zone_18N|4326|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
32619|WGS 84 / UTM zone 19N|WGS_1984_UTM_Zone_19N|4326|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
32620|WGS 84 / UTM zone 20N|WGS_1984_UTM_Zone_20N|4326|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
32621|WGS 84 / UTM zone 21N|WGS_1984_UTM_Zone_21N|4326|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
32622|WGS 84 / UTM zone 22N|WGS_1984_UTM_Zone_22N|4326|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
32623|WGS 84 / UTM zone 23N|WGS_1984_UTM_Zone_23N|4326|tmerc|lon_0=-45 k_0=0.9996 x_0=500000|9001
32624|WGS 84 / UTM zone 24N|WGS_1984_UTM_Zone_24N|4326|tmerc|lon_0=-39 k_0=0.9996 x_0=500000|9001
32625|WGS 84 / UTM zone 25N|WGS_1984_UTM_Zone_25N|4326|tmerc|lon_0=-33 k_0=0.9996 x_0=500000|9001
32626|WGS 84 / UTM zone 26N|WGS_1984_UTM_Zone_26N|4326|tmerc|lon_0=-27 k_0=0.9996 x_0=500000|9001
32627|WGS 84 / UTM zone 27N|WGS_1984_UTM_Zone_27N|4326|tmerc|lon_0=-21 k_0=0.9996 x_0=500000|9001
32628|WGS 84 / UTM zone 28N|WGS_1984_UTM_Zone_28N|4326|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
32629|WGS 84 / UTM zone 29N|WGS_1984_UTM_Zone_29N|4326|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
32630|WGS 84 / UTM zone 30N|WGS_1984_UTM_Zone_30N|4326|tmerc|lon_0=-3 k_0=0.9996 x_0=500000|9001
32631|WGS 84 / UTM zone 31N|WGS_1984_UTM_Zone_31N|4326|tmerc|lon_0=3 k_0=0.9996 x_0=500000|9001
32632|WGS 84 / UTM zone 32N|WGS_1984_UTM_Zone_32N|4326|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
32633|WGS 84 / UTM zone 33N|WGS_1984_UTM_Zone_33N|4326|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
32634|WGS 84 / UTM zone 34N|WGS_1984_UTM_Zone_34N|4326|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
32635|WGS 84 / UTM zone 35N|WGS_1984_UTM_Zone_35N|4326|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001
32636|WGS 84 / UTM zone 36N|WGS_1984_UTM_Zone_36N|4326|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001
32637|WGS 84 / UTM zone 37N|WGS_1984_UTM_Zone_37N|4326|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
32638|WGS 84 / UTM zone 38N|WGS_1984_UTM_Zone_38N|4326|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
32639|WGS 84 / UTM zone 39N|WGS_1984_UTM_Zone_39N|4326|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001
32640|WGS 84 / UTM zone 40N|WGS_1984_UTM_Zone_40N|4326|tmerc|lon_0=57 k_0=0.9996 x_0=500000|9001
32641|WGS 84 / UTM zone 41N|WGS_1984_UTM_Zone_41N|4326|tmerc|lon_0=63 k_0=0.9996 x_0=500000|9001
32642|WGS 84 / UTM zone 42N|WGS_1984_UTM_Zone_42N|4326|tmerc|lon_0=69 k_0=0.9996 x_0=500000|9001
32643|WGS 84 / UTM zone 43N|WGS_1984_UTM_Zone_43N|4326|tmerc|lon_0=75 k_0=0.9996 x_0=500000|9001
32644|WGS 84 / UTM zone 44N|WGS_1984_UTM_Zone_44N|4326|tmerc|lon_0=81 k_0=0.9996 x_0=500000|9001
32645|WGS 84 / UTM zone 45N|WGS_1984_UTM_Zone_45N|4326|tmerc|lon_0=87 k_0=0.9996 x_0=500000|9001
32646|WGS 84 / UTM zone 46N|WGS_1984_UTM_Zone_46N|4326|tmerc|lon_0=93 k_0=0.9996 x_0=500000|9001
32647|WGS 84 / UTM zone 47N|WGS_1984_UTM_Zone_47N|4326|tmerc|lon_0=99 k_0=0.9996 x_0=500000|9001
32648|WGS 84 / UTM zone 48N|WGS_1984_UTM_Zone_48N|4326|tmerc|lon_0=105 k_0=0.9996 x_0=500000|9001
32649|WGS 84 / UTM zone 49N|WGS_1984_UTM_Zone_49N|4326|tmerc|lon_0=111 k_0=0.9996 x_0=500000|9001
32650|WGS 84 / UTM zone 50N|WGS_1984_UTM_Zone_50N|4326|tmerc|lon_0=117 k_0=0.9996 x_0=500000|9001
32651|WGS 84 / UTM zone 51N|WGS_1984_UTM_Zone_51N|4326|tmerc|lon_0=123 k_0=0.9996 x_0=500000|9001
32652|WGS 84 / UTM zone 52N|WGS_1984_UTM_Zone_52N|4326|tmerc|lon_0=129 k_0=0.9996 x_0=500000|9001
32653|WGS 84 / UTM zone 53N|WGS_1984_UTM_Zone_53N|4326|tmerc|lon_0=135 k_0=0.9996 x_0=500000|9001
32654|WGS 84 / UTM zone 54N|WGS_1984_UTM_Zone_54N|4326|tmerc|lon_0=141 k_0=0.9996 x_0=500000|9001
32655|WGS 84 / UTM zone 55N|WGS_1984_UTM_Zone_55N|4326|tmerc|lon_0=147 k_0=0.9996 x_0=500000|9001
32656|WGS 84 / UTM zone 56N|WGS_1984_UTM_Zone_56N|4326|tmerc|lon_0=153 k_0=0.9996 x_0=500000|9001
32657|WGS 84 / UTM zone 57N|WGS_1984_UTM_Zone_57N|4326|tmerc|lon_0=159 k_0=0.9996 x_0=500000|9001
32658|WGS 84 / UTM zone 58N|WGS_1984_UTM_Zone_58N|4326|tmerc|lon_0=165 k_0=0.9996 x_0=500000|9001
32659|WGS 84 / UTM zone 59N|WGS_1984_UTM_Zone_59N|4326|tmerc|lon_0=171 k_0=0.9996 x_0=500000|9001
32660|WGS 84 / UTM zone 60N|WGS_1984_UTM_Zone_60N|4326|tmerc|lon_0=177 k_0=0.9996 x_0=500000|9001
32661|WGS 84 / UPS North (N,E)|UPS_North|4326|stere|lat_0=90 k_0=0.994 x_0=2000000 y_0=2000000|9001|Ys
32664|WGS 84 / BLM 14N (ftUS)|WGS_1984_BLM_Zone_14N_ftUS|4326|tmerc|lon_0=-99 k_0=0.9996 x_0=500000.001016|9003
32665|WGS 84 / BLM 15N (ftUS)|WGS_1984_BLM_Zone_15N_ftUS|4326|tmerc|lon_0=-93 k_0=0.9996 x_0=500000.001016|9003
32666|WGS 84 / BLM 16N (ftUS)|WGS_1984_BLM_Zone_16N_ftUS|4326|tmerc|lon_0=-87 k_0=0.9996 x_0=500000.001016|9003
32667|WGS 84 / BLM 17N (ftUS)|WGS_1984_BLM_Zone_17N_ftUS|4326|tmerc|lon_0=-81 k_0=0.9996 x_0=500000.001016|9003
32700|WGS 84 / UTM grid system (southern hemisphere)||4326|Transverse Mercator Zoned Grid System|lat_0=0 k_0=0.9996 x_0=500000 y_0=10000000|9001
32701|WGS 84 / UTM zone 1S|WGS_1984_UTM_Zone_1S|4326|tmerc|lon_0=-177 k_0=0.9996 x_0=500000 y_0=10000000|9001
32702|WGS 84 / UTM zone 2S|WGS_1984_UTM_Zone_2S|4326|tmerc|lon_0=-171 k_0=0.9996 x_0=500000 y_0=10000000|9001
32703|WGS 84 / UTM zone 3S|WGS_1984_UTM_Zone_3S|4326|tmerc|lon_0=-165 k_0=0.9996 x_0=500000 y_0=10000000|9001
32704|WGS 84 / UTM zone 4S|WGS_1984_UTM_Zone_4S|4326|tmerc|lon_0=-159 k_0=0.9996 x_0=500000 y_0=10000000|9001
32705|WGS 84 / UTM zone 5S|WGS_1984_UTM_Zone_5S|4326|tmerc|lon_0=-153 k_0=0.9996 x_0=500000 y_0=10000000|9001
32706|WGS 84 / UTM zone 6S|WGS_1984_UTM_Zone_6S|4326|tmerc|lon_0=-147 k_0=0.9996 x_0=500000 y_0=10000000|9001
32707|WGS 84 / UTM zone 7S|WGS_1984_UTM_Zone_7S|4326|tmerc|lon_0=-141 k_0=0.9996 x_0=500000 y_0=10000000|9001
32708|WGS 84 / UTM zone 8S|WGS_1984_UTM_Zone_8S|4326|tmerc|lon_0=-135 k_0=0.9996 x_0=500000 y_0=10000000|9001
32709|WGS 84 / UTM zone 9S|WGS_1984_UTM_Zone_9S|4326|tmerc|lon_0=-129 k_0=0.9996 x_0=500000 y_0=10000000|9001
32710|WGS 84 / UTM zone 10S|WGS_1984_UTM_Zone_10S|4326|tmerc|lon_0=-123 k_0=0.9996 x_0=500000 y_0=10000000|9001
32711|WGS 84 / UTM zone 11S|WGS_1984_UTM_Zone_11S|4326|tmerc|lon_0=-117 k_0=0.9996 x_0=500000 y_0=10000000|9001
32712|WGS 84 / UTM zone 12S|WGS_1984_UTM_Zone_12S|4326|tmerc|lon_0=-111 k_0=0.9996 x_0=500000 y_0=10000000|9001
32713|WGS 84 / UTM zone 13S|WGS_1984_UTM_Zone_13S|4326|tmerc|lon_0=-105 k_0=0.9996 x_0=500000 y_0=10000000|9001
32714|WGS 84 / UTM zone 14S|WGS_1984_UTM_Zone_14S|4326|tmerc|lon_0=-99 k_0=0.9996 x_0=500000 y_0=10000000|9001
32715|WGS 84 / UTM zone 15S|WGS_1984_UTM_Zone_15S|4326|tmerc|lon_0=-93 k_0=0.9996 x_0=500000 y_0=10000000|9001
32716|WGS 84 / UTM zone 16S|WGS_1984_UTM_Zone_16S|4326|tmerc|lon_0=-87 k_0=0.9996 x_0=500000 y_0=10000000|9001
32717|WGS 84 / UTM zone 17S|WGS_1984_UTM_Zone_17S|4326|tmerc|lon_0=-81 k_0=0.9996 x_0=500000 y_0=10000000|9001
32718|WGS 84 / UTM zone 18S|WGS_1984_UTM_Zone_18S|4326|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
32719|WGS 84 / UTM zone 19S|WGS_1984_UTM_Zone_19S|4326|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
32720|WGS 84 / UTM zone 20S|WGS_1984_UTM_Zone_20S|4326|tmerc|lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|9001
32721|WGS 84 / UTM zone 21S|WGS_1984_UTM_Zone_21S|4326|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
32722|WGS 84 / UTM zone 22S|WGS_1984_UTM_Zone_22S|4326|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
32723|WGS 84 / UTM zone 23S|WGS_1984_UTM_Zone_23S|4326|tmerc|lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|9001
32724|WGS 84 / UTM zone 24S|WGS_1984_UTM_Zone_24S|4326|tmerc|lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|9001
32725|WGS 84 / UTM zone 25S|WGS_1984_UTM_Zone_25S|4326|tmerc|lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|9001
32726|WGS 84 / UTM zone 26S|WGS_1984_UTM_Zone_26S|4326|tmerc|lon_0=-27 k_0=0.9996 x_0=500000 y_0=10000000|9001
32727|WGS 84 / UTM zone 27S|WGS_1984_UTM_Zone_27S|4326|tmerc|lon_0=-21 k_0=0.9996 x_0=500000 y_0=10000000|9001
32728|WGS 84 / UTM zone 28S|WGS_1984_UTM_Zone_28S|4326|tmerc|lon_0=-15 k_0=0.9996 x_0=500000 y_0=10000000|9001
32729|WGS 84 / UTM zone 29S|WGS_1984_UTM_Zone_29S|4326|tmerc|lon_0=-9 k_0=0.9996 x_0=500000 y_0=10000000|9001
32730|WGS 84 / UTM zone 30S|WGS_1984_UTM_Zone_30S|4326|tmerc|lon_0=-3 k_0=0.9996 x_0=500000 y_0=10000000|9001
32731|WGS 84 / UTM zone 31S|WGS_1984_UTM_Zone_31S|4326|tmerc|lon_0=3 k_0=0.9996 x_0=500000 y_0=10000000|9001
32732|WGS 84 / UTM zone 32S|WGS_1984_UTM_Zone_32S|4326|tmerc|lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|9001
32733|WGS 84 / UTM zone 33S|WGS_1984_UTM_Zone_33S|4326|tmerc|lon_0=15 k_0=0.9996 x_0=500000 y_0=10000000|9001
32734|WGS 84 / UTM zone 34S|WGS_1984_UTM_Zone_34S|4326|tmerc|lon_0=21 k_0=0.9996 x_0=500000 y_0=10000000|9001
32735|WGS 84 / UTM zone 35S|WGS_1984_UTM_Zone_35S|4326|tmerc|lon_0=27 k_0=0.9996 x_0=500000 y_0=10000000|9001
32736|WGS 84 / UTM zone 36S|WGS_1984_UTM_Zone_36S|4326|tmerc|lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|9001
32737|WGS 84 / UTM zone 37S|WGS_1984_UTM_Zone_37S|4326|tmerc|lon_0=39 k_0=0.9996 x_0=500000 y_0=10000000|9001
32738|WGS 84 / UTM zone 38S|WGS_1984_UTM_Zone_38S|4326|tmerc|lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|9001
32739|WGS 84 / UTM zone 39S|WGS_1984_UTM_Zone_39S|4326|tmerc|lon_0=51 k_0=0.9996 x_0=500000 y_0=10000000|9001
32740|WGS 84 / UTM zone 40S|WGS_1984_UTM_Zone_40S|4326|tmerc|lon_0=57 k_0=0.9996 x_0=500000 y_0=10000000|9001
32741|WGS 84 / UTM zone 41S|WGS_1984_UTM_Zone_41S|4326|tmerc|lon_0=63 k_0=0.9996 x_0=500000 y_0=10000000|9001
32742|WGS 84 / UTM zone 42S|WGS_1984_UTM_Zone_42S|4326|tmerc|lon_0=69 k_0=0.9996 x_0=500000 y_0=10000000|9001
32743|WGS 84 / UTM zone 43S|WGS_1984_UTM_Zone_43S|4326|tmerc|lon_0=75 k_0=0.9996 x_0=500000 y_0=10000000|9001
32744|WGS 84 / UTM zone 44S|WGS_1984_UTM_Zone_44S|4326|tmerc|lon_0=81 k_0=0.9996 x_0=500000 y_0=10000000|9001
32745|WGS 84 / UTM zone 45S|WGS_1984_UTM_Zone_45S|4326|tmerc|lon_0=87 k_0=0.9996 x_0=500000 y_0=10000000|9001
32746|WGS 84 / UTM zone 46S|WGS_1984_UTM_Zone_46S|4326|tmerc|lon_0=93 k_0=0.9996 x_0=500000 y_0=10000000|9001
32747|WGS 84 / UTM zone 47S|WGS_1984_UTM_Zone_47S|4326|tmerc|lon_0=99 k_0=0.9996 x_0=500000 y_0=10000000|9001
32748|WGS 84 / UTM zone 48S|WGS_1984_UTM_Zone_48S|4326|tmerc|lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|9001
32749|WGS 84 / UTM zone 49S|WGS_1984_UTM_Zone_49S|4326|tmerc|lon_0=111 k_0=0.9996 x_0=500000 y_0=10000000|9001
32750|WGS 84 / UTM zone 50S|WGS_1984_UTM_Zone_50S|4326|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
32751|WGS 84 / UTM zone 51S|WGS_1984_UTM_Zone_51S|4326|tmerc|lon_0=123 k_0=0.9996 x_0=500000 y_0=10000000|9001
32752|WGS 84 / UTM zone 52S|WGS_1984_UTM_Zone_52S|4326|tmerc|lon_0=129 k_0=0.9996 x_0=500000 y_0=10000000|9001
32753|WGS 84 / UTM zone 53S|WGS_1984_UTM_Zone_53S|4326|tmerc|lon_0=135 k_0=0.9996 x_0=500000 y_0=10000000|9001
32754|WGS 84 / UTM zone 54S|WGS_1984_UTM_Zone_54S|4326|tmerc|lon_0=141 k_0=0.9996 x_0=500000 y_0=10000000|9001
32755|WGS 84 / UTM zone 55S|WGS_1984_UTM_Zone_55S|4326|tmerc|lon_0=147 k_0=0.9996 x_0=500000 y_0=10000000|9001
32756|WGS 84 / UTM zone 56S|WGS_1984_UTM_Zone_56S|4326|tmerc|lon_0=153 k_0=0.9996 x_0=500000 y_0=10000000|9001
32757|WGS 84 / UTM zone 57S|WGS_1984_UTM_Zone_57S|4326|tmerc|lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|9001
32758|WGS 84 / UTM zone 58S|WGS_1984_UTM_Zone_58S|4326|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
32759|WGS 84 / UTM zone 59S|WGS_1984_UTM_Zone_59S|4326|tmerc|lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|9001
32760|WGS 84 / UTM zone 60S|WGS_1984_UTM_Zone_60S|4326|tmerc|lon_0=177 k_0=0.9996 x_0=500000 y_0=10000000|9001
32761|WGS 84 / UPS South (N,E)|UPS_South|4326|stere|lat_0=-90 k_0=0.994 x_0=2000000 y_0=2000000|9001|Yn
32766|WGS 84 / TM 36 SE|WGS_1984_TM_36_SE|4326|tmerc|lon_0=36 k_0=0.9996 x_0=500000 y_0=10000000|9001
3040|ETRS89 / UTM zone 28N (N-E)|ETRS_1989_ETRS-TM28|4258|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001|Y
3041|ETRS89 / UTM zone 29N (N-E)|ETRS_1989_ETRS-TM29|4258|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001|Y
3042|ETRS89 / UTM zone 30N (N-E)|ETRS_1989_ETRS-TM30|4258|tmerc|lon_0=-3 k_0=0.9996 x_0=500000|9001|Y
3043|ETRS89 / UTM zone 31N (N-E)|ETRS_1989_ETRS-TM31|4258|tmerc|lon_0=3 k_0=0.9996 x_0=500000|9001|Y
3044|ETRS89 / UTM zone 32N (N-E)|ETRS_1989_ETRS-TM32|4258|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001|Y
3045|ETRS89 / UTM zone 33N (N-E)|ETRS_1989_ETRS-TM33|4258|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001|Y
3046|ETRS89 / UTM zone 34N (N-E)|ETRS_1989_ETRS-TM34|4258|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001|Y
3047|ETRS89 / UTM zone 35N (N-E)|ETRS_1989_ETRS-TM35|4258|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001|Y
3048|ETRS89 / UTM zone 36N (N-E)|ETRS_1989_ETRS-TM36|4258|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001|Y
3049|ETRS89 / UTM zone 37N (N-E)|ETRS_1989_ETRS-TM37|4258|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001|Y
4647|ETRS89 / UTM zone 32N (zE-N)|ETRS_1989_UTM_Zone_N32|4258|tmerc|lon_0=9 k_0=0.9996 x_0=32500000|9001
4839|ETRS89 / LCC Germany (N-E)|ETRS_1989_LCC_Germany_N-E|4258|lcc|lat_0=51 lon_0=10.5 lat_1=48.666666666667 lat_2=53.666666666667|9001|Y
5243|ETRS89 / LCC Germany (E-N)|ETRS_1989_LCC_Germany_E-N|4258|lcc|lat_0=51 lon_0=10.5 lat_1=48.666666666667 lat_2=53.666666666667|9001
5631|Pulkovo 1942(58) / Gauss-Kruger zone 2 (E-N)|Pulkovo_1942_Adj_1958_GK_Zone_2_E-N|4179|tmerc|lon_0=9 x_0=2500000|9001
5649|ETRS89 / UTM zone 31N (zE-N)|ETRS_1989_UTM_Zone_31N_zE-N|4258|tmerc|lon_0=3 k_0=0.9996 x_0=31500000|9001
5650|ETRS89 / UTM zone 33N (zE-N)|ETRS_1989_UTM_Zone_33N_zE-N|4258|tmerc|lon_0=15 k_0=0.9996 x_0=33500000|9001
5651|ETRS89 / UTM zone 31N (N-zE)|ETRS_1989_UTM_Zone_31N_N-zE|4258|tmerc|lon_0=3 k_0=0.9996 x_0=31500000|9001|Y
5652|ETRS89 / UTM zone 32N (N-zE)|ETRS_1989_UTM_Zone_32N_N-zE|4258|tmerc|lon_0=9 k_0=0.9996 x_0=32500000|9001|Y
5653|ETRS89 / UTM zone 33N (N-zE)|ETRS_1989_UTM_Zone_33N_N-zE|4258|tmerc|lon_0=15 k_0=0.9996 x_0=33500000|9001|Y
5663|Pulkovo 1942(58) / Gauss-Kruger zone 3 (E-N)|Pulkovo_1942_Adj_1958_GK_Zone_3_E-N|4179|tmerc|lon_0=15 x_0=3500000|9001
5664|Pulkovo 1942(83) / Gauss-Kruger zone 2 (E-N)|Pulkovo_1942_Adj_1983_GK_Zone_2_E-N|4178|tmerc|lon_0=9 x_0=2500000|9001
5665|Pulkovo 1942(83) / Gauss-Kruger zone 3 (E-N)|Pulkovo_1942_Adj_1983_GK_Zone_3_E-N|4178|tmerc|lon_0=15 x_0=3500000|9001
5666|PD/83 / 3-degree Gauss-Kruger zone 3 (E-N)|PD/83_3_Degree_GK_Zone_3_E-N|4746|tmerc|lon_0=9 x_0=3500000|9001
5667|PD/83 / 3-degree Gauss-Kruger zone 4 (E-N)|PD/83_3_Degree_GK_Zone_4_E-N|4746|tmerc|lon_0=12 x_0=4500000|9001
5668|RD/83 / 3-degree Gauss-Kruger zone 4 (E-N)|RD/83_3_Degree_GK_Zone_4_E-N|4745|tmerc|lon_0=12 x_0=4500000|9001
5669|RD/83 / 3-degree Gauss-Kruger zone 5 (E-N)|RD/83_3_Degree_GK_Zone_5_E-N|4745|tmerc|lon_0=15 x_0=5500000|9001
5670|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 3 (E-N)|Pulkovo_1942_Adj_1958_3_Degree_GK_Zone_3_E-N|4179|tmerc|lon_0=9 x_0=3500000|9001
5671|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 4 (E-N)|Pulkovo_1942_Adj_1958_3_Degree_GK_Zone_4_E-N|4179|tmerc|lon_0=12 x_0=4500000|9001
5672|Pulkovo 1942(58) / 3-degree Gauss-Kruger zone 5 (E-N)|Pulkovo_1942_Adj_1958_3_Degree_GK_Zone_5_E-N|4179|tmerc|lon_0=15 x_0=5500000|9001
5673|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 3 (E-N)|Pulkovo_1942_Adj_1983_3_Degree_GK_Zone_3_E-N|4178|tmerc|lon_0=9 x_0=3500000|9001
5674|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 4 (E-N)|Pulkovo_1942_Adj_1983_3_Degree_GK_Zone_4_E-N|4178|tmerc|lon_0=12 x_0=4500000|9001
5675|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 5 (E-N)|Pulkovo_1942_Adj_1983_3_Degree_GK_Zone_5_E-N|4178|tmerc|lon_0=15 x_0=5500000|9001
5676|DHDN / 3-degree Gauss-Kruger zone 2 (E-N)|DHDN_3_Degree_GK_Zone_2_E-N|4314|tmerc|lon_0=6 x_0=2500000|9001
5677|DHDN / 3-degree Gauss-Kruger zone 3 (E-N)|DHDN_3_Degree_GK_Zone_3_E-N|4314|tmerc|lon_0=9 x_0=3500000|9001
5678|DHDN / 3-degree Gauss-Kruger zone 4 (E-N)|DHDN_3_Degree_GK_Zone_4_E-N|4314|tmerc|lon_0=12 x_0=4500000|9001
5679|DHDN / 3-degree Gauss-Kruger zone 5 (E-N)|DHDN_3_Degree_GK_Zone_5_E-N|4314|tmerc|lon_0=15 x_0=5500000|9001
5680|DHDN / 3-degree Gauss-Kruger zone 1 (E-N)|DHDN_3_Degree_GK_Zone_1_E-N|4314|tmerc|lon_0=3 x_0=1500000|9001
5682|DB_REF / 3-degree Gauss-Kruger zone 2 (E-N)|DB_REF_3-Degree_GK_Zone_2_(E-N)|5681|tmerc|lon_0=6 x_0=2500000|9001
5683|DB_REF / 3-degree Gauss-Kruger zone 3 (E-N)|DB_REF_3-Degree_GK_Zone_3_(E-N)|5681|tmerc|lon_0=9 x_0=3500000|9001
5684|DB_REF / 3-degree Gauss-Kruger zone 4 (E-N)|DB_REF_3-Degree_GK_Zone_4_(E-N)|5681|tmerc|lon_0=12 x_0=4500000|9001
5685|DB_REF / 3-degree Gauss-Kruger zone 5 (E-N)|DB_REF_3-Degree_GK_Zone_5_(E-N)|5681|tmerc|lon_0=15 x_0=5500000|9001
6707|RDN2008 / UTM zone 32N (N-E)|RDN2008_TM32|6706|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001|Y
6708|RDN2008 / UTM zone 33N (N-E)|RDN2008_TM33|6706|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001|Y
6709|RDN2008 / UTM zone 34N (N-E)|RDN2008_TM34|6706|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001|Y
6875|RDN2008 / Italy zone (N-E)|RDN2008_Italy_zone|6706|tmerc|lon_0=12 k_0=0.9985 x_0=7000000|9001|Y
6876|RDN2008 / Zone 12 (N-E)|RDN2008_Zone_12|6706|tmerc|lon_0=12 x_0=3000000|9001|Y
7794|RDN2008 / Italy zone (E-N)|RDN2008_Italy_zone_(E-N)|6706|tmerc|lon_0=12 k_0=0.9985 x_0=7000000|9001
7795|RDN2008 / Zone 12 (E-N)|RDN2008_Zone_12_(E-N)|6706|tmerc|lon_0=12 x_0=3000000|9001
7799|BGS2005 / UTM zone 34N (N-E)|BGS2005_UTM_zone_34N_(N-E)|7798|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001|Y
7800|BGS2005 / UTM zone 35N (N-E)|BGS2005_UTM_zone_35N_(N-E)|7798|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001|Y
2008|NAD27(CGQ77) / SCoPQ zone 2|NAD_1927_CGQ77_MTM_2_SCoPQ|4609|tmerc|lon_0=-55.5 k_0=0.9999 x_0=304800|9001
2036|NAD83(CSRS98) / New Brunswick Stereo|NAD_1983_CSRS_New_Brunswick_Stereographic|4140|sterea|lat_0=46.5 lon_0=-66.5 k_0=0.999912 x_0=2500000 y_0=7500000|9001|Y
2037|NAD83(CSRS98) / UTM zone 19N|NAD_1983_CSRS_UTM_Zone_19N|4140|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
2038|NAD83(CSRS98) / UTM zone 20N|NAD_1983_CSRS_UTM_Zone_20N|4140|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
2063|Dabola 1981 / UTM zone 28N|Dabola_1981_UTM_Zone_28N|4315|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
2064|Dabola 1981 / UTM zone 29N|Dabola_1981_UTM_Zone_29N|4315|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
2085|NAD27 / Cuba Norte|NAD_1927_Cuba_Norte|4267|lcc|lat_0=22.35 lon_0=-81 lat_1=22.35 lat_2=22.35 k_0=0.99993602 x_0=500000 y_0=280296.016|9001|Y
2086|NAD27 / Cuba Sur|NAD_1927_Cuba_Sur|4267|lcc|lat_0=20.716666666667 lon_0=-76.833333333333 lat_1=20.716666666667 lat_2=20.716666666667 k_0=0.99994848 x_0=500000 y_0=229126.939|9001|Y
2091|South Yemen / Gauss Kruger zone 8|South_Yemen_GK_Zone_8|4164|tmerc|lon_0=45 x_0=8500000|9001|Y
2092|South Yemen / Gauss Kruger zone 9|South_Yemen_GK_Zone_9|4164|tmerc|lon_0=51 x_0=9500000|9001|Y
2139|NAD83(CSRS98) / SCoPQ zone 2|NAD_1983_CSRS_MTM_2_SCoPQ|4140|tmerc|lon_0=-55.5 k_0=0.9999 x_0=304800|9001
2140|NAD83(CSRS98) / MTM zone 3|NAD_1983_CSRS_MTM_3|4140|tmerc|lon_0=-58.5 k_0=0.9999 x_0=304800|9001
2141|NAD83(CSRS98) / MTM zone 4|NAD_1983_CSRS_MTM_4|4140|tmerc|lon_0=-61.5 k_0=0.9999 x_0=304800|9001
2142|NAD83(CSRS98) / MTM zone 5|NAD_1983_CSRS_MTM_5|4140|tmerc|lon_0=-64.5 k_0=0.9999 x_0=304800|9001
2143|NAD83(CSRS98) / MTM zone 6|NAD_1983_CSRS_MTM_6|4140|tmerc|lon_0=-67.5 k_0=0.9999 x_0=304800|9001
2144|NAD83(CSRS98) / MTM zone 7|NAD_1983_CSRS_MTM_7|4140|tmerc|lon_0=-70.5 k_0=0.9999 x_0=304800|9001
2145|NAD83(CSRS98) / MTM zone 8|NAD_1983_CSRS_MTM_8|4140|tmerc|lon_0=-73.5 k_0=0.9999 x_0=304800|9001
2146|NAD83(CSRS98) / MTM zone 9|NAD_1983_CSRS_MTM_9|4140|tmerc|lon_0=-76.5 k_0=0.9999 x_0=304800|9001
2147|NAD83(CSRS98) / MTM zone 10|NAD_1983_CSRS_MTM_10|4140|tmerc|lon_0=-79.5 k_0=0.9999 x_0=304800|9001
2148|NAD83(CSRS98) / UTM zone 21N|NAD_1983_CSRS_UTM_Zone_21N|4140|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
2149|NAD83(CSRS98) / UTM zone 18N|NAD_1983_CSRS_UTM_Zone_18N|4140|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
2150|NAD83(CSRS98) / UTM zone 17N|NAD_1983_CSRS_UTM_Zone_17N|4140|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
2151|NAD83(CSRS98) / UTM zone 13N|NAD_1983_CSRS_UTM_Zone_13N|4140|tmerc|lon_0=-105 k_0=0.9996 x_0=500000|9001
2152|NAD83(CSRS98) / UTM zone 12N|NAD_1983_CSRS_UTM_Zone_12N|4140|tmerc|lon_0=-111 k_0=0.9996 x_0=500000|9001
2153|NAD83(CSRS98) / UTM zone 11N|NAD_1983_CSRS_UTM_Zone_11N|4140|tmerc|lon_0=-117 k_0=0.9996 x_0=500000|9001
2155|American Samoa 1962 / American Samoa Lambert|Samoa_1962_Samoa_Lambert|4169|lcc|lat_0=-14.266666666667 lon_0=170 lat_1=-14.266666666667 lat_2=-14.266666666667 x_0=152400.30480061|9003
2156|NAD83(HARN) / UTM zone 59S||4152|tmerc|lon_0=171 k_0=0.9996 x_0=500000 y_0=10000000|9001
2163|US National Atlas Equal Area|US_National_Atlas_Equal_Area|4052|laea|lat_0=45 lon_0=-100|9001
2166|Pulkovo 1942(83) / Gauss Kruger zone 3|Pulkovo_1942_Adj_1983_3_Degree_GK_Zone_3|4178|tmerc|lon_0=9 x_0=3500000|9001|Y
2167|Pulkovo 1942(83) / Gauss Kruger zone 4|Pulkovo_1942_Adj_1983_3_Degree_GK_Zone_4|4178|tmerc|lon_0=12 x_0=4500000|9001|Y
2168|Pulkovo 1942(83) / Gauss Kruger zone 5|Pulkovo_1942_Adj_1983_3_Degree_GK_Zone_5|4178|tmerc|lon_0=15 x_0=5500000|9001|Y
2170|MGI / Slovenia Grid|MGI_Slovenia_Grid|4312|tmerc|lon_0=15 k_0=0.9999 x_0=500000|9001|Y
2171|Pulkovo 1942(58) / Poland zone I||4179|sterea|lat_0=50.625 lon_0=21.083333333333 k_0=0.9998 x_0=4637000 y_0=5647000|9001|Y
2191|Madeira 1936 / UTM zone 28N|Madeira_1936_UTM_Zone_28N|4185|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
2192|ED50 / France EuroLambert|ED_1950_France_EuroLambert|4230|lcc|lat_0=46.8 lon_0=2.3372291666667 lat_1=46.8 lat_2=46.8 k_0=0.99987742 x_0=600000 y_0=2200000|9001
2194|American Samoa 1962 / American Samoa Lambert||4169|lcc|lat_0=-14.266666666667 lon_0=-170 lat_1=-14.266666666667 lat_2=-14.266666666667 x_0=152400.30480061|9003
2199|Albanian 1987 / Gauss Kruger zone 4||4191|tmerc|lon_0=21 x_0=4500000|9001|Y
2214|Douala 1948 / AOF west|Douala_1948_AEF_West|4192|tmerc|lon_0=10.5 k_0=0.999 x_0=1000000 y_0=1000000|9001
2244|NAD83 / Indiana East (ftUS)|NAD_1983_StatePlane_Indiana_East_FIPS_1301_Feet|4269|tmerc|lat_0=37.5 lon_0=-85.666666666667 k_0=0.999966667 x_0=99999.9998984 y_0=249364.99873|9003
2245|NAD83 / Indiana West (ftUS)|NAD_1983_StatePlane_Indiana_West_FIPS_1302_Feet|4269|tmerc|lat_0=37.5 lon_0=-87.083333333333 k_0=0.999966667 x_0=900000 y_0=249364.99873|9003
2291|NAD83(CSRS98) / Prince Edward Isl. Stereographic (NAD83)|NAD_1983_CSRS_Prince_Edward_Island|4122|sterea|lat_0=47.25 lon_0=-63 k_0=0.999912 x_0=400000 y_0=800000|9001
2292|NAD83(CSRS98) / Prince Edward Isl. Stereographic (NAD83)|NAD_1983_CSRS_Prince_Edward_Island|4140|sterea|lat_0=47.25 lon_0=-63 k_0=0.999912 x_0=400000 y_0=800000|9001
2297|Qornoq 1927 / Greenland zone 1 east||4194|Lambert Conic Conformal (West Orientated)|lat_0=82.5 lon_0=-40 k_0=1 x_0=0 y_0=0|9001|Y
2298|Qornoq 1927 / Greenland zone 2 east||4194|Lambert Conic Conformal (West Orientated)|lat_0=79.5 lon_0=-24 k_0=1 x_0=0 y_0=0|9001|Y
2300|Qornoq 1927 / Greenland zone 3 east||4194|Lambert Conic Conformal (West Orientated)|lat_0=76.5 lon_0=-20 k_0=1 x_0=0 y_0=0|9001|Y
2302|Qornoq 1927 / Greenland zone 4 east||4194|Lambert Conic Conformal (West Orientated)|lat_0=73.5 lon_0=-24 k_0=1 x_0=0 y_0=0|9001|Y
2400|RT90 2.5 gon W|RT90_25_gon_W|4124|tmerc|lon_0=15.808277777778 x_0=1500000|9001|Y
2492|Pulkovo 1942 / Gauss-Kruger CM 9E||4284|tmerc|lon_0=9 x_0=500000|9001|Y
2493|Pulkovo 1942 / Gauss-Kruger CM 15E||4284|tmerc|lon_0=15 x_0=500000|9001|Y
2550|Samboja / UTM zone 50S|Samboja_UTM_Zone_50S|4125|tmerc|lon_0=117 k_0=0.9996 x_0=500000 y_0=10000000|9001
2577|Pulkovo 1942 / 3-degree Gauss-Kruger zone 60|Pulkovo_1942_3_Degree_GK_Zone_60|4284|tmerc|lon_0=180 x_0=60000000|9001|Y
2600|Lietuvos Koordinoei Sistema 1994|LKS_1994_Lithuania_TM|4669|tmerc|lon_0=24 k_0=0.9998 x_0=500000|9001|Y
2694|Pulkovo 1995 / 3-degree Gauss-Kruger zone 60|Pulkovo_1995_3_Degree_GK_Zone_60|4200|tmerc|lon_0=180 x_0=60000000|9001|Y
2889|NAD83(HARN) / Indiana East (ftUS)||4152|tmerc|lat_0=37.5 lon_0=-85.666666666667 k_0=0.999966667 x_0=99999.9998984 y_0=249364.99873|9003
2890|NAD83(HARN) / Indiana West (ftUS)||4152|tmerc|lat_0=37.5 lon_0=-87.083333333333 k_0=0.999966667 x_0=900000 y_0=249364.99873|9003
2934|Segara (Jakarta) / NEIEZ|Gunung_Segara_Jakarta_NEIEZ|4820|merc|lon_0=110 k_0=0.997 x_0=3900000 y_0=900000|9001
2944|NAD83(CSRS) / SCoPQ zone 2|NAD_1983_CSRS_MTM_2_SCoPQ|4617|tmerc|lon_0=-55.5 k_0=0.9999 x_0=304800|9001
2979|K0 1949 / UTM zone 42S|Kerguelen_Island_1949_UTM_42S|4631|tmerc|lon_0=69 k_0=0.9996 x_0=500000 y_0=10000000|9001
2982|IGN72 Grand Terre / UTM zone 58S|IGN72_Grande_Terre_UTM_58S|4634|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
2983|ST87 Ouvea / UTM zone 58S||4635|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
2984|RGNC 1991 / Lambert New Caledonia|RGNC_1991_Lambert_New_Caledonia|4645|lcc|lat_0=-21.5 lon_0=166 lat_1=-22.333333333333 lat_2=-20.666666666667 x_0=400000 y_0=300000|9001|N
2989|RRAF 1991 / UTM zone 20N||4640|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
2990|Reunion 1947 / TM Reunion||4626|tmerc|lat_0=-21.116666666667 lon_0=55.533333333333 x_0=50000 y_0=160000|9001
3038|ETRS89 / TM26|ETRS_1989_ETRS-TM26|4258|tmerc|lon_0=-27 k_0=0.9996 x_0=500000|9001|Y
3039|ETRS89 / TM27|ETRS_1989_ETRS-TM27|4258|tmerc|lon_0=-21 k_0=0.9996 x_0=500000|9001|Y
3050|ETRS89 / TM38|ETRS_1989_ETRS-TM38|4258|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001|Y
3051|ETRS89 / TM39|ETRS_1989_ETRS-TM39|4258|tmerc|lon_0=51 k_0=0.9996 x_0=500000|9001|Y
3073|NAD83 / Maine CS2000 Central|NAD_1983_Maine_2000_Central_Zone|4269|tmerc|lat_0=43 lon_0=-69.125 k_0=0.99998 x_0=500000|9001
3076|NAD83(HARN) / Maine CS2000 Central|NAD_1983_HARN_Maine_2000_Central_Zone|4152|tmerc|lat_0=43 lon_0=-69.125 k_0=0.99998 x_0=500000|9001
3103|Mauritania 1999 / UTM zone 28N||4681|tmerc|lon_0=-15 k_0=0.9996 x_0=500000|9001
3104|Mauritania 1999 / UTM zone 29N||4681|tmerc|lon_0=-9 k_0=0.9996 x_0=500000|9001
3105|Mauritania 1999 / UTM zone 30N||4681|tmerc|lon_0=-3 k_0=0.9996 x_0=500000|9001
3143|Fiji 1986 / Fiji Map Grid||4720|tmerc|lat_0=-17 lon_0=178.75 k_0=0.99985 x_0=2000000 y_0=4000000|9001
3146|Pulkovo 1942 / 3-degree Gauss-Kruger zone 6|Pulkovo_1942_3_Degree_GK_Zone_6|4284|tmerc|lon_0=18 x_0=6500000|9001|Y
3147|Pulkovo 1942 / 3-degree Gauss-Kruger CM 18E|Pulkovo_1942_3_Degree_GK_CM_18E|4284|tmerc|lon_0=18 x_0=500000|9001|Y
3150|Pulkovo 1995 / 3-degree Gauss-Kruger zone 6|Pulkovo_1995_3_Degree_GK_Zone_6|4200|tmerc|lon_0=18 x_0=6500000|9001|Y
3151|Pulkovo 1995 / 3-degree Gauss-Kruger CM 18E|Pulkovo_1995_3_Degree_GK_CM_18E|4200|tmerc|lon_0=18 x_0=500000|9001|Y
3314|Katanga 1955 / Katanga Lambert||4695|lcc|lon_0=26 lat_1=-11.5 lat_2=-6.5|9001|N
3315|Katanga 1955 / Katanga TM|Katanga_1955_Katanga_TM|4695|tmerc|lat_0=-9 lon_0=26 k_0=0.9998|9001
3349|WGS 84 / PDC Mercator||4326|merc|lon_0=-150|9001
3356|Grand Cayman 1959 / UTM zone 17N|Grand_Cayman_1959_UTM_Zone_17N|4723|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
3357|Little Cayman 1961 / UTM zone 17N|Little_Cayman_1961_UTM_Zone_17N|4726|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
3359|NAD83(HARN) / North Carolina (ftUS)|NAD_1983_HARN_StatePlane_North_Carolina_FIPS_3200_Feet|4152|lcc|lat_0=33.75 lon_0=-79 lat_1=34.333333333333 lat_2=36.166666666667 x_0=609601.21920244|9002|N
3366|Hong Kong 1963 Grid System|Hong_Kong_1963_Grid_System|4738|cass|lat_0=22.312133333333 lon_0=114.17855555556 x_0=40243.577756042 y_0=19069.933515126|9001|Y
3408|NSIDC EASE-Grid North|NSIDC_EASE_Grid_North|4053|laea|lat_0=90|9001|s
3409|NSIDC EASE-Grid South|NSIDC_EASE_Grid_South|4053|laea|lat_0=-90|9001|n
3410|NSIDC EASE-Grid Global|NSIDC_EASE_Grid_Global|4053|cea|lat_ts=30|9001
3411|NSIDC Sea Ice Polar Stereographic North|NSIDC_Sea_Ice_Polar_Stereographic_North|4054|stere|lat_0=90 lon_0=-45 lat_ts=70|9001|s
3412|NSIDC Sea Ice Polar Stereographic South|NSIDC_Sea_Ice_Polar_Stereographic_South|4054|stere|lat_0=-90 lat_ts=-70|9001|n
3454|NAD83 / South Dakota North (ftUS)|NAD_1983_StatePlane_South_Dakota_North_FIPS_4001_Feet|4269|lcc|lat_0=42.333333333333 lon_0=-100.33333333333 lat_1=42.833333333333 lat_2=44.4 x_0=600000|9003|N
3752|WGS 84 / Mercator 41||4326|merc|lon_0=100 lat_ts=-41|9001
3774|NAD27 / Alberta 3TM ref merid 120 W||4267|tmerc|lon_0=-120 k_0=0.9999|9001
3778|NAD83 / Alberta 3TM ref merid 120 W||4269|tmerc|lon_0=-120 k_0=0.9999|9001
3782|NAD83(CSRS) / Alberta 3TM ref merid 120 W||4617|tmerc|lon_0=-120 k_0=0.9999|9001
3785|Popular Visualisation CRS / Mercator|WGS_1984_Web_Mercator|4055|webmerc||9001
3786|World Equidistant Cylindrical (Sphere)||4047|eqc||9001
3787|MGI / Slovene National Grid||4312|tmerc|lon_0=15 k_0=0.9999 x_0=500000 y_0=-5000000|9001
3842|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 7||4178|tmerc|lon_0=18 x_0=6500000|9001|Y
3843|Pulkovo 1942(83) / 3-degree Gauss-Kruger zone 8||4178|tmerc|lon_0=18 x_0=6500000|9001|Y
3907|MGI 1901 / Balkans zone 5|MGI_1901_Balkans_5_NE_deprecated|3906|tmerc|lon_0=15 k_0=0.9999 x_0=5500000|9001|Y
3908|MGI 1901 / Balkans zone 6|MGI_1901_Balkans_6_NE_deprecated|3906|tmerc|lon_0=18 k_0=0.9999 x_0=6500000|9001|Y
3909|MGI 1901 / Balkans zone 7|MGI_1901_Balkans_7_NE_deprecated|3906|tmerc|lon_0=21 k_0=0.9999 x_0=7500000|9001|Y
3910|MGI 1901 / Balkans zone 8|MGI_1901_Balkans_8_NE_deprecated|3906|tmerc|lon_0=24 k_0=0.9999 x_0=8500000|9001|Y
3911|MGI 1901 / Slovenia Grid|MGI_1901_Slovenia_Grid|3906|tmerc|lon_0=15 k_0=0.9999 x_0=500000|9001|Y
3973|WGS 84 / NSIDC EASE-Grid North|WGS_1984_EASE_Grid_North|4326|laea|lat_0=90|9001|s
3974|WGS 84 / NSIDC EASE-Grid South|WGS_1984_EASE_Grid_South|4326|laea|lat_0=-90|9001|n
3975|WGS 84 / NSIDC EASE-Grid Global|WGS_1984_EASE_Grid_Global|4326|cea|lat_ts=30|9001
3985|Katanga 1955 / Katanga Lambert||4695|lcc|lat_0=9 lon_0=26 lat_1=-11.5 lat_2=-6.5 x_0=500000 y_0=500000|9001|N
4088|World Equidistant Cylindrical (Sphere)|World_Equidistant_Cylindrical_(Sphere)|4047|eqc||9001
4474|Cadastre 1997 / UTM zone 38S|Cadastre_1997_UTM_Zone_38S|4632|tmerc|lon_0=45 k_0=0.9996 x_0=500000 y_0=10000000|9001
4855|ETRS89 / NTM zone 5||4258|tmerc|lon_0=5.5 x_0=100000 y_0=1000000|9001|Y
4856|ETRS89 / NTM zone 6||4258|tmerc|lon_0=6.5 x_0=100000 y_0=1000000|9001|Y
4857|ETRS89 / NTM zone 7||4258|tmerc|lon_0=7.5 x_0=100000 y_0=1000000|9001|Y
4858|ETRS89 / NTM zone 8||4258|tmerc|lon_0=8.5 x_0=100000 y_0=1000000|9001|Y
4859|ETRS89 / NTM zone 9||4258|tmerc|lon_0=9.5 x_0=100000 y_0=1000000|9001|Y
4860|ETRS89 / NTM zone 10||4258|tmerc|lon_0=10.5 x_0=100000 y_0=1000000|9001|Y
4861|ETRS89 / NTM zone 11||4258|tmerc|lon_0=11.5 x_0=100000 y_0=1000000|9001|Y
4862|ETRS89 / NTM zone 12||4258|tmerc|lon_0=12.5 x_0=100000 y_0=1000000|9001|Y
4863|ETRS89 / NTM zone 13||4258|tmerc|lon_0=13.5 x_0=100000 y_0=1000000|9001|Y
4864|ETRS89 / NTM zone 14||4258|tmerc|lon_0=14.5 x_0=100000 y_0=1000000|9001|Y
4865|ETRS89 / NTM zone 15||4258|tmerc|lon_0=15.5 x_0=100000 y_0=1000000|9001|Y
4866|ETRS89 / NTM zone 16||4258|tmerc|lon_0=16.5 x_0=100000 y_0=1000000|9001|Y
4867|ETRS89 / NTM zone 17||4258|tmerc|lon_0=17.5 x_0=100000 y_0=1000000|9001|Y
4868|ETRS89 / NTM zone 18||4258|tmerc|lon_0=18.5 x_0=100000 y_0=1000000|9001|Y
4869|ETRS89 / NTM zone 19||4258|tmerc|lon_0=19.5 x_0=100000 y_0=1000000|9001|Y
4870|ETRS89 / NTM zone 20||4258|tmerc|lon_0=20.5 x_0=100000 y_0=1000000|9001|Y
4871|ETRS89 / NTM zone 21||4258|tmerc|lon_0=21.5 x_0=100000 y_0=1000000|9001|Y
4872|ETRS89 / NTM zone 22||4258|tmerc|lon_0=22.5 x_0=100000 y_0=1000000|9001|Y
4873|ETRS89 / NTM zone 23||4258|tmerc|lon_0=23.5 x_0=100000 y_0=1000000|9001|Y
4874|ETRS89 / NTM zone 24||4258|tmerc|lon_0=24.5 x_0=100000 y_0=1000000|9001|Y
4875|ETRS89 / NTM zone 25||4258|tmerc|lon_0=25.5 x_0=100000 y_0=1000000|9001|Y
4876|ETRS89 / NTM zone 26||4258|tmerc|lon_0=26.5 x_0=100000 y_0=1000000|9001|Y
4877|ETRS89 / NTM zone 27||4258|tmerc|lon_0=27.5 x_0=100000 y_0=1000000|9001|Y
4878|ETRS89 / NTM zone 28||4258|tmerc|lon_0=28.5 x_0=100000 y_0=1000000|9001|Y
4879|ETRS89 / NTM zone 29||4258|tmerc|lon_0=29.5 x_0=100000 y_0=1000000|9001|Y
4880|ETRS89 / NTM zone 30||4258|tmerc|lon_0=30.5 x_0=100000 y_0=1000000|9001|Y
5388|Peru96 / UTM zone 17S|Peru96_UTM_Zone_17S|5373|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
5458|Ocotepeque 1935 / Guatemala Norte||4267|lcc|lat_0=16.816666666667 lon_0=-90.333333333333 lat_1=16.816666666667 lat_2=16.816666666667 k_0=0.99992226 x_0=500000 y_0=292209.579|9001
5466|Sibun Gorge 1922 / Colony Grid||5464|tmerc|lat_0=17.061241944444 lon_0=-88.6318575 x_0=66220.028330828 y_0=135779.50998853|9001
5532|SAD69(96) / UTM zone 22S|SAD_1969_96_UTM_Zone_22S|4618|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
5570|UCS-2000 / 3-degree Gauss-Kruger zone 7|Ukraine_2000_3_Degree_GK_Zone_7|5561|tmerc|lon_0=21 x_0=7500000|9001|Y
5571|UCS-2000 / 3-degree Gauss-Kruger zone 8|Ukraine_2000_3_Degree_GK_Zone_8|5561|tmerc|lon_0=24 x_0=8500000|9001|Y
5572|UCS-2000 / 3-degree Gauss-Kruger zone 9|Ukraine_2000_3_Degree_GK_Zone_9|5561|tmerc|lon_0=27 x_0=9500000|9001|Y
5573|UCS-2000 / 3-degree Gauss-Kruger zone 10|Ukraine_2000_3_Degree_GK_Zone_10|5561|tmerc|lon_0=30 x_0=10500000|9001|Y
5574|UCS-2000 / 3-degree Gauss-Kruger zone 11|Ukraine_2000_3_Degree_GK_Zone_11|5561|tmerc|lon_0=33 x_0=11500000|9001|Y
5575|UCS-2000 / 3-degree Gauss-Kruger zone 12|Ukraine_2000_3_Degree_GK_Zone_12|5561|tmerc|lon_0=36 x_0=12500000|9001|Y
5576|UCS-2000 / 3-degree Gauss-Kruger zone 13|Ukraine_2000_3_Degree_GK_Zone_13|5561|tmerc|lon_0=39 x_0=13500000|9001|Y
5577|UCS-2000 / 3-degree Gauss-Kruger CM 21E|Ukraine_2000_3_Degree_GK_CM_21E|5561|tmerc|lon_0=21 x_0=500000|9001|Y
5578|UCS-2000 / 3-degree Gauss-Kruger CM 24E|Ukraine_2000_3_Degree_GK_CM_24E|5561|tmerc|lon_0=24 x_0=500000|9001|Y
5579|UCS-2000 / 3-degree Gauss-Kruger CM 27E|Ukraine_2000_3_Degree_GK_CM_27E|5561|tmerc|lon_0=27 x_0=500000|9001|Y
5580|UCS-2000 / 3-degree Gauss-Kruger CM 30E|Ukraine_2000_3_Degree_GK_CM_30E|5561|tmerc|lon_0=30 x_0=500000|9001|Y
5581|UCS-2000 / 3-degree Gauss-Kruger CM 33E|Ukraine_2000_3_Degree_GK_CM_33E|5561|tmerc|lon_0=33 x_0=500000|9001|Y
5582|UCS-2000 / 3-degree Gauss-Kruger CM 36E|Ukraine_2000_3_Degree_GK_CM_36E|5561|tmerc|lon_0=36 x_0=500000|9001|Y
5583|UCS-2000 / 3-degree Gauss-Kruger CM 39E|Ukraine_2000_3_Degree_GK_CM_39E|5561|tmerc|lon_0=39 x_0=500000|9001|Y
5890|JAXA Snow Depth Polar Stereographic North|JAXA_Snow_Depth_Polar_Stereographic_North|4054|stere|lat_0=90 lon_0=90 lat_ts=70|9001|s
6141|Cayman Islands National Grid 2011|Cayman_Islands_National_Grid_2011|6135|lcc|lat_0=19.333333333333 lon_0=80.566666666667 lat_1=19.333333333333 lat_2=19.7 x_0=899160 y_0=579120|9002
6200|NAD27 / Michigan North||4267|lcc|lat_0=45.45 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 k_0=1.0000382 x_0=609601.21920244|9003
6517|NAD83(2011) / Nebraska (ftUS)||4759|lcc|lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000.00001016|9003|N
6604|NAD83(2011) / Wisconsin Central||4759|lcc|lat_0=43.833333333333 lon_0=-90 lat_1=44.25 lat_2=45.5 x_0=600000|9001|N
6732|GDA94 / MGA zone 41|GDA_1994_MGA_zone_41|4283|tmerc|lon_0=63 k_0=0.9996 x_0=500000 y_0=10000000|9001
6733|GDA94 / MGA zone 42|GDA_1994_MGA_zone_42|4283|tmerc|lon_0=69 k_0=0.9996 x_0=500000 y_0=10000000|9001
6734|GDA94 / MGA zone 43|GDA_1994_MGA_zone_43|4283|tmerc|lon_0=75 k_0=0.9996 x_0=500000 y_0=10000000|9001
6735|GDA94 / MGA zone 44|GDA_1994_MGA_zone_44|4283|tmerc|lon_0=81 k_0=0.9996 x_0=500000 y_0=10000000|9001
6956|VN-2000 / TM-3 zone 481||4756|tmerc|lon_0=102 k_0=0.9999 y_0=500000|9001
6957|VN-2000 / TM-3 zone 482||4756|tmerc|lon_0=105 k_0=0.9999 y_0=500000|9001
6958|VN-2000 / TM-3 zone 491||4756|tmerc|lon_0=108 k_0=0.9999 y_0=500000|9001
6959|VN-2000 / TM-3 Da Nang zone||4756|tmerc|lon_0=107.75 k_0=0.9999 y_0=500000|9001
6996|NAD83(2011) / San Francisco CS13||6318|tmerc|lat_0=37.75 lon_0=-122.45 k_0=0.000001000007 x_0=48000 y_0=24000|9001
6997|NAD83(2011) / San Francisco CS13 (ftUS)||6318|tmerc|lat_0=37.75 lon_0=-122.45 k_0=0.000001000007 x_0=48000 y_0=24000|9003
7082|RGTAAF07 / Terre Adelie Polar Stereographic|RGTAAF07_Terre_Adelie_Polar_Stereographic|7073|Polar Stereographic (variant C)|lat_1=-67 lon_0=140 x_0=300000 y_0=200000|9001
7804|BGS2005 / UTM zone 35N|BGS2005_UTM_zone_35N|7798|tmerc|lon_0=21 k_0=0.9996 x_0=500000|9001
20064|Pulkovo 1995 / Gauss-Kruger 4N|Pulkovo_1995_GK_Zone_4N|4200|tmerc|lon_0=21 x_0=500000|9001|Y
20065|Pulkovo 1995 / Gauss-Kruger 5N|Pulkovo_1995_GK_Zone_5N|4200|tmerc|lon_0=27 x_0=500000|9001|Y
20066|Pulkovo 1995 / Gauss-Kruger 6N|Pulkovo_1995_GK_Zone_6N|4200|tmerc|lon_0=33 x_0=500000|9001|Y
20067|Pulkovo 1995 / Gauss-Kruger 7N|Pulkovo_1995_GK_Zone_7N|4200|tmerc|lon_0=39 x_0=500000|9001|Y
20068|Pulkovo 1995 / Gauss-Kruger 8N|Pulkovo_1995_GK_Zone_8N|4200|tmerc|lon_0=45 x_0=500000|9001|Y
20069|Pulkovo 1995 / Gauss-Kruger 9N|Pulkovo_1995_GK_Zone_9N|4200|tmerc|lon_0=51 x_0=500000|9001|Y
20070|Pulkovo 1995 / Gauss-Kruger 10N|Pulkovo_1995_GK_Zone_10N|4200|tmerc|lon_0=57 x_0=500000|9001|Y
20071|Pulkovo 1995 / Gauss-Kruger 11N|Pulkovo_1995_GK_Zone_11N|4200|tmerc|lon_0=63 x_0=500000|9001|Y
20072|Pulkovo 1995 / Gauss-Kruger 12N|Pulkovo_1995_GK_Zone_12N|4200|tmerc|lon_0=69 x_0=500000|9001|Y
20073|Pulkovo 1995 / Gauss-Kruger 13N|Pulkovo_1995_GK_Zone_13N|4200|tmerc|lon_0=75 x_0=500000|9001|Y
20074|Pulkovo 1995 / Gauss-Kruger 14N|Pulkovo_1995_GK_Zone_14N|4200|tmerc|lon_0=81 x_0=500000|9001|Y
20075|Pulkovo 1995 / Gauss-Kruger 15N|Pulkovo_1995_GK_Zone_15N|4200|tmerc|lon_0=87 x_0=500000|9001|Y
20076|Pulkovo 1995 / Gauss-Kruger 16N|Pulkovo_1995_GK_Zone_16N|4200|tmerc|lon_0=93 x_0=500000|9001|Y
20077|Pulkovo 1995 / Gauss-Kruger 17N|Pulkovo_1995_GK_Zone_17N|4200|tmerc|lon_0=99 x_0=500000|9001|Y
20078|Pulkovo 1995 / Gauss-Kruger 18N|Pulkovo_1995_GK_Zone_18N|4200|tmerc|lon_0=105 x_0=500000|9001|Y
20079|Pulkovo 1995 / Gauss-Kruger 19N|Pulkovo_1995_GK_Zone_19N|4200|tmerc|lon_0=111 x_0=500000|9001|Y
20080|Pulkovo 1995 / Gauss-Kruger 20N|Pulkovo_1995_GK_Zone_20N|4200|tmerc|lon_0=117 x_0=500000|9001|Y
20081|Pulkovo 1995 / Gauss-Kruger 21N|Pulkovo_1995_GK_Zone_21N|4200|tmerc|lon_0=123 x_0=500000|9001|Y
20082|Pulkovo 1995 / Gauss-Kruger 22N|Pulkovo_1995_GK_Zone_22N|4200|tmerc|lon_0=129 x_0=500000|9001|Y
20083|Pulkovo 1995 / Gauss-Kruger 23N|Pulkovo_1995_GK_Zone_23N|4200|tmerc|lon_0=135 x_0=500000|9001|Y
20084|Pulkovo 1995 / Gauss-Kruger 24N|Pulkovo_1995_GK_Zone_24N|4200|tmerc|lon_0=141 x_0=500000|9001|Y
20085|Pulkovo 1995 / Gauss-Kruger 25N|Pulkovo_1995_GK_Zone_25N|4200|tmerc|lon_0=147 x_0=500000|9001|Y
20086|Pulkovo 1995 / Gauss-Kruger 26N|Pulkovo_1995_GK_Zone_26N|4200|tmerc|lon_0=153 x_0=500000|9001|Y
20087|Pulkovo 1995 / Gauss-Kruger 27N|Pulkovo_1995_GK_Zone_27N|4200|tmerc|lon_0=159 x_0=500000|9001|Y
20088|Pulkovo 1995 / Gauss-Kruger 28N|Pulkovo_1995_GK_Zone_28N|4200|tmerc|lon_0=165 x_0=500000|9001|Y
20089|Pulkovo 1995 / Gauss-Kruger 29N|Pulkovo_1995_GK_Zone_29N|4200|tmerc|lon_0=171 x_0=500000|9001|Y
20090|Pulkovo 1995 / Gauss-Kruger 30N|Pulkovo_1995_GK_Zone_30N|4200|tmerc|lon_0=177 x_0=500000|9001|Y
20091|Pulkovo 1995 / Gauss-Kruger 31N|Pulkovo_1995_GK_Zone_31N|4200|tmerc|lon_0=-177 x_0=500000|9001|Y
20092|Pulkovo 1995 / Gauss-Kruger 32N|Pulkovo_1995_GK_Zone_32N|4200|tmerc|lon_0=-171 x_0=500000|9001|Y
20248|AGD66 / AMG zone 48|AGD_1966_AMG_Zone_48|4202|tmerc|lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|9001
20348|AGD84 / AMG zone 48|AGD_1984_AMG_Zone_48|4203|tmerc|lon_0=105 k_0=0.9996 x_0=500000 y_0=10000000|9001
20357|AGD84 / AMG zone 57|AGD_1984_AMG_Zone_57|4203|tmerc|lon_0=159 k_0=0.9996 x_0=500000 y_0=10000000|9001
20358|AGD84 / AMG zone 58|AGD_1984_AMG_Zone_58|4203|tmerc|lon_0=165 k_0=0.9996 x_0=500000 y_0=10000000|9001
21100|Batavia (Jakarta) / NEIEZ||4813|merc|lon_0=110 k_0=0.997 x_0=3900000 y_0=900000|9001
21473|Beijing 1954 / Gauss-Kruger 13N|Beijing_1954_GK_Zone_13N|4214|tmerc|lon_0=75 x_0=500000|9001|Y
21474|Beijing 1954 / Gauss-Kruger 14N|Beijing_1954_GK_Zone_14N|4214|tmerc|lon_0=81 x_0=500000|9001|Y
21475|Beijing 1954 / Gauss-Kruger 15N|Beijing_1954_GK_Zone_15N|4214|tmerc|lon_0=87 x_0=500000|9001|Y
21476|Beijing 1954 / Gauss-Kruger 16N|Beijing_1954_GK_Zone_16N|4214|tmerc|lon_0=93 x_0=500000|9001|Y
21477|Beijing 1954 / Gauss-Kruger 17N|Beijing_1954_GK_Zone_17N|4214|tmerc|lon_0=99 x_0=500000|9001|Y
21478|Beijing 1954 / Gauss-Kruger 18N|Beijing_1954_GK_Zone_18N|4214|tmerc|lon_0=105 x_0=500000|9001|Y
21479|Beijing 1954 / Gauss-Kruger 19N|Beijing_1954_GK_Zone_19N|4214|tmerc|lon_0=111 x_0=500000|9001|Y
21480|Beijing 1954 / Gauss-Kruger 20N|Beijing_1954_GK_Zone_20N|4214|tmerc|lon_0=117 x_0=500000|9001|Y
21481|Beijing 1954 / Gauss-Kruger 21N|Beijing_1954_GK_Zone_21N|4214|tmerc|lon_0=123 x_0=500000|9001|Y
21482|Beijing 1954 / Gauss-Kruger 22N|Beijing_1954_GK_Zone_22N|4214|tmerc|lon_0=129 x_0=500000|9001|Y
21483|Beijing 1954 / Gauss-Kruger 23N|Beijing_1954_GK_Zone_23N|4214|tmerc|lon_0=135 x_0=500000|9001|Y
21817|Bogota 1975 / UTM zone 17N|Bogota_UTM_Zone_17N|4218|tmerc|lon_0=-81 k_0=0.9996 x_0=500000|9001
21891|Bogota 1975 / Colombia West zone|Colombia_West_Zone|4218|tmerc|lat_0=4.5990472222222 lon_0=-77.080916666667 x_0=1000000 y_0=1000000|9001
21892|Bogota 1975 / Colombia Bogota zone|Colombia_Bogota_Zone|4218|tmerc|lat_0=4.5990472222222 lon_0=-74.080916666667 x_0=1000000 y_0=1000000|9001
21893|Bogota 1975 / Colombia East Central zone|Colombia_East_Central_Zone|4218|tmerc|lat_0=4.5990472222222 lon_0=-71.080916666667 x_0=1000000 y_0=1000000|9001
21894|Bogota 1975 / Colombia East|Colombia_East_Zone|4218|tmerc|lat_0=4.5990472222222 lon_0=-68.080916666667 x_0=1000000 y_0=1000000|9001
22236|Cape / UTM zone 36S|Cape_UTM_Zone_36S|4222|tmerc|lon_0=33 k_0=0.9996 x_0=500000 y_0=10000000|9001
22832|Douala / UTM zone 32N|Douala_UTM_Zone_32N|4228|tmerc|lon_0=9 k_0=0.9996 x_0=500000|9001
23433|Garoua / UTM zone 33N|Garoua_UTM_Zone_33N|4234|tmerc|lon_0=15 k_0=0.9996 x_0=500000|9001
23853|ID74 / UTM zone 53N|Indonesian_1974_UTM_Zone_53N|4238|tmerc|lon_0=135 k_0=0.9996 x_0=500000|9001
23886|ID74 / UTM zone 46S|Indonesian_1974_UTM_Zone_46S|4238|tmerc|lon_0=93 k_0=0.9996 x_0=500000 y_0=10000000|9001
24571|Kertau / R.S.O. Malaya (ch)|Kertau_RSO_Malaya_Chains|4245|omerc_natural|lat_0=4 lon_0=102.25 alpha=323.0257905 gamma=323.13010236111 k_0=0.99984 x_0=804671.29977503|9062
25700|Makassar (Jakarta) / NEIEZ||4804|merc|lon_0=110 k_0=0.997 x_0=3900000 y_0=900000|9001
25838|ETRS89 / UTM zone 38N|ETRS_1989_UTM_Zone_38N|4258|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
26193|Merchich / Sahara|Sahara|4261|lcc|lat_0=26.1 lon_0=-5.4 lat_1=26.1 lat_2=26.1 k_0=0.9996 x_0=1200000 y_0=400000|9001
26432|Mhast / UTM zone 32S|Mhast_UTM_Zone_32S|4264|tmerc|lon_0=9 k_0=0.9996 x_0=500000 y_0=10000000|9001
26591|Monte Mario (Rome) / Italy zone 1|Monte_Mario_Rome_Italy_1|4806|tmerc|lon_0=9 k_0=0.9996 x_0=1500000|9001
26592|Monte Mario (Rome) / Italy zone 2|Monte_Mario_Rome_Italy_2|4806|tmerc|lon_0=15 k_0=0.9996 x_0=2520000|9001
26747|NAD27 / California zone VII|NAD_1927_StatePlane_California_VII_FIPS_0407|4267|lcc|lat_0=34.133333333333 lon_0=-118.33333333333 lat_1=33.866666666667 lat_2=34.416666666667 x_0=1276106.4505969 y_0=127079.52451105|9003|N
26801|NAD Michigan / Michigan East|NAD_Michigan_StatePlane_Michigan_East_Old_FIPS_2101|4268|tmerc|lat_0=41.5 lon_0=-83.666666666667 k_0=0.999942857 x_0=152400.30480061|9003
26802|NAD Michigan / Michigan Old Central|NAD_Michigan_StatePlane_Michigan_Central_Old_FIPS_2102|4268|tmerc|lat_0=41.5 lon_0=-85.75 k_0=0.999909091 x_0=152400.30480061|9003
26803|NAD Michigan / Michigan West|NAD_Michigan_StatePlane_Michigan_West_Old_FIPS_2103|4268|tmerc|lat_0=41.5 lon_0=-88.75 k_0=0.999909091 x_0=152400.30480061|9003
26811|NAD Michigan / Michigan North|NAD_Michigan_StatePlane_Michigan_North_FIPS_2111|4268|lcc|lat_0=44.783333333333 lon_0=-87 lat_1=45.483333333333 lat_2=47.083333333333 x_0=609601.21920244|9003
26812|NAD Michigan / Michigan Central|NAD_Michigan_StatePlane_Michigan_Central_FIPS_2112|4268|lcc|lat_0=43.316666666667 lon_0=-84.333333333333 lat_1=44.183333333333 lat_2=45.7 x_0=609601.21920244|9003
26813|NAD Michigan / Michigan South|NAD_Michigan_StatePlane_Michigan_South_FIPS_2113|4268|lcc|lat_0=41.5 lon_0=-84.333333333333 lat_1=42.1 lat_2=43.666666666667 x_0=609601.21920244|9003
26814|NAD83 / Maine East (ftUS)||4269|tmerc|lat_0=43.666666666667 lon_0=-68.5 k_0=0.9999 x_0=300000|9001
26815|NAD83 / Maine West (ftUS)||4269|tmerc|lat_0=42.833333333333 lon_0=-70.166666666667 k_0=0.999966667 x_0=900000|9001
26819|NAD83 / Minnesota North (ftUS)||4269|lcc|lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=800000.00001016 y_0=99999.99998984|9001|N
26820|NAD83 / Minnesota Central (ftUS)||4269|lcc|lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=800000.00001016 y_0=99999.99998984|9001|N
26821|NAD83 / Minnesota South (ftUS)||4269|lcc|lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=800000.00001016 y_0=99999.99998984|9001|N
26822|NAD83 / Nebraska (ftUS)||4269|lcc|lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000.00001016|9001|N
26823|NAD83 / West Virginia North (ftUS)||4269|lcc|lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=1968500|9001|N
26824|NAD83 / West Virginia South (ftUS)||4269|lcc|lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=1968500|9001|N
26825|NAD83(HARN) / Maine East (ftUS)||4152|tmerc|lat_0=43.666666666667 lon_0=-68.5 k_0=0.9999 x_0=300000|9001
26826|NAD83(HARN) / Maine West (ftUS)||4152|tmerc|lat_0=42.833333333333 lon_0=-70.166666666667 k_0=0.999966667 x_0=900000|9001
26830|NAD83(HARN) / Minnesota North (ftUS)||4152|lcc|lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=800000.00001016 y_0=99999.99998984|9001|N
26831|NAD83(HARN) / Minnesota Central (ftUS)||4152|lcc|lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=800000.00001016 y_0=99999.99998984|9001|N
26832|NAD83(HARN) / Minnesota South (ftUS)||4152|lcc|lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=800000.00001016 y_0=99999.99998984|9001|N
26833|NAD83(HARN) / Nebraska (ftUS)||4152|lcc|lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000.00001016|9001|N
26834|NAD83(HARN) / West Virginia North (ftUS)||4152|lcc|lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=1968500|9001|N
26835|NAD83(HARN) / West Virginia South (ftUS)||4152|lcc|lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=1968500|9001|N
26836|NAD83(NSRS2007) / Maine East (ftUS)||4759|tmerc|lat_0=43.666666666667 lon_0=-68.5 k_0=0.9999 x_0=300000|9001
26837|NAD83(NSRS2007) / Maine West (ftUS)||4759|tmerc|lat_0=42.833333333333 lon_0=-70.166666666667 k_0=0.999966667 x_0=900000|9001
26841|NAD83(NSRS2007) / Minnesota North (ftUS)||4759|lcc|lat_0=46.5 lon_0=-93.1 lat_1=47.033333333333 lat_2=48.633333333333 x_0=800000.00001016 y_0=99999.99998984|9001|N
26842|NAD83(NSRS2007) / Minnesota Central (ftUS)||4759|lcc|lat_0=45 lon_0=-94.25 lat_1=45.616666666667 lat_2=47.05 x_0=800000.00001016 y_0=99999.99998984|9001|N
26843|NAD83(NSRS2007) / Minnesota South (ftUS)||4759|lcc|lat_0=43 lon_0=-94 lat_1=43.783333333333 lat_2=45.216666666667 x_0=800000.00001016 y_0=99999.99998984|9001|N
26844|NAD83(NSRS2007) / Nebraska (ftUS)||4759|lcc|lat_0=39.833333333333 lon_0=-100 lat_1=40 lat_2=43 x_0=500000.00001016|9001|N
26845|NAD83(NSRS2007) / West Virginia North (ftUS)||4759|lcc|lat_0=38.5 lon_0=-79.5 lat_1=39 lat_2=40.25 x_0=1968500|9001|N
26846|NAD83(NSRS2007) / West Virginia South (ftUS)||4759|lcc|lat_0=37 lon_0=-81 lat_1=37.483333333333 lat_2=38.883333333333 x_0=1968500|9001|N
26979|NAD83 / Kentucky North|NAD_1983_StatePlane_Kentucky_North_FIPS_1601|4269|lcc|lat_0=37.5 lon_0=-84.25 lat_1=37.966666666667 lat_2=37.966666666667 x_0=500000|9001
27037|Nahrwan 1967 / UTM zone 37N|Nahrwan_1967_UTM_Zone_37N|4270|tmerc|lon_0=39 k_0=0.9996 x_0=500000|9001
27038|Nahrwan 1967 / UTM zone 38N|Nahrwan_1967_UTM_Zone_38N|4270|tmerc|lon_0=45 k_0=0.9996 x_0=500000|9001
27492|Datum 73 / Modified Portuguese Grid|Datum_73_Modified_Portuguese_Grid|4274|tmerc|lat_0=39.666666666667 lon_0=-8.1319061111111 x_0=180.598 y_0=-86.99|9001|Y
27581|NTF (Paris) / France I|NTF_Paris_France_I|4807|lcc|lat_0=49.5 lat_1=49.5 lat_2=49.5 k_0=0.999877341 x_0=600000 y_0=1200000|9001
27582|NTF (Paris) / France II|NTF_Paris_France_II|4807|lcc|lat_0=46.8 lat_1=46.8 lat_2=46.8 k_0=0.99987742 x_0=600000 y_0=2200000|9001
27583|NTF (Paris) / France III|NTF_Paris_France_III|4807|lcc|lat_0=44.1 lat_1=44.1 lat_2=44.1 k_0=0.999877499 x_0=600000 y_0=3200000|9001
27584|NTF (Paris) / France IV|NTF_Paris_France_IV|4807|lcc|lat_0=42.165 lat_1=42.165 lat_2=42.165 k_0=0.99994471 x_0=234.358 y_0=4185861.369|9001
27591|NTF (Paris) / Nord France|NTF_Paris_Nord_France|4807|lcc|lat_0=49.5 lat_1=49.5 lat_2=49.5 k_0=0.999877341 x_0=600000 y_0=200000|9001
27592|NTF (Paris) / Centre France|NTF_Paris_Centre_France|4807|lcc|lat_0=46.8 lat_1=46.8 lat_2=46.8 k_0=0.99987742 x_0=600000 y_0=200000|9001
27593|NTF (Paris) / Sud France|NTF_Paris_Sud_France|4807|lcc|lat_0=44.1 lat_1=44.1 lat_2=44.1 k_0=0.999877499 x_0=600000 y_0=200000|9001
27594|NTF (Paris) / Corse|NTF_Paris_Corse|4807|lcc|lat_0=42.165 lat_1=42.165 lat_2=42.165 k_0=0.99994471 x_0=234.358 y_0=185861.369|9001
28402|Pulkovo 1942 / Gauss-Kruger zone 2|Pulkovo_1942_GK_Zone_2|4284|tmerc|lon_0=9 x_0=2500000|9001|Y
28403|Pulkovo 1942 / Gauss-Kruger zone 3|Pulkovo_1942_GK_Zone_3|4284|tmerc|lon_0=15 x_0=3500000|9001|Y
28462|Pulkovo 1942 / Gauss-Kruger 2N|Pulkovo_1942_GK_Zone_2N|4284|tmerc|lon_0=9 x_0=500000|9001|Y
28463|Pulkovo 1942 / Gauss-Kruger 3N|Pulkovo_1942_GK_Zone_3N|4284|tmerc|lon_0=15 x_0=500000|9001|Y
28464|Pulkovo 1942 / Gauss-Kruger 4N|Pulkovo_1942_GK_Zone_4N|4284|tmerc|lon_0=21 x_0=500000|9001|Y
28465|Pulkovo 1942 / Gauss-Kruger 5N|Pulkovo_1942_GK_Zone_5N|4284|tmerc|lon_0=27 x_0=500000|9001|Y
28466|Pulkovo 1942 / Gauss-Kruger 6N|Pulkovo_1942_GK_Zone_6N|4284|tmerc|lon_0=33 x_0=500000|9001|Y
28467|Pulkovo 1942 / Gauss-Kruger 7N|Pulkovo_1942_GK_Zone_7N|4284|tmerc|lon_0=39 x_0=500000|9001|Y
28468|Pulkovo 1942 / Gauss-Kruger 8N|Pulkovo_1942_GK_Zone_8N|4284|tmerc|lon_0=45 x_0=500000|9001|Y
28469|Pulkovo 1942 / Gauss-Kruger 9N|Pulkovo_1942_GK_Zone_9N|4284|tmerc|lon_0=51 x_0=500000|9001|Y
28470|Pulkovo 1942 / Gauss-Kruger 10N|Pulkovo_1942_GK_Zone_10N|4284|tmerc|lon_0=57 x_0=500000|9001|Y
28471|Pulkovo 1942 / Gauss-Kruger 11N|Pulkovo_1942_GK_Zone_11N|4284|tmerc|lon_0=63 x_0=500000|9001|Y
28472|Pulkovo 1942 / Gauss-Kruger 12N|Pulkovo_1942_GK_Zone_12N|4284|tmerc|lon_0=69 x_0=500000|9001|Y
28473|Pulkovo 1942 / Gauss-Kruger 13N|Pulkovo_1942_GK_Zone_13N|4284|tmerc|lon_0=75 x_0=500000|9001|Y
28474|Pulkovo 1942 / Gauss-Kruger 14N|Pulkovo_1942_GK_Zone_14N|4284|tmerc|lon_0=81 x_0=500000|9001|Y
28475|Pulkovo 1942 / Gauss-Kruger 15N|Pulkovo_1942_GK_Zone_15N|4284|tmerc|lon_0=87 x_0=500000|9001|Y
28476|Pulkovo 1942 / Gauss-Kruger 16N|Pulkovo_1942_GK_Zone_16N|4284|tmerc|lon_0=93 x_0=500000|9001|Y
28477|Pulkovo 1942 / Gauss-Kruger 17N|Pulkovo_1942_GK_Zone_17N|4284|tmerc|lon_0=99 x_0=500000|9001|Y
28478|Pulkovo 1942 / Gauss-Kruger 18N|Pulkovo_1942_GK_Zone_18N|4284|tmerc|lon_0=105 x_0=500000|9001|Y
28479|Pulkovo 1942 / Gauss-Kruger 19N|Pulkovo_1942_GK_Zone_19N|4284|tmerc|lon_0=111 x_0=500000|9001|Y
28480|Pulkovo 1942 / Gauss-Kruger 20N|Pulkovo_1942_GK_Zone_20N|4284|tmerc|lon_0=117 x_0=500000|9001|Y
28481|Pulkovo 1942 / Gauss-Kruger 21N|Pulkovo_1942_GK_Zone_21N|4284|tmerc|lon_0=123 x_0=500000|9001|Y
28482|Pulkovo 1942 / Gauss-Kruger 22N|Pulkovo_1942_GK_Zone_22N|4284|tmerc|lon_0=129 x_0=500000|9001|Y
28483|Pulkovo 1942 / Gauss-Kruger 23N|Pulkovo_1942_GK_Zone_23N|4284|tmerc|lon_0=135 x_0=500000|9001|Y
28484|Pulkovo 1942 / Gauss-Kruger 24N|Pulkovo_1942_GK_Zone_24N|4284|tmerc|lon_0=141 x_0=500000|9001|Y
28485|Pulkovo 1942 / Gauss-Kruger 25N|Pulkovo_1942_GK_Zone_25N|4284|tmerc|lon_0=147 x_0=500000|9001|Y
28486|Pulkovo 1942 / Gauss-Kruger 26N|Pulkovo_1942_GK_Zone_26N|4284|tmerc|lon_0=153 x_0=500000|9001|Y
28487|Pulkovo 1942 / Gauss-Kruger 27N|Pulkovo_1942_GK_Zone_27N|4284|tmerc|lon_0=159 x_0=500000|9001|Y
28488|Pulkovo 1942 / Gauss-Kruger 28N|Pulkovo_1942_GK_Zone_28N|4284|tmerc|lon_0=165 x_0=500000|9001|Y
28489|Pulkovo 1942 / Gauss-Kruger 29N|Pulkovo_1942_GK_Zone_29N|4284|tmerc|lon_0=171 x_0=500000|9001|Y
28490|Pulkovo 1942 / Gauss-Kruger 30N|Pulkovo_1942_GK_Zone_30N|4284|tmerc|lon_0=177 x_0=500000|9001|Y
28491|Pulkovo 1942 / Gauss-Kruger 31N|Pulkovo_1942_GK_Zone_31N|4284|tmerc|lon_0=-177 x_0=500000|9001|Y
28492|Pulkovo 1942 / Gauss-Kruger 32N|Pulkovo_1942_GK_Zone_32N|4284|tmerc|lon_0=-171 x_0=500000|9001|Y
29100|SAD69 / Brazil Polyconic|SAD_1969_Brazil_Polyconic|4291|poly|lon_0=-54 x_0=5000000 y_0=10000000|9001
29118|SAD69 / UTM zone 18N|SAD_1969_UTM_Zone_18N|4291|tmerc|lon_0=-75 k_0=0.9996 x_0=500000|9001
29119|SAD69 / UTM zone 19N|SAD_1969_UTM_Zone_19N|4291|tmerc|lon_0=-69 k_0=0.9996 x_0=500000|9001
29120|SAD69 / UTM zone 20N|SAD_1969_UTM_Zone_20N|4291|tmerc|lon_0=-63 k_0=0.9996 x_0=500000|9001
29121|SAD69 / UTM zone 21N|SAD_1969_UTM_Zone_21N|4291|tmerc|lon_0=-57 k_0=0.9996 x_0=500000|9001
29122|SAD69 / UTM zone 22N|SAD_1969_UTM_Zone_22N|4291|tmerc|lon_0=-51 k_0=0.9996 x_0=500000|9001
29177|SAD69 / UTM zone 17S|SAD_1969_UTM_Zone_17S|4291|tmerc|lon_0=-81 k_0=0.9996 x_0=500000 y_0=10000000|9001
29178|SAD69 / UTM zone 18S|SAD_1969_UTM_Zone_18S|4291|tmerc|lon_0=-75 k_0=0.9996 x_0=500000 y_0=10000000|9001
29179|SAD69 / UTM zone 19S|SAD_1969_UTM_Zone_19S|4291|tmerc|lon_0=-69 k_0=0.9996 x_0=500000 y_0=10000000|9001
29180|SAD69 / UTM zone 20S|SAD_1969_UTM_Zone_20S|4291|tmerc|lon_0=-63 k_0=0.9996 x_0=500000 y_0=10000000|9001
29181|SAD69 / UTM zone 21S|SAD_1969_UTM_Zone_21S|4291|tmerc|lon_0=-57 k_0=0.9996 x_0=500000 y_0=10000000|9001
29182|SAD69 / UTM zone 22S|SAD_1969_UTM_Zone_22S|4291|tmerc|lon_0=-51 k_0=0.9996 x_0=500000 y_0=10000000|9001
29183|SAD69 / UTM zone 23S|SAD_1969_UTM_Zone_23S|4291|tmerc|lon_0=-45 k_0=0.9996 x_0=500000 y_0=10000000|9001
29184|SAD69 / UTM zone 24S|SAD_1969_UTM_Zone_24S|4291|tmerc|lon_0=-39 k_0=0.9996 x_0=500000 y_0=10000000|9001
29185|SAD69 / UTM zone 25S|SAD_1969_UTM_Zone_25S|4291|tmerc|lon_0=-33 k_0=0.9996 x_0=500000 y_0=10000000|9001
29635|Sudan / UTM zone 35N|Sudan_UTM_Zone_35N|4296|tmerc|lon_0=27 k_0=0.9996 x_0=500000|9001
29636|Sudan / UTM zone 36N|Sudan_UTM_Zone_36N|4296|tmerc|lon_0=33 k_0=0.9996 x_0=500000|9001
29700|Tananarive (Paris) / Laborde Grid||4810|omerc|lat_0=-18.9 lon_0=44.1 alpha=18.9 gamma=18.9 k_0=0.9995 x_0=400000 y_0=800000|9001
29900|TM65 / Irish National Grid|TM65_Irish_Grid|4299|tmerc|lat_0=53.5 lon_0=-8 k_0=1.000035 x_0=200000 y_0=250000|9001
30800|RT38 2.5 gon W|Swedish_National_Grid|4308|tmerc|lon_0=15.808277777778 x_0=1500000|9001|Y
31265|MGI / 3-degree Gauss zone 5|MGI_3_Degree_Gauss_Zone_5|4312|tmerc|lon_0=15 x_0=5500000|9001
31266|MGI / 3-degree Gauss zone 6|MGI_3_Degree_Gauss_Zone_6|4312|tmerc|lon_0=18 x_0=6500000|9001
31267|MGI / 3-degree Gauss zone 7|MGI_3_Degree_Gauss_Zone_7|4312|tmerc|lon_0=21 x_0=7500000|9001
31268|MGI / 3-degree Gauss zone 8|MGI_3_Degree_Gauss_Zone_8|4312|tmerc|lon_0=24 x_0=8500000|9001
31275|MGI / Balkans zone 5|MGI_Balkans_5|4312|tmerc|lon_0=15 k_0=0.9999 x_0=5500000|9001|Y
31276|MGI / Balkans zone 6|MGI_Balkans_6|4312|tmerc|lon_0=18 k_0=0.9999 x_0=6500000|9001|Y
31277|MGI / Balkans zone 7|MGI_Balkans_7|4312|tmerc|lon_0=21 k_0=0.9999 x_0=7500000|9001|Y
31278|MGI / Balkans zone 8|MGI_Balkans_8|4312|tmerc|lon_0=21 k_0=0.9999 x_0=7500000|9001|Y
31279|MGI / Balkans zone 8|MGI_Balkans_8|4312|tmerc|lon_0=24 k_0=0.9999 x_0=8500000|9001|Y
31291|MGI (Ferro) / Austria West Zone|Austria_West_Zone|4805|tmerc|lon_0=28|9001
31292|MGI (Ferro) / Austria Central Zone|Austria_Central_Zone|4805|tmerc|lon_0=31|9001
31293|MGI (Ferro) / Austria East Zone|Austria_East_Zone|4805|tmerc|lon_0=34|9001
31294|MGI / M28|MGI_M28|4312|tmerc|lon_0=10.333333333333 x_0=150000|9001
31295|MGI / M31|MGI_M31|4312|tmerc|lon_0=13.333333333333 x_0=450000|9001
31296|MGI / M34|MGI_M34|4312|tmerc|lon_0=16.333333333333 x_0=750000|9001
31297|MGI / Austria Lambert|MGI_Austria_Lambert|4312|lcc|lat_0=47.5 lon_0=13.333333333333 lat_1=46 lat_2=49 x_0=400000 y_0=400000|9001|N
31461|DHDN / 3-degree Gauss zone 1|DHDN_3_Degree_Gauss_Zone_1|4314|tmerc|lon_0=3 x_0=1500000|9001
31462|DHDN / 3-degree Gauss zone 2|DHDN_3_Degree_Gauss_Zone_2|4314|tmerc|lon_0=6 x_0=2500000|9001
31463|DHDN / 3-degree Gauss zone 3|DHDN_3_Degree_Gauss_Zone_3|4314|tmerc|lon_0=9 x_0=3500000|9001
31464|DHDN / 3-degree Gauss zone 4|DHDN_3_Degree_Gauss_Zone_4|4314|tmerc|lon_0=12 x_0=4500000|9001
31465|DHDN / 3-degree Gauss zone 5|DHDN_3_Degree_Gauss_Zone_5|4314|tmerc|lon_0=15 x_0=5500000|9001
31700|Dealul Piscului 1970/ Stereo 70|Stereo_70|4317|sterea|lat_0=46 lon_0=25 k_0=0.99975 x_0=500000 y_0=500000|9001|Y
31900|KUDAMS / KTM||4319|tmerc|lon_0=48 k_0=0.9996 x_0=500000|9001
32018|NAD27 / New York Long Island|NAD_1927_StatePlane_New_York_Long_Island_FIPS_3104|4267|lcc|lat_0=40.5 lon_0=-74 lat_1=40.666666666667 lat_2=41.033333333333 x_0=304800.60960122|9003|N
32029|NAD27 / Pennsylvania South|NAD_1927_StatePlane_Pennsylvania_South_FIPS_3702|4267|lcc|lat_0=39.333333333333 lon_0=-77.75 lat_1=39.933333333333 lat_2=40.8 x_0=609601.21920244|9003
32036|NAD27 / Tennessee|NAD_1927_StatePlane_Tennessee_FIPS_4100|4267|lcc|lat_0=34.666666666667 lon_0=-86 lat_1=35.25 lat_2=36.416666666667 x_0=30480.060960122|9003
32061|NAD27 / Guatemala Norte|NAD_1927_Guatemala_Norte|4267|lcc|lat_0=16.816666666667 lon_0=-90.333333333333 lat_1=16.816666666667 lat_2=16.816666666667 k_0=0.99992226 x_0=500000 y_0=292209.579|9001
32062|NAD27 / Guatemala Sur|NAD_1927_Guatemala_Sur|4267|lcc|lat_0=14.9 lon_0=-90.333333333333 lat_1=14.9 lat_2=14.9 k_0=0.99989906 x_0=500000 y_0=325992.681|9001
32074|NAD27 / BLM 14N (feet)|NAD_1927_BLM_Zone_14N|4267|tmerc|lon_0=-99 k_0=0.9996 x_0=500000.001016|9003
32075|NAD27 / BLM 15N (feet)|NAD_1927_BLM_Zone_15N|4267|tmerc|lon_0=-93 k_0=0.9996 x_0=500000.001016|9003
32076|NAD27 / BLM 16N (feet)|NAD_1927_BLM_Zone_16N|4267|tmerc|lon_0=-87 k_0=0.9996 x_0=500000.001016|9003
32077|NAD27 / BLM 17N (feet)|NAD_1927_BLM_Zone_17N|4267|tmerc|lon_0=-81 k_0=0.9996 x_0=500000.001016|9003
32180|NAD83 / SCoPQ zone 2|NAD_1983_MTM_2_SCoPQ|4269|tmerc|lon_0=-55.5 k_0=0.9999 x_0=304800|9001
32662|WGS 84 / Plate Carree|WGS_1984_Plate_Carree|4326|eqc||9001
32663|WGS 84 / World Equidistant Cylindrical||4326|eqc||9001
900913|Google Maps Global Mercator||4326|webmerc||9001
`;

/** code|name|unit|datum */
export const VERTICAL: string = `
3855|EGM2008 height|9001|EGM2008 geoid
3886|Fao 1979 height|9001|Fao 1979
3900|N2000 height|9001|N2000
4440|NZVD2009 height|9001|New Zealand Vertical Datum 2009
4458|Dunedin-Bluff 1960 height|9001|Dunedin-Bluff 1960
5193|Incheon height|9001|Incheon
5195|Trieste height|9001|Trieste
5214|Genoa 1942 height|9001|Genoa 1942
5237|SLVD height|9001|Sri Lanka Vertical Datum
5317|FVR09 height|9001|Faroe Islands Vertical Reference 2009
5336|Black Sea depth|9001|Black Sea
5597|FCSVR10 height|9001|Fehmarnbelt Vertical Reference 2010
5600|NGPF height|9001|Nivellement General de Polynesie Francaise
5601|IGN 1966 height|9001|IGN 1966
5602|Moorea SAU 1981 height|9001|Moorea SAU 1981
5603|Raiatea SAU 2001 height|9001|Raiatea SAU 2001
5604|Maupiti SAU 2001 height|9001|Maupiti SAU 2001
5605|Huahine SAU 2001 height|9001|Huahine SAU 2001
5606|Tahaa SAU 2001 height|9001|Tahaa SAU 2001
5607|Bora Bora SAU 2001 height|9001|Bora Bora SAU 2001
5608|IGLD 1955 height|9001|International Great Lakes Datum 1955
5609|IGLD 1985 height|9001|International Great Lakes Datum 1985
5610|HVRS71 height|9001|Croatian Vertical Reference Datum 1971
5611|Caspian height|9001|Caspian Sea
5612|Baltic 1977 depth|9001|Baltic 1977
5613|RH2000 height|9001|Rikets hojdsystem 2000
5614|KOC WD depth (ft)|9002|KOC Well Datum
5615|RH00 height|9001|Rikets hojdsystem 1900
5616|IGN 1988 LS height|9001|IGN 1988 LS
5617|IGN 1988 MG height|9001|IGN 1988 MG
5618|IGN 1992 LD height|9001|IGN 1992 LD
5619|IGN 1988 SB height|9001|IGN 1988 SB
5620|IGN 1988 SM height|9001|IGN 1988 SM
5621|EVRF2007 height|9001|European Vertical Reference Frame 2007
5701|ODN height|9001|Ordnance Datum Newlyn
5702|NGVD29 height (ftUS)|9003|National Geodetic Vertical Datum 1929
5703|NAVD88 height|9001|North American Vertical Datum 1988
5704|Yellow Sea|9001|Yellow Sea 1956
5705|Baltic 1977 height|9001|Baltic 1977
5706|Caspian depth|9001|Caspian Sea
5709|NAP height|9001|Normaal Amsterdams Peil
5710|Ostend height|9001|Ostend
5711|AHD height|9001|Australian Height Datum
5712|AHD (Tasmania) height|9001|Australian Height Datum (Tasmania)
5713|CGVD28 height|9001|Canadian Geodetic Vertical Datum of 1928
5714|MSL height|9001|Mean Sea Level
5715|MSL depth|9001|Mean Sea Level
5716|Piraeus height|9001|Piraeus Harbour 1986
5717|N60 height|9001|Helsinki 1960
5718|RH70 height|9001|Rikets hojdsystem 1970
5719|NGF Lallemand height|9001|Nivellement General de la France - Lallemand
5720|NGF-IGN69 height|9001|Nivellement General de la France - IGN69
5721|NGF-IGN78 height|9001|Nivellement General de la France - IGN78
5722|Maputo height|9001|Maputo
5723|JSLD69 height|9001|Japanese Standard Levelling Datum 1969
5724|PHD93 height|9001|PDO Height Datum 1993
5725|Fahud HD height|9001|Fahud Height Datum
5726|Ha Tien 1960 height|9001|Ha Tien 1960
5727|Hon Dau 1992 height|9001|Hon Dau 1992
5728|LN02 height|9001|Landesnivellement 1902
5729|LHN95 height|9001|Landeshohennetz 1995
5730|EVRF2000 height|9001|European Vertical Reference Frame 2000
5731|Malin Head height|9001|Malin Head
5732|Belfast height|9001|Belfast Lough
5733|DNN height|9001|Dansk Normal Nul
5734|AIOC95 depth|9001|AIOC 1995
5735|Black Sea height|9001|Black Sea
5736|Yellow Sea 1956 height|9001|Yellow Sea 1956
5737|Yellow Sea 1985 height|9001|Yellow Sea 1985
5738|HKPD height|9001|Hong Kong Principal Datum
5739|HKCD depth|9001|Hong Kong Chart Datum
5740|ODN Orkney height|9001|Ordnance Datum Newlyn (Orkney Isles)
5741|Fair Isle height|9001|Fair Isle
5742|Lerwick height|9001|Lerwick
5743|Foula height|9001|Foula
5744|Sule Skerry height|9001|Sule Skerry
5745|North Rona height|9001|North Rona
5746|Stornoway height|9001|Stornoway
5747|St. Kilda height|9001|St. Kilda
5748|Flannan Isles height|9001|Flannan Isles
5749|St. Marys height|9001|St. Marys
5750|Douglas height|9001|Douglas
5751|Fao height|9001|Fao
5752|Bandar Abbas height|9001|Bandar Abbas
5753|NGNC69 height|9001|Nivellement General de Nouvelle Caledonie
5754|Poolbeg height (ft(Br36))|9095|Poolbeg
5755|NGG1977 height|9001|Nivellement General Guyanais 1977
5756|Martinique 1987 height|9001|Martinique 1987
5757|Guadeloupe 1988 height|9001|Guadeloupe 1988
5758|Reunion 1989 height|9001|Reunion 1989
5759|Auckland 1946 height|9001|Auckland 1946
5760|Bluff 1955 height|9001|Bluff 1955
5761|Dunedin 1958 height|9001|Dunedin 1958
5762|Gisborne 1926 height|9001|Gisborne 1926
5763|Lyttelton 1937 height|9001|Lyttelton 1937
5764|Moturiki 1953 height|9001|Moturiki 1953
5765|Napier 1962 height|9001|Napier 1962
5766|Nelson 1955 height|9001|Nelson 1955
5767|One Tree Point 1964 height|9001|One Tree Point 1964
5768|Tararu 1952 height|9001|Tararu 1952
5769|Taranaki 1970 height|9001|Taranaki 1970
5770|Wellington 1953 height|9001|Wellington 1953
5771|Chatham Island 1959 height|9001|Waitangi (Chatham Island) 1959
5772|Stewart Island 1977 height|9001|Stewart Island 1977
5773|EGM96 height|9001|EGM96 geoid
5774|NG95 height|9001|Nivellement General du Luxembourg 1995
5775|Antalya height|9001|Antalya
5776|NN54 height|9001|Norway Normal Null 1954
5777|Durres height|9001|Durres
5778|GHA height|9001|Gebrauchshohen ADRIA
5779|SVS2000 height|9001|Slovenian Vertical System 2000
5780|Cascais height|9001|Cascais
5781|Constanta height|9001|Constanta
5782|Alicante height|9001|Alicante
5783|DHHN92 height|9001|Deutsches Haupthoehennetz 1992
5784|DHHN85 height|9001|Deutsches Haupthoehennetz 1985
5785|SNN76 height|9001|Staatlichen Nivellementnetzes 1976
5786|Baltic 1982 height|9001|Baltic 1982
5787|EOMA 1980 height|9001|Baltic 1980
5788|Kuwait PWD height|9001|Kuwait PWD
5789|KOC WD depth|9001|KOC Well Datum
5790|KOC CD height|9001|KOC Construction Datum
5791|NGC 1948 height|9001|Nivellement General de la Corse 1948
5792|Danger 1950 height|9001|Danger 1950
5793|Mayotte 1950 height|9001|Mayotte 1950
5794|Martinique 1955 height|9001|Martinique 1955
5795|Guadeloupe 1951 height|9001|Guadeloupe 1951
5796|Lagos 1955 height|9001|Lagos 1955
5797|AIOC95 height|9001|AIOC 1995
5798|EGM84 height|9001|EGM84 geoid
5799|DVR90 height|9001|Dansk Vertikal Reference 1990
5829|Instantaneous Water Level height|9001|Instantaneous Water Level
5831|Instantaneous Water Level depth|9001|Instantaneous Water Level
5843|Ras Ghumays height|9001|Ras Ghumays
5861|LAT depth|9001|Lowest Astronomical Tide
5862|LLWLT depth|9001|Lower Low Water Large Tide
5863|ISLW depth|9001|Indian Spring Low Water
5864|MLLWS depth|9001|Mean Lower Low Water Spring Tides
5865|MLWS depth|9001|Mean Low Water Spring Tides
5866|MLLW depth|9001|Mean Lower Low Water
5867|MLW depth|9001|Mean Low Water
5868|MHW height|9001|Mean High Water
5869|MHHW height|9001|Mean Higher High Water
5870|MHWS height|9001|Mean High Water Spring Tides
5871|HHWLT height|9001|Higher High Water Large Tide
5872|HAT height|9001|Highest Astronomical Tide
5873|Low Water depth|9001|Low Water
5874|High Water height|9001|High Water
5941|NN2000 height|9001|Norway Normal Null 2000
6130|GCVD54 height (ft)|9002|Grand Cayman Vertical Datum 1954
6131|LCVD61 height (ft)|9002|Little Cayman Vertical Datum 1961
6132|CBVD61 height (ft)|9002|Cayman Brac Vertical Datum 1961
6178|Cais da Pontinha - Funchal height|9001|Cais da Pontinha - Funchal
6179|Cais da Vila - Porto Santo height|9001|Cais da Vila - Porto Santo
6180|Cais das Velas height|9001|Cais das Velas
6181|Horta height|9001|Horta
6182|Cais da Madalena height|9001|Cais da Madalena
6183|Santa Cruz da Graciosa height|9001|Santa Cruz da Graciosa
6184|Cais da Figueirinha - Angra do Heroismo height|9001|Cais da Figueirinha - Angra do Heroismo
6185|Santa Cruz das Flores height|9001|Santa Cruz das Flores
6186|Cais da Vila do Porto height|9001|Cais da Vila do Porto
6187|Ponta Delgada height|9001|Ponta Delgada
6357|NAVD88 depth|9001|North American Vertical Datum 1988
6358|NAVD88 depth (ftUS)|9003|North American Vertical Datum 1988
6359|NGVD29 depth (ftUS)|9003|National Geodetic Vertical Datum 1929
6360|NAVD88 height (ftUS)|9003|North American Vertical Datum 1988
6638|Tutuila 1962 height|9001|Tutuila Vertical Datum of 1962
6639|Guam 1963 height|9001|Guam Vertical Datum of 1963
6640|NMVD03 height|9001|Northern Marianas Vertical Datum of 2003
6641|PRVD02 height|9001|Puerto Rico Vertical Datum of 2002
6642|VIVD09 height|9001|Virgin Islands Vertical Datum of 2009
6643|ASVD02 height|9001|American Samoa Vertical Datum of 2002
6644|GUVD04 height|9001|Guam Vertical Datum of 2004
6647|CGVD2013(CGG2013) height|9001|Canadian Geodetic Vertical Datum of 2013 (CGG2013)
6693|JSLD72 height|9001|Japanese Standard Levelling Datum 1972
6694|JGD2000 (vertical) height|9001|Japanese Geodetic Datum 2000 (vertical)
6695|JGD2011 (vertical) height|9001|Japanese Geodetic Datum 2011 (vertical)
6916|SHD height|9001|Singapore Height Datum
7446|Famagusta 1960 height|9001|Famagusta 1960
7447|PNG08 height|9001|PNG08
7651|Kumul 34 height|9001|Kumul 34
7652|Kiunga height|9001|Kiunga
7699|DHHN12 height|9001|Deutsches Haupthoehennetz 1912
7700|Latvia 2000 height|9001|Latvian Height System 2000
7707|ODN (Offshore) height|9001|Ordnance Datum Newlyn (Offshore)
7832|POM96 height|9001|Port Moresby 1996
7837|DHHN2016 height|9001|Deutsches Haupthoehennetz 2016
7839|NZVD2016 height|9001|New Zealand Vertical Datum 2016
7841|POM08 height|9001|Port Moresby 2008
7888|Jamestown 1971 height|9001|Jamestown 1971
7889|St. Helena Tritan 2011 height|9001|St. Helena Tritan Vertical Datum 2011
7890|SHVD2015 height|9001|St. Helena Vertical Datum 2015
7962|Poolbeg height (m)|9001|Poolbeg
7968|NGVD29 height (m)|9001|National Geodetic Vertical Datum 1929
7976|HKPD depth|9001|Hong Kong Principal Datum
7979|KOC WD height|9001|KOC Well Datum
8050|MSL height (ft)|9002|Mean Sea Level
8051|MSL depth (ft)|9002|Mean Sea Level
8052|MSL height (ftUS)|9003|Mean Sea Level
8053|MSL depth (ftUS)|9003|Mean Sea Level
8089|ISH2004 height|9001|Landshaedarkerfi Islands 2004
8228|NAVD88 height (ft)|9002|North American Vertical Datum 1988
8266|GVR2000 height|9001|Greenland Vertical Reference 2000
8267|GVR2016 height|9001|Greenland Vertical Reference 2016
8357|Baltic 1957 height|9001|Baltic 1957
8358|Baltic 1957 depth|9001|Baltic 1957
8378|EPSG example wellbore local vertical CRS|9001|EPSG example wellbore vertical datum
8434|Macao height|9001|Macao Height Datum
8675|N43 height|9001|Helsinki 1943
8690|SVS2010 height|9001|Slovenian Vertical System 2010
8691|SRB_VRS12 height|9001|Serbian Vertical Reference System 2012
8841|MVGC height|9001|MOMRA Vertical Geodetic Control
8881|Vienna height|9001|Wiener Null
8897|EPSG example wellbore local vertical CRS (ft)|9002|EPSG example wellbore vertical datum
8904|TWVD 2001 height|9001|Taiwan Vertical Datum 2001
8911|DACR52 height|9001|Datum Altimetrico de Costa Rica 1952
9130|IGN 2008 LD height|9001|IGN 2008 LD
9245|CGVD2013a(2010) height|9001|Canadian Geodetic Vertical Datum of 2013 (CGG2013a) epoch 2010
9255|SRVN16 height|9001|Sistema de Referencia Vertical Nacional 2016
9274|EVRF2000 Austria height|9001|European Vertical Reference Frame 2000 Austria
9279|SA LLD height|9001|South Africa Land Levelling Datum
9287|LAT NL depth|9001|Lowest Astronomical Tide Netherlands
9288|MSL NL depth|9001|Mean Sea Level Netherlands
9303|HS2-VRF height|9001|HS2 Vertical Reference Frame
9335|KSA-VRF14 height|9001|Kingdom of Saudi Arabia Vertical Reference Frame Jeddah 2014
9351|NGNC08 height|9001|Nivellement General de Nouvelle Caledonie 2008
9389|EVRF2019 height|9001|European Vertical Reference Frame 2019
9390|EVRF2019 mean-tide height|9001|European Vertical Reference Frame 2019 mean tide
9392|Mallorca height|9001|Mallorca
9393|Menorca height|9001|Menorca
9394|Ibiza height|9001|Ibiza
9395|Lanzarote height|9001|Lanzarote
9396|Fuerteventura height|9001|Fuerteventura
9397|Gran Canaria height|9001|Gran Canaria
9398|Tenerife height|9001|Tenerife
9399|La Gomera height|9001|La Gomera
9400|La Palma height|9001|La Palma
9401|El Hierro height|9001|El Hierro
9402|Ceuta 2 height|9001|Ceuta 2
9451|BI height|9001|British Isles height ensemble
9458|AVWS height|9001|Australian Vertical Working Surface
9471|INAGeoid2020 v1 height|9001|Indonesian Geoid 2020 version 1
9650|Baltic 1986 height|9001|Baltic 1986
9651|EVRF2007-PL height|9001|European Vertical Reference Frame 2007 Poland
9663|EH2000 height|9001|Estonian Height System 2000
9666|LAS07 height|9001|Lithuanian Height System 2007
9669|BGS2005 height|9001|Bulgarian Height System 2005
9672|CD Norway depth|9001|Norwegian Chart Datum
9675|Pago Pago 2020 height|9001|Local Tidal Datum at Pago Pago 2020
9681|NVD 1992 height|9001|National Vertical Datum 1992
9721|Catania 1965 height|9001|Catania 1965
9722|Cagliari 1956 height|9001|Cagliari 1956
9923|GNTRANS height|9001|GNTRANS
9927|GNTRANS2016 height|9001|GNTRANS2016
20000|SVD2006 height|9001|Svalbard vertical datum 2006
20034|CGVD2013a(2002) height|9001|Canadian Geodetic Vertical Datum of 2013 (CGG2013a) epoch 2002
20035|CGVD2013a(1997) height|9001|Canadian Geodetic Vertical Datum of 2013 (CGG2013a) epoch 1997
20036|INAGeoid2020 v2 height|9001|Indonesian Geoid 2020 version 2
`;

/** code|horizontal|vertical */
export const COMPOUND: string = `
3901|2393|5717
3902|5048|5717
3903|5048|3900
4097|4093|5799
4098|4094|5799
4099|4095|5799
4100|4096|5799
5318|5316|5317
5498|4269|5703
5499|4152|5703
5500|4759|5703
5554|25831|5783
5555|25832|5783
5556|25833|5783
5598|5596|5597
5628|4619|5613
5698|2154|5720
5699|2154|5721
5707|27571|5720
5708|27574|5721
5832|5682|5783
5833|5683|5783
5834|5684|5783
5835|5685|5783
5845|3006|5613
5846|3007|5613
5847|3008|5613
5848|3009|5613
5849|3010|5613
5850|3011|5613
5851|3012|5613
5852|3013|5613
5853|3014|5613
5854|3015|5613
5855|3016|5613
5856|3017|5613
5857|3018|5613
5942|4258|5941
5945|5105|5941
5946|5106|5941
5947|5107|5941
5948|5108|5941
5949|5109|5941
5950|5110|5941
5951|5111|5941
5952|5112|5941
5953|5113|5941
5954|5114|5941
5955|5115|5941
5956|5116|5941
5957|5117|5941
5958|5118|5941
5959|5119|5941
5960|5120|5941
5961|5121|5941
5962|5122|5941
5963|5123|5941
5964|5124|5941
5965|5125|5941
5966|5126|5941
5967|5127|5941
5968|5128|5941
5969|5129|5941
5970|5130|5941
5971|25831|5941
5972|25832|5941
5973|25833|5941
5974|25834|5941
5975|25835|5941
5976|25836|5941
6144|4258|5776
6145|5105|5776
6146|5106|5776
6147|5107|5776
6148|5108|5776
6149|5109|5776
6150|5110|5776
6151|5111|5776
6152|5112|5776
6153|5113|5776
6154|5114|5776
6155|5115|5776
6156|5116|5776
6157|5117|5776
6158|5118|5776
6159|5119|5776
6160|5120|5776
6161|5121|5776
6162|5122|5776
6163|5123|5776
6164|5124|5776
6165|5125|5776
6166|5126|5776
6167|5127|5776
6168|5128|5776
6169|5129|5776
6170|5130|5776
6171|25831|5776
6172|25832|5776
6173|25833|5776
6174|25834|5776
6175|25835|5776
6176|25836|5776
6190|31370|5710
6349|6318|5703
6649|4617|6647
6650|3154|6647
6651|3155|6647
6652|3156|6647
6653|3157|6647
6654|2955|6647
6655|2956|6647
6656|2957|6647
6657|3158|6647
6658|3159|6647
6659|3160|6647
6660|2958|6647
6661|2959|6647
6662|2960|6647
6663|2961|6647
6664|2962|6647
6665|3761|6647
6696|4612|6694
6697|6668|6695
6700|4301|6693
6871|3857|3855
6893|3395|3855
6917|4757|6916
6927|3414|6916
7400|4807|5720
7401|27582|5719
7402|27582|5720
7403|27583|5720
7404|4124|5718
7405|27700|5701
7406|4267|5702
7407|32037|5702
7408|4289|5709
7409|4258|5730
7410|4134|5724
7411|27572|5719
7412|27572|5719
7413|27573|5719
7414|4301|5723
7415|28992|5709
7416|25832|5799
7417|25833|5799
7418|2196|5799
7419|2197|5799
7420|2198|5799
7421|27572|5720
7422|27573|5720
7423|4258|5621
7954|7878|7888
7955|7883|7889
7956|7887|7890
8349|4747|8266
8350|4747|8267
8360|4258|8357
8370|3812|5710
8700|2222|8228
8701|2223|8228
8702|2224|8228
8703|2251|8228
8704|2252|8228
8705|2253|8228
8706|2256|8228
8707|2265|8228
8708|2266|8228
8709|2269|8228
8710|2270|8228
8711|2273|8228
8712|3433|6360
8713|3434|6360
8714|2225|6360
8715|2226|6360
8716|2227|6360
8717|2228|6360
8718|2229|6360
8719|2230|6360
8720|2231|6360
8721|2232|6360
8722|2233|6360
8723|2234|6360
8724|2235|6360
8725|2238|6360
8726|2236|6360
8727|2237|6360
8728|2239|6360
8729|2240|6360
8730|2241|6360
8731|2242|6360
8732|2243|6360
8733|3435|6360
8734|3436|6360
8735|2965|6360
8736|2966|6360
8737|3417|6360
8738|3418|6360
8739|3419|6360
8740|3420|6360
8741|2246|6360
8742|2247|6360
8743|3451|6360
8744|3452|6360
8745|26847|6360
8746|26848|6360
8747|2248|6360
8748|2249|6360
8749|2250|6360
8750|26849|6360
8751|26850|6360
8752|26851|6360
8753|2254|6360
8754|2255|6360
8755|26852|6360
8756|3421|6360
8757|3422|6360
8758|3423|6360
8759|3437|6360
8760|3424|6360
8761|2257|6360
8762|2258|6360
8763|2259|6360
8764|2260|6360
8765|2261|6360
8766|2262|6360
8767|2263|6360
8768|2264|6360
8769|3734|6360
8770|3735|6360
8771|2267|6360
8772|2268|6360
8773|2271|6360
8774|2272|6360
8775|3438|6360
8776|4457|6360
8777|3455|6360
8778|2274|6360
8779|2275|6360
8780|2276|6360
8781|2277|6360
8782|2278|6360
8783|2279|6360
8784|3560|6360
8785|3566|6360
8786|3567|6360
8787|5646|6360
8788|2283|6360
8789|2284|6360
8790|2285|6360
8791|2286|6360
8792|26853|6360
8793|26854|6360
8794|2287|6360
8795|2288|6360
8796|2289|6360
8797|3736|6360
8798|3737|6360
8799|3738|6360
8800|3739|6360
8801|26929|5703
8802|26930|5703
8803|26931|5703
8804|26932|5703
8805|26933|5703
8806|26934|5703
8807|26935|5703
8808|26936|5703
8809|26937|5703
8810|26938|5703
8811|26939|5703
8812|26940|5703
8813|26996|5703
8814|26997|5703
8815|26998|5703
8912|8908|8911
9286|4258|5709
9289|4258|9287
9290|4258|9288
9306|9300|9303
9368|9367|5701
9374|9373|5701
9388|9387|5701
9422|4258|9389
9423|4258|9390
9424|4258|5701
9425|4258|7707
9426|4258|5740
9427|4258|5742
9428|4258|5746
9429|4258|5750
9430|4258|5749
9449|4258|5731
9450|4258|5732
9452|4258|9451
9457|9456|5701
9462|7844|9458
9463|7844|5711
9464|4283|5711
9500|4258|9274
9501|4312|9274
9502|6135|6132
9503|6135|6130
9504|6135|6131
9505|4258|5782
9506|4258|9402
9507|4258|9394
9508|4258|9392
9509|4258|9393
9510|4081|9401
9511|4081|9396
9512|4081|9397
9513|4081|9399
9514|4081|9400
9515|4081|9395
9516|4081|9398
9517|7886|7890
9518|4326|3855
9519|5593|5597
9520|9333|9335
9521|5340|9255
9522|6318|6641
9523|6318|6642
9524|6325|6644
9525|6325|6640
9526|6322|6643
9527|4167|4440
9528|4167|7839
9529|9470|9471
9530|4624|5755
9531|5489|5757
9532|5489|5616
9533|5489|5617
9534|5489|5619
9535|5489|5620
9536|5489|9130
9537|5489|5756
9538|9777|5720
9539|9777|5721
9540|4749|9351
9541|4463|5792
9542|4558|9130
9543|8998|9279
9544|8252|9245
9656|9702|9650
9657|9702|9651
9705|4326|5714
9707|4326|5773
9711|9709|6647
9714|9713|6647
9715|3159|9245
9723|4258|5214
9724|4258|9721
9725|4258|9722
9742|9741|5701
9762|9761|5701
9767|9766|5701
9785|9782|5720
9870|9869|5701
9881|9880|5701
9883|4258|9672
9897|2169|5774
9907|4258|5710
9920|27700|9451
9922|2157|9451
9924|4258|7837
9928|5682|9923
9929|5683|9923
9930|5684|9923
9931|5685|9923
9932|5682|9927
9933|5683|9927
9934|5684|9927
9935|5685|9927
9944|9943|5701
9948|4659|8089
9949|5324|8089
9950|8086|8089
9951|3057|8089
9952|5325|8089
9953|8088|8089
9968|9967|5701
9973|9972|5701
9978|9977|5701
20001|4258|20000
20003|20002|5701
20037|8246|20034
20038|8240|20035
20043|9470|20036
`;

/** code|name|metres */
export const UNITS: string = `
1025|millimetre|0.001
1026|metre per second|1
1027|millimetres per year|3.168876517273149e-11
1033|centimetre|0.01
1034|centimetres per year|3.1688765172731484e-10
1042|metres per year|3.1688765172731486e-8
9001|metre|1
9002|foot|0.3048
9003|US survey foot|0.30480060960121924
9005|Clarke's foot|0.3047972654
9014|fathom|1.8288
9030|nautical mile|1852
9031|German legal metre|1.0000135965
9033|US survey chain|20.11684023368047
9034|US survey link|0.2011684023368047
9035|US survey mile|1609.3472186944375
9036|kilometre|1000
9037|Clarke's yard|0.9143917962
9038|Clarke's chain|20.1166195164
9039|Clarke's link|0.201166195164
9040|British yard (Sears 1922)|0.9143984146160287
9041|British foot (Sears 1922)|0.3047994715386762
9042|British chain (Sears 1922)|20.116765121552632
9043|British link (Sears 1922)|0.2011676512155263
9050|British yard (Benoit 1895 A)|0.9143992
9051|British foot (Benoit 1895 A)|0.3047997333333333
9052|British chain (Benoit 1895 A)|20.1167824
9053|British link (Benoit 1895 A)|0.201167824
9060|British yard (Benoit 1895 B)|0.9143992042898124
9061|British foot (Benoit 1895 B)|0.30479973476327077
9062|British chain (Benoit 1895 B)|20.116782494375872
9063|British link (Benoit 1895 B)|0.2011678249437587
9070|British foot (1865)|0.30480083333333335
9080|Indian foot|0.30479951024814694
9081|Indian foot (1937)|0.30479841
9082|Indian foot (1962)|0.3047996
9083|Indian foot (1975)|0.3047995
9084|Indian yard|0.9143985307444408
9085|Indian yard (1937)|0.91439523
9086|Indian yard (1962)|0.9143988
9087|Indian yard (1975)|0.9143985
9093|Statute mile|1609.344
9094|Gold Coast foot|0.3047997101815088
9095|British foot (1936)|0.3048007491
9096|yard|0.9144
9097|chain|20.1168
9098|link|0.201168
9099|British yard (Sears 1922 truncated)|0.914398
9204|Bin width 330 US survey feet|100.58420116840234
9205|Bin width 165 US survey feet|50.29210058420117
9206|Bin width 82.5 US survey feet|25.146050292100586
9207|Bin width 37.5 metres|37.5
9208|Bin width 25 metres|25
9209|Bin width 12.5 metres|12.5
9210|Bin width 6.25 metres|6.25
9211|Bin width 3.125 metres|3.125
9300|British foot (Sears 1922 truncated)|0.30479933333333337
9301|British chain (Sears 1922 truncated)|20.116756
9302|British link (Sears 1922 truncated)|0.20116756
`;
