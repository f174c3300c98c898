/**
 * Phrases that come to mind when a page asks for several words. Lists of leaked passwords hold few of them,
 * because most sites never asked for that. The list is model-written, not drawn from data.
 * Any 12 letters in a row of a phrase count, so a shorter phrase has no effect.
 */
export const famousPhrases: string[] = `
correct horse battery staple
to be or not to be, that is the question
the quick brown fox jumps over the lazy dog
the quick brown fox jumped over the lazy dog
lorem ipsum dolor sit amet, consectetur adipiscing elit
may the force be with you
a long time ago in a galaxy far, far away
Luke, I am your father
live long and prosper
to infinity and beyond
there's no place like home
hasta la vista, baby
Houston, we have a problem
my name is Bond, James Bond
one ring to rule them all
you shall not pass
not all those who wander are lost
winter is coming
I solemnly swear that I am up to no good
with great power comes great responsibility
life is like a box of chocolates
supercalifragilisticexpialidocious
all your base are belong to us
never gonna give you up, never gonna let you down
all you need is love
we are the champions
you'll never walk alone
somewhere over the rainbow
don't worry, be happy
twinkle, twinkle, little star, how I wonder what you are
Mary had a little lamb
row, row, row your boat, gently down the stream
happy birthday to you
merry Christmas and a happy new year
once upon a time
and they lived happily ever after
it was the best of times, it was the worst of times
it was a dark and stormy night
I think, therefore I am
four score and seven years ago
we the people of the United States
one small step for man, one giant leap for mankind
keep calm and carry on
in the beginning God created the heaven and the earth
for God so loved the world
the Lord is my shepherd, I shall not want
our Father who art in heaven
I can do all things through Christ
an apple a day keeps the doctor away
the early bird catches the worm
a bird in the hand is worth two in the bush
actions speak louder than words
better late than never
practice makes perfect
home sweet home
live, laugh, love
you only live once
she sells seashells by the seashore
the cat sat on the mat
roses are red, violets are blue
this is my password
this is my new password
this is not a password
this is a very long password
my voice is my password
I forgot my password again
please let me in now
zero one two three four five six seven eight nine ten
Monday Tuesday Wednesday Thursday Friday Saturday Sunday
January February March April May June July
spring summer autumn winter
red orange yellow green blue indigo violet
alpha bravo Charlie delta echo foxtrot
ser o no ser, esa es la cuestión
en un lugar de la Mancha, de cuyo nombre no quiero acordarme
que la fuerza te acompañe
más vale tarde que nunca
más vale pájaro en mano que ciento volando
no hay mal que por bien no venga
a quien madruga Dios le ayuda
padre nuestro que estás en el cielo
esta es mi contraseña
uno dos tres cuatro cinco seis siete ocho
être ou ne pas être, telle est la question
je pense, donc je suis
liberté, égalité, fraternité
allons enfants de la patrie
que la force soit avec toi
il était une fois
au clair de la lune, mon ami Pierrot
petit à petit, l'oiseau fait son nid
ceci est mon mot de passe
un deux trois quatre cinq six sept huit
Sein oder Nichtsein, das ist hier die Frage
ich denke, also bin ich
möge die Macht mit dir sein
Einigkeit und Recht und Freiheit
Morgenstund hat Gold im Mund
Übung macht den Meister
alle meine Entchen schwimmen auf dem See
Franz jagt im komplett verwahrlosten Taxi quer durch Bayern
das ist mein Passwort
eins zwei drei vier fünf sechs sieben acht
ser ou não ser, eis a questão
penso, logo existo
que a força esteja com você
ordem e progresso
água mole em pedra dura, tanto bate até que fura
o rato roeu a roupa do rei de Roma
Deus é fiel, o Senhor é meu pastor e nada me faltará
esta é a minha senha
um dois três quatro cinco seis sete oito
吾輩は猫である。名前はまだ無い
いろはにほへと ちりぬるを わかよたれそ つねならむ
あいうえお かきくけこ さしすせそ たちつてと なにぬねの
じゅげむじゅげむ ごこうのすりきれ
祇園精舎の鐘の声、諸行無常の響きあり
国境の長いトンネルを抜けると雪国であった
むかしむかし、あるところに、おじいさんとおばあさんが
ありがとうございます。よろしくお願いします
床前明月光，疑是地上霜。举头望明月，低头思故乡
白日依山尽，黄河入海流。欲穷千里目，更上一层楼
春眠不觉晓，处处闻啼鸟。夜来风雨声，花落知多少
人之初，性本善。性相近，习相远
学而时习之，不亦说乎。有朋自远方来，不亦乐乎
好好学习，天天向上
床前明月光，疑是地上霜。舉頭望明月，低頭思故鄉
白日依山盡，黃河入海流。欲窮千里目，更上一層樓
春眠不覺曉，處處聞啼鳥。夜來風雨聲，花落知多少
人之初，性本善。性相近，習相遠
學而時習之，不亦說乎。有朋自遠方來，不亦樂乎
一二三四五六七八九十
chuang qian ming yue guang
hao hao xue xi, tian tian xiang shang
بسم الله الرحمن الرحيم
الحمد لله رب العالمين
لا إله إلا الله محمد رسول الله
السلام عليكم ورحمة الله وبركاته
سبحان الله وبحمده سبحان الله العظيم
لا حول ولا قوة إلا بالله
الصبر مفتاح الفرج
أكون أو لا أكون، تلك هي المسألة
bismillah ir rahman ir rahim
`
  .trim()
  .split("\n");
