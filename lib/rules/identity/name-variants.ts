import { replaceFrom } from "./characters";

// Both tables are model-written, and not checked against a registry's list. In each group, the first character
// stands for the others. Characters that only sound alike, or that mark different families (斉 and 斎), stay apart.

/** Old and variant forms in Japanese family names. */
const japanese = `
  高髙 崎﨑嵜碕㟢 吉𠮷 辺邊邉边 斎齋 斉齊齐 沢澤 浜濱濵 島嶋嶌嶹 広廣 国國圀 桜櫻 徳德 富冨 柳栁 桑桒 土𡈽圡 松枩
  瀬瀨 黒黑 恵惠 栄榮 真眞 実實 寿壽 竜龍龙 滝瀧 関關关 蔵藏 条條 浅淺 塩鹽 亀龜 豊豐 穂穗 稲稻 増增 横橫 薮藪籔
  桧檜 槙槇 舘館 淵渕渊 峰峯 野埜 曽曾 与與 万萬 円圓 会會 伝傳 児兒 内內 剣劍劔 勧勸 巌巖 当當 恒恆 戸戶户
  数數 楽樂乐 権權权 歳歲 清淸 満滿 為爲 礼禮 縄繩 緒緖 脇𦚰 荘莊 薫薰 蛍螢 郷鄕 鉄鐵 静靜 頼賴赖 駅驛
  鴎鷗 鶏鷄 黄黃 来來 青靑 寛寬 渓溪 弥彌 麹麴 籠篭 祢禰 鯵鰺 呉吳吴 橋槗 秋穐龝 梅楳 杉杦`;

/** Traditional and simplified forms of common Chinese family names. */
const chinese = `
  陳陈 張张 劉刘 楊杨 趙赵 孫孙 馬马 鄭郑 謝谢 許许 韓韩 馮冯 鄧邓 羅罗 蘇苏 盧卢 蔣蒋 呂吕 譚谭 陸陆 賈贾 韋韦
  鄒邹 顧顾 錢钱 湯汤 喬乔 賀贺 龔龚 嚴严 閻阎 葉叶 鍾钟 顏颜顔 魯鲁 歐欧 陽阳 溫温 藍蓝 龐庞 聶聂 華华 紀纪 畢毕`;

const replaceVariants = replaceFrom({
  // The small ヶ of 竹ヶ原, which folding has turned into hiragana.
  ゖ: "け",
  ...Object.fromEntries(
    `${japanese} ${chinese}`
      .match(/\S+/g)
      ?.flatMap(([usual, ...variants]) => variants.map((one) => [one, usual])) ?? [],
  ),
});

/** Takes a folded name. The mark 々 repeats the character before it. */
export function foldNameVariants(name: string): string {
  return replaceVariants(name).replace(/(\p{sc=Han})々/gu, "$1$1");
}
