/*
 * <ring-sizer>: guides a shopper's camera and shows the ring size. Shops load this one file, so it holds every part:
 * words, look, server, camera, guide, pictures and the element. See docs/live-capture.md.
 */
(() => {
  'use strict';

  // ---- Words. All but English are model-written. Cues and hints come from the server.

  const LANGUAGES = ['en', 'de', 'fr', 'es', 'ja', 'zh'];

  // prettier-ignore
  const WORDS = {
    title: ['Find your ring size', 'Ringgröße finden', 'Trouvez votre taille de bague', 'Descubre tu talla de anillo', '指輪のサイズを測る', '测量戒指尺码'],
    layHand: ['Lay your hand flat on a table, fingers spread, rings off.', 'Legen Sie die Hand flach auf einen Tisch, Finger gespreizt, ohne Ringe.', 'Posez la main à plat sur une table, doigts écartés, sans bague.', 'Apoya la mano en una mesa, con los dedos separados y sin anillos.', '指輪を外し、指を広げて手をテーブルに平らに置きます。', '取下戒指，张开手指，把手平放在桌上。'],
    layCard: ['Lay a card of bank-card size beside it. A loyalty card is best.', 'Legen Sie eine Karte im Bankkartenformat daneben, am besten eine Kundenkarte.', 'Posez à côté une carte au format bancaire, de préférence une carte de fidélité.', 'Pon al lado una tarjeta de tamaño bancario, mejor una de fidelidad.', '横に銀行カードと同じ大きさのカードを置きます。ポイントカードがおすすめです。', '在旁边放一张银行卡大小的卡片，最好用会员卡。'],
    privacy: ['Pictures are sent to the shop to be measured. They are not stored.', 'Die Bilder werden zum Messen an den Shop gesendet und nicht gespeichert.', 'Les images sont envoyées à la boutique pour la mesure. Elles ne sont pas conservées.', 'Las imágenes se envían a la tienda para medirlas. No se guardan.', '画像は計測のためショップに送信されます。保存はされません。', '图像会发送给商家用于测量，不会被保存。'],
    start: ['Start the camera', 'Kamera starten', 'Activer la caméra', 'Abrir la cámara', 'カメラを起動', '打开相机'],
    upload: ['Upload photos', 'Fotos hochladen', 'Envoyer des photos', 'Subir fotos', '写真をアップロード', '上传照片'],
    noCamera: ['The camera is not available. Upload a photo from above, or better three: from above and from each side, without moving your hand.', 'Die Kamera ist nicht verfügbar. Laden Sie ein Foto von oben hoch, besser drei: von oben und von beiden Seiten, ohne die Hand zu bewegen.', 'La caméra n’est pas disponible. Envoyez une photo prise du dessus, ou mieux trois : du dessus et de chaque côté, sans bouger la main.', 'La cámara no está disponible. Sube una foto desde arriba, o mejor tres: desde arriba y desde cada lado, sin mover la mano.', 'カメラを使用できません。真上からの写真を1枚、できれば手を動かさずに真上と左右からの3枚をアップロードしてください。', '无法使用相机。请上传一张从正上方拍的照片；最好保持手不动，从正上方和两侧各拍一张。'],
    opening: ['Opening the camera…', 'Kamera wird geöffnet…', 'Ouverture de la caméra…', 'Abriendo la cámara…', 'カメラを起動しています…', '正在打开相机…'],
    hold: ['Hold still…', 'Still halten…', 'Ne bougez plus…', 'No te muevas…', 'そのまま動かさないでください…', '请保持不动…'],
    left: ['Hand still. Move the phone a little to the left.', 'Hand still halten. Das Handy etwas nach links bewegen.', 'Main immobile. Déplacez un peu le téléphone vers la gauche.', 'Mano quieta. Mueve el móvil un poco a la izquierda.', '手はそのまま。スマートフォンを少し左へ。', '手不要动，把手机稍向左移。'],
    right: ['Hand still. Move the phone a little to the right.', 'Hand still halten. Das Handy etwas nach rechts bewegen.', 'Main immobile. Déplacez un peu le téléphone vers la droite.', 'Mano quieta. Mueve el móvil un poco a la derecha.', '手はそのまま。スマートフォンを少し右へ。', '手不要动，把手机稍向右移。'],
    forward: ['Hand still. Move the phone a little forward.', 'Hand still halten. Das Handy etwas nach vorn bewegen.', 'Main immobile. Avancez un peu le téléphone.', 'Mano quieta. Mueve el móvil un poco hacia delante.', '手はそのまま。スマートフォンを少し奥へ。', '手不要动，把手机稍向前移。'],
    back: ['Hand still. Move the phone a little toward you.', 'Hand still halten. Das Handy etwas zu sich bewegen.', 'Main immobile. Ramenez un peu le téléphone vers vous.', 'Mano quieta. Mueve el móvil un poco hacia ti.', '手はそのまま。スマートフォンを少し手前へ。', '手不要动，把手机稍向自己这边移。'],
    waiting: ['Waiting for the connection…', 'Warten auf die Verbindung…', 'En attente de la connexion…', 'Esperando la conexión…', '接続を待っています…', '正在等待连接…'],
    taken: ['{} of 3 pictures taken', '{} von 3 Bildern aufgenommen', 'Images prises : {} sur 3', 'Imágenes tomadas: {} de 3', '3枚中{}枚を撮影', '已拍 {} 张，共 3 张'],
    finish: ['Measure now', 'Jetzt messen', 'Mesurer maintenant', 'Medir ahora', '今すぐ計測', '立即测量'],
    cancel: ['Cancel', 'Abbrechen', 'Annuler', 'Cancelar', 'キャンセル', '取消'],
    measuring: ['Measuring…', 'Wird gemessen…', 'Mesure en cours…', 'Midiendo…', '計測しています…', '正在测量…'],
    slow: ['This is taking longer than usual.', 'Das dauert länger als üblich.', 'Cela prend plus de temps que d’habitude.', 'Está tardando más de lo normal.', '通常より時間がかかっています。', '用时比平常久。'],
    failed: ['That did not get through. Please try again.', 'Das hat nicht geklappt. Bitte erneut versuchen.', 'L’envoi a échoué. Veuillez réessayer.', 'No se ha podido enviar. Inténtalo de nuevo.', '送信できませんでした。もう一度お試しください。', '发送失败，请重试。'],
    tooLarge: ['The pictures are too large for the shop. Try a single, smaller photo.', 'Die Bilder sind für den Shop zu groß. Versuchen Sie ein einzelnes, kleineres Foto.', 'Les images sont trop lourdes pour la boutique. Essayez une seule photo, plus petite.', 'Las imágenes son demasiado grandes para la tienda. Prueba con una sola foto más pequeña.', '画像が大きすぎます。小さめの写真1枚でお試しください。', '图像太大，请改用一张较小的照片。'],
    steadier: ['Try again with the phone held still, in even light.', 'Versuchen Sie es erneut, mit ruhigem Handy und gleichmäßigem Licht.', 'Réessayez avec le téléphone immobile, sous une lumière uniforme.', 'Repite con el móvil quieto y luz uniforme.', '均一な明るさの場所で、スマートフォンを動かさずにもう一度お試しください。', '请在光线均匀处拿稳手机再试一次。'],
    closer: ['Try again with the phone a little closer.', 'Versuchen Sie es erneut, mit dem Handy etwas näher.', 'Réessayez avec le téléphone un peu plus près.', 'Repite con el móvil un poco más cerca.', 'スマートフォンを少し近づけて、もう一度お試しください。', '请把手机靠近一些再试一次。'],
    tooMany: ['Choose at most 12 photos.', 'Wählen Sie höchstens 12 Fotos.', 'Choisissez 12 photos au plus.', 'Elige 12 fotos como máximo.', '写真は12枚まで選べます。', '最多选择 12 张照片。'],
    retry: ['Try again', 'Erneut versuchen', 'Réessayer', 'Reintentar', '再試行', '重试'],
    retake: ['Retake', 'Neu aufnehmen', 'Recommencer', 'Repetir', '撮り直す', '重拍'],
    yourSize: ['Your size', 'Ihre Größe', 'Votre taille', 'Tu talla', 'あなたのサイズ', '你的尺码'],
    noSize: ['No size yet', 'Noch keine Größe', 'Pas encore de taille', 'Aún no hay talla', 'サイズを判定できませんでした', '暂未测出尺码'],
    again: ['Please take the pictures again.', 'Bitte nehmen Sie die Bilder neu auf.', 'Veuillez reprendre les images.', 'Vuelve a tomar las imágenes.', 'もう一度撮影してください。', '请重新拍摄。'],
    range: ['Likely from {} to {}.', 'Wahrscheinlich {} bis {}.', 'Probablement entre {} et {}.', 'Probablemente entre {} y {}.', 'おそらく{}〜{}です。', '可能在 {} 到 {} 之间。'],
    orSmaller: ['Likely {} or smaller.', 'Wahrscheinlich {} oder kleiner.', 'Probablement {} ou moins.', 'Probablemente {} o menos.', 'おそらく{}以下です。', '可能是 {} 或更小。'],
    orLarger: ['Likely {} or larger.', 'Wahrscheinlich {} oder größer.', 'Probablement {} ou plus.', 'Probablemente {} o más.', 'おそらく{}以上です。', '可能是 {} 或更大。'],
    onlySize: ['No other size is likely.', 'Keine andere Größe ist wahrscheinlich.', 'Aucune autre taille n’est probable.', 'No es probable otra talla.', 'ほかのサイズの可能性は低いです。', '不太可能是其他尺码。'],
    beyond: ['This finger is outside these sizes.', 'Dieser Finger liegt außerhalb dieser Größen.', 'Ce doigt est hors de ces tailles.', 'Este dedo queda fuera de estas tallas.', 'この指はこのサイズ表の範囲外です。', '这根手指超出了该尺码范围。'],
    beyondChart: ['None of the shop’s sizes fits this finger.', 'Keine Größe des Shops passt zu diesem Finger.', 'Aucune taille de la boutique ne convient à ce doigt.', 'Ninguna talla de la tienda sirve para este dedo.', 'この指に合うショップのサイズはありません。', '商家没有适合这根手指的尺码。'],
    runnerUp: ['It could also be {}.', 'Es könnte auch {} sein.', 'Ce pourrait aussi être {}.', 'También podría ser {}.', '{}の可能性もあります。', '也可能是 {}。'],
    innerDiameter: ['Inner diameter {} ± {} mm', 'Innendurchmesser {} ± {} mm', 'Diamètre intérieur {} ± {} mm', 'Diámetro interior {} ± {} mm', '内径 {} ± {} mm', '内径 {} ± {} 毫米'],
    picture: ['Your hand, with the measured place circled', 'Ihre Hand, die gemessene Stelle ist eingekreist', 'Votre main, avec l’endroit mesuré entouré', 'Tu mano, con el punto medido rodeado', '計測した位置を丸で示した手の写真', '你的手，圈出处为测量位置'],
    finger: ['Finger', 'Finger', 'Doigt', 'Dedo', '指', '手指'],
    index: ['Index', 'Zeigefinger', 'Index', 'Índice', '人差し指', '食指'],
    middle: ['Middle', 'Mittelfinger', 'Majeur', 'Corazón', '中指', '中指'],
    ring: ['Ring', 'Ringfinger', 'Annulaire', 'Anular', '薬指', '无名指'],
    pinky: ['Little', 'Kleiner Finger', 'Auriculaire', 'Meñique', '小指', '小指'],
    system: ['Size system', 'Größensystem', 'Système de tailles', 'Sistema de tallas', 'サイズ規格', '尺码标准'],
    us: ['US', 'US', 'US', 'EE. UU.', '米国', '美码'],
    iso: ['EU', 'EU', 'UE', 'UE', '欧州', '欧码'],
    uk: ['UK', 'UK', 'UK', 'R. U.', '英国', '英码'],
    jp: ['Japan', 'Japan', 'Japon', 'Japón', '日本', '日码'],
    it: ['IT/ES/CH', 'IT/ES/CH', 'IT/ES/CH', 'ES/IT/CH', 'IT/ES/CH', 'IT/ES/CH'],
    hk: ['Hong Kong', 'Hongkong', 'Hong Kong', 'Hong Kong', '香港', '港码'],
    in: ['India', 'Indien', 'Inde', 'India', 'インド', '印度码'],
    br: ['Brazil', 'Brasilien', 'Brésil', 'Brasil', 'ブラジル', '巴西码'],
    diameter: ['Diameter', 'Durchmesser', 'Diamètre', 'Diámetro', '内径', '内径'],
    mm: ['Circumference', 'Umfang', 'Tour de doigt', 'Circunferencia', '内周', '周长'],
    band: ['Band width', 'Ringbreite', 'Largeur de l’anneau', 'Ancho del aro', 'リング幅', '戒圈宽度'],
    standard: ['Standard', 'Standard', 'Standard', 'Estándar', '標準', '标准'],
    fit: ['Fit', 'Sitz', 'Ajustement', 'Ajuste', 'つけ心地', '松紧'],
    snug: ['Snug', 'Eng', 'Serré', 'Ceñido', 'きつめ', '偏紧'],
    regular: ['Regular', 'Normal', 'Normal', 'Normal', 'ふつう', '适中'],
    loose: ['Loose', 'Locker', 'Ample', 'Holgado', 'ゆるめ', '偏松'],
  };

  const FINGERS = ['index', 'middle', 'ring', 'pinky'];
  const FITS = ['snug', 'regular', 'loose'];
  const BAND_WIDTHS_MM = [2, 4, 6, 8, 10];

  /** Each size system with the regions that use it. The rest get the circumference, as does China, which has two scales. */
  const SYSTEMS = {
    us: 'US CA MX',
    iso: 'DE AT FR BE NL LU DK SE NO FI PL CZ SK HU',
    uk: 'GB IE AU NZ ZA',
    jp: 'JP',
    it: 'IT ES CH',
    hk: 'HK MO',
    in: 'IN',
    br: 'BR',
    diameter: 'RU',
    mm: '',
  };

  // ---- Look

  const STYLE = `
    :host { display: block; max-width: 30rem; color: var(--ring-sizer-text, #22252a); line-height: 1.4;
      font-family: var(--ring-sizer-font, inherit);
      --accent: var(--ring-sizer-accent, #1b5e97); --radius: var(--ring-sizer-radius, .75rem);
      --paper: var(--ring-sizer-background, #fff); }
    :host([hidden]), [hidden] { display: none !important; }
    * { box-sizing: border-box; }
    section { display: grid; grid-template-columns: minmax(0, 1fr); gap: .75rem; padding: 1rem;
      border-radius: var(--radius); background: var(--paper); }
    h2, p, ol { margin: 0; }
    h2 { font-size: 1.15rem; }
    ol { padding-inline-start: 1.3rem; }
    [tabindex="-1"] { outline: none; }
    :is(button, select):focus-visible { outline: 3px solid var(--accent); outline-offset: 2px; }
    button, select { min-height: 2.75rem; padding: .5rem .9rem; border: 1px solid #868e98; color: inherit; font: inherit;
      border-radius: calc(var(--radius) * .7); background: var(--paper); cursor: pointer; }
    .primary { border-color: var(--accent); background: var(--accent); color: var(--ring-sizer-on-accent, #fff); font-weight: bold; }
    .row { display: flex; gap: .5rem; }
    .row > * { flex: 1; }
    .small, label span { font-size: .88rem; opacity: .8; }
    .notice { padding: .7rem; border-inline-start: 4px solid #d98a00; background: #d98a0022; }
    .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
    p:empty:not(.unseen) { display: none; }
    #layout { width: min(100%, 13rem); margin: auto; }
    #stage { position: relative; overflow: hidden; border-radius: var(--radius); background: #111; }
    video { display: block; width: 100%; max-height: 70vh; }
    #seen { position: absolute; inset: 0; width: 100%; height: 100%; fill: none; stroke: #fff; stroke-width: 3;
      stroke-linecap: round; stroke-linejoin: round; filter: drop-shadow(0 0 2px #000); }
    #seen.ready { stroke: #4be38b; }
    #bones { opacity: .7; }
    #target { stroke: #ffd23f; stroke-width: 6; }
    #aim { fill: #fff; stroke: none; }
    #cue { position: absolute; inset: auto .5rem .5rem; padding: .6rem; border-radius: calc(var(--radius) * .7);
      background: #000c; color: #fff; font-weight: bold; text-align: center; }
    #dots { position: absolute; inset: .6rem 0 auto; display: flex; justify-content: center; gap: .4rem; }
    #dots i { width: .9rem; height: .9rem; border: 2px solid #fff; border-radius: 50%; background: #0008; }
    #dots .done { background: #4be38b; }
    progress { width: 100%; accent-color: var(--accent); }
    #answer { display: flex; align-items: center; justify-content: space-between; gap: .75rem; }
    #size { font-size: 2.4rem; font-weight: bold; line-height: 1.15; overflow-wrap: anywhere; }
    #retake { flex: none; }
    #choices { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: .5rem; }
    label { display: grid; }
    select { width: 100%; }
    canvas { max-width: 100%; max-height: 16rem; margin: auto; border-radius: var(--radius); }
    @media (prefers-reduced-motion: no-preference) { #target { transition: transform .2s linear; } }`;

  const MARKUP = `
    <section id="intro">
      <h2 tabindex="-1" data-word="title"></h2>
      <svg id="layout" viewBox="0 0 240 220" aria-hidden="true">
        <rect width="240" height="220" rx="14" fill="#e9edf1"/>
        <path d="M58 132 34 76M74 122 63 44M94 118V32M113 122 124 46M112 172 153 142" stroke="#c98f6b" stroke-width="18" stroke-linecap="round"/>
        <path d="M49 130Q84 100 122 120L124 160Q126 180 112 194V220H64V194Q50 170 49 130Z" fill="#c98f6b"/>
        <rect x="160" y="30" width="58" height="92" rx="5" fill="#1b5e97"/>
      </svg>
      <ol><li data-word="layHand"></li><li data-word="layCard"></li></ol>
      <p id="notice" class="notice"></p>
      <button id="start" class="primary" data-word="start"></button>
      <button id="upload" data-word="upload"></button>
      <input id="file" type="file" accept="image/*,.heic,.heif" multiple hidden>
      <p class="small" data-word="privacy"></p>
    </section>
    <section id="live" hidden>
      <h2 tabindex="-1" class="unseen" data-word="title"></h2>
      <div id="stage" aria-hidden="true">
        <video muted playsinline></video>
        <svg id="seen"><polygon id="card"/><path id="bones"/><g id="sight"><circle id="target" r="30"/><circle id="aim" r="9"/></g></svg>
        <div id="dots"><i></i><i></i><i></i></div>
        <p id="cue"></p>
      </div>
      <div class="row"><button id="cancel" data-word="cancel"></button><button id="finish" data-word="finish"></button></div>
    </section>
    <section id="busy" hidden>
      <h2 tabindex="-1" id="step"></h2>
      <progress aria-labelledby="step"></progress>
      <p id="trouble" class="notice"></p>
      <div class="row"><button id="abandon" data-word="cancel"></button><button id="retry" class="primary" data-word="retry"></button></div>
    </section>
    <section id="result" hidden>
      <div id="answer"><div><h2 tabindex="-1" id="heading"></h2><p id="size"></p></div><button id="retake" data-word="retake"></button></div>
      <p id="range"></p>
      <p id="hint" class="notice"></p>
      <button id="refit" data-word="retry" hidden></button>
      <div id="choices">
        <label><span data-word="finger"></span><select id="finger"></select></label>
        <label><span data-word="system"></span><select id="system"></select></label>
        <label><span data-word="band"></span><select id="band"></select></label>
        <label><span data-word="fit"></span><select id="fit"></select></label>
      </div>
      <p id="diameter" class="small"></p>
      <canvas role="img" hidden></canvas>
    </section>
    <p id="status" class="unseen" role="status"></p>
    <p id="count" class="unseen" role="status"></p>`;

  // ---- Server

  const SCRIPT_FOLDER = new URL('.', document.currentScript?.src || document.baseURI).href;
  const PREVIEW_TIMEOUT_MS = 5000;
  const SIZE_TIMEOUT_MS = 15000;
  const MEASURE_TIMEOUT_MS = 120000;

  /** From here on a measurement can be sent again, although it may still arrive. */
  const SLOW_MS = 10000;

  /** What the server takes as several views. */
  const MOST_PHOTOS = 12;

  /** Resolves to the status and the JSON; the status is 0 if there was no answer. Unlike fetch, it reports progress. */
  function post(url, body, { language, timeout, signal, onProgress }) {
    return new Promise((resolve) => {
      const request = new XMLHttpRequest();
      const abort = () => request.abort();
      request.open('POST', url);
      request.setRequestHeader('Accept-Language', language);
      Object.assign(request, { responseType: 'json', timeout });
      if (onProgress) {
        request.upload.onprogress = (event) => onProgress(event.loaded / (event.total || 1));
      }
      request.onloadend = () => {
        signal.removeEventListener('abort', abort);
        resolve({ status: request.status === 200 && !request.response ? 0 : request.status, json: request.response });
      };
      signal.addEventListener('abort', abort);
      request.send(body);
    });
  }

  const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

  // ---- Camera

  const PREVIEW_PX = 640;
  const PREVIEW_QUALITY = 0.8;
  const PHOTO_QUALITY = 0.92;

  /** The server gains nothing from more. Uncut frames keep the lens's axis at their centre. */
  const CAMERA = { facingMode: 'environment', width: { ideal: 2560 }, height: { ideal: 1920 }, resizeMode: 'none' };

  function paint(canvas, source, width, height, longSide = Infinity) {
    const scale = Math.min(1, longSide / Math.max(width, height));
    Object.assign(canvas, { width: Math.round(width * scale), height: Math.round(height * scale) });
    const pen = Object.assign(canvas.getContext('2d'), { imageSmoothingQuality: 'high' });
    pen.drawImage(source, 0, 0, canvas.width, canvas.height);
    return scale;
  }

  const jpeg = (canvas, quality) => new Promise((resolve) => canvas.toBlob(resolve, 'image/jpeg', quality));

  /** Holds one frame at a time, so that the photo is the very frame that the preview judged. */
  class Frames {
    full = document.createElement('canvas');
    small = document.createElement('canvas');

    grab(video) {
      paint(this.full, video, video.videoWidth, video.videoHeight);
      paint(this.small, this.full, this.full.width, this.full.height, PREVIEW_PX);
      return jpeg(this.small, PREVIEW_QUALITY);
    }

    photo() {
      return jpeg(this.full, PHOTO_QUALITY);
    }
  }

  // ---- Guide

  /** Five previews a second feel live; more only load the server. */
  const PREVIEW_PERIOD_MS = 200;

  const LONGEST_BACKOFF_MS = 2000;

  /** Half a minute or more of failed previews, after which the camera is released. */
  const MOST_FAILURES = 15;

  /** How often a paused element looks whether it shows again; no event tells of a parent's visibility. */
  const VISIBILITY_POLL_MS = 500;

  /** Time to read a few words. */
  const LEAST_CUE_MS = 800;

  /** A phone is steady while the card and the knuckles move less than this from one preview to the next. */
  const STEADY_PX = 10;

  /** The side views are aimed this far from the first: enough to measure height, too little to hide a finger's side. */
  const SIDE_DEGREES = 14;

  const ON_TARGET_DEGREES = 4;

  /** No target lies farther from straight above, since the server would soon call the view tilted. */
  const MOST_LEAN_DEGREES = 22;

  /** A small frame can only suspect these. If they last while the phone rests, the full-size picture decides. */
  const SUSPICIONS = ['blurry', 'overexposed'];

  const REST_UNDER_SUSPICION_MS = 8000;

  /** A side view nearer to the first than this adds little. */
  const LEAST_SIDE_DEGREES = 6;

  /** The first view is aimed straight above the fingers, to within this. */
  const ABOVE_DEGREES = 10;

  /** How long the phone rests before a picture is taken: on its target, and where it is only good enough. */
  const REST_MS = 350;

  const REST_OFF_TARGET_MS = 1200;

  /** A shopper who finds no further view in this time gets the size from those that there are. */
  const PATIENCE_MS = 25000;

  const WRIST = 0;
  const MIDDLE_KNUCKLE = 9;
  const MIDDLE_JOINT = 10;

  /** Decides, from one preview after another, where to lead the phone and when to take a picture. */
  class Guide {
    leans = [];
    #marks = null;
    #fault = null;
    #restingSince = 0;
    #lastTaken = 0;
    #tolerated = [];

    /** Gives whether to take this frame, whether it could be, and how many degrees to the right the target lies. */
    follow(preview, now) {
      const knuckle = preview.landmarks_px?.[MIDDLE_KNUCKLE];
      const marks = knuckle ? [...(preview.card_corners_px ?? []), knuckle] : null;
      const rests = marks && this.#marks && marks.every((mark) => isNearOneOf(mark, this.#marks));
      const fault = this.#tolerated.includes(preview.cue) ? null : preview.cue;
      if (!rests || fault !== this.#fault) {
        this.#restingSince = now;
      } else if (SUSPICIONS.includes(fault) && now - this.#restingSince > REST_UNDER_SUSPICION_MS) {
        this.#tolerated.push(fault);
      }
      [this.#marks, this.#fault] = [marks, fault];
      const usable = fault === null && marks !== null;
      if (!usable) {
        return { usable, take: false, offset: null };
      }
      const lean = preview.lean_degrees;
      const { offset, onTarget, enough } = this.#aim(lean ?? 0);
      const take = enough && now - this.#restingSince >= (onTarget ? REST_MS : REST_OFF_TARGET_MS);
      if (take) {
        this.leans.push(lean);
        this.#lastTaken = now;
        // From aside, one finger often hides the gap to the next. The first view has shown that there is one.
        this.#tolerated.push('fingers_touching');
      }
      return { usable, take, offset, onTarget };
    }

    /** A server with a known scale sees no lean, and takes no side views. */
    isDone(now) {
      return (
        this.leans.length === 3 ||
        this.leans[0] === null ||
        (this.leans.length > 0 && now - this.#lastTaken > PATIENCE_MS)
      );
    }

    #aim(lean) {
      if (this.leans.length === 0) {
        return { offset: -lean, onTarget: Math.abs(lean) <= ABOVE_DEGREES, enough: true };
      }
      const [first, second] = this.leans;
      const inward = first > 0 ? -1 : 1;
      let [from, side] = [first, inward];
      if (Math.abs(first) > ABOVE_DEGREES) {
        // The first view was one from aside, so the others lie across the middle.
        from = second !== undefined && inward * (second - first) > 0 ? second : first;
      } else if (second !== undefined) {
        side = -Math.sign(second - first);
      } else if (Math.abs(lean - first) > ON_TARGET_DEGREES) {
        // Either side may come first.
        side = Math.sign(lean - first);
      }
      const offset = side * Math.min(side * from + SIDE_DEGREES, MOST_LEAN_DEGREES) - lean;
      return {
        offset,
        onTarget: side * offset <= ON_TARGET_DEGREES,
        enough: side * (lean - from) >= LEAST_SIDE_DEGREES,
      };
    }
  }

  const isNearOneOf = ([x, y], marks) => marks.some((mark) => Math.hypot(mark[0] - x, mark[1] - y) < STEADY_PX);

  /**
   * Keeps a cue from flickering. The next waits until this one could be read, and must come twice running unless this one
   * has long stopped being true.
   */
  class CueFilter {
    #shown = null;
    #since = -Infinity;
    #lastTrue = -Infinity;
    #last = null;

    offer(text, now) {
      const earned = text === this.#last || now - this.#lastTrue >= 2 * LEAST_CUE_MS;
      if (text !== this.#shown && earned && now - this.#since >= LEAST_CUE_MS) {
        [this.#shown, this.#since] = [text, now];
      }
      if (text === this.#shown) {
        this.#lastTrue = now;
      }
      this.#last = text;
      return this.#shown;
    }
  }

  // ---- Pictures

  const TARGET_PX_PER_DEGREE = 7;

  /** Keeps the target inside the narrowest frame. */
  const FARTHEST_TARGET_DEGREES = 20;

  /** The unit vector on the screen that points to the right of the fingers. */
  function rightOfFingers(landmarks) {
    const [x, y] = [0, 1].map((axis) => landmarks[MIDDLE_JOINT][axis] - landmarks[WRIST][axis]);
    const length = Math.hypot(x, y) || 1;
    return [-y / length, x / length];
  }

  function targetOnScreen(landmarks, degrees) {
    const reach = Math.sign(degrees) * Math.min(Math.abs(degrees), FARTHEST_TARGET_DEGREES) * TARGET_PX_PER_DEGREE;
    return rightOfFingers(landmarks).map((part) => part * reach);
  }

  function directionWord([x, y]) {
    if (Math.abs(x) >= Math.abs(y)) {
      return x < 0 ? 'left' : 'right';
    }
    return y < 0 ? 'forward' : 'back';
  }

  /** Each finger has four landmarks, after the wrist and the thumb's four. */
  const bonesPath = (landmarks) =>
    FINGERS.map((_, i) => `M${landmarks.slice(5 + 4 * i, 9 + 4 * i).join(' ')}`).join('');

  /** Draws a photo with its card covered and the measured place circled. Gives false if the browser cannot decode it. */
  async function paintResult(canvas, photo, shot) {
    const picture = await createImageBitmap(photo).catch(() => null);
    if (!picture) {
      return false;
    }
    const scale = paint(canvas, picture, picture.width, picture.height, PREVIEW_PX);
    picture.close();
    const pen = Object.assign(canvas.getContext('2d'), {
      fillStyle: '#777',
      strokeStyle: '#4be38b',
      lineWidth: 4 / scale,
    });
    pen.scale(scale, scale);
    pen.fill(new Path2D(`M${shot.card_corners_px.join(' ')}Z`));
    pen.beginPath();
    pen.arc(...shot.zone_center_px, shot.silhouette_width_px / 2, 0, 2 * Math.PI);
    pen.stroke();
    return true;
  }

  // ---- Sizes

  /** A size of low confidence is withheld: a wrong one costs more than another picture. */
  const hasSize = (result) => Boolean(result.ring_size) && result.confidence_level !== 'LOW';

  /** A runner-up on the shop's chart is named from this chance on. */
  const NOTABLE_CHANCE = 0.15;

  /** Our words for the hints that speak of a camera app or a file, which make no sense after a live capture. */
  const LIVE_HINTS = {
    focal_length_assumed: null,
    blurry: 'steadier',
    image_too_blurry: 'steadier',
    overexposed: 'steadier',
    low_resolution: 'closer',
    finger_mask_too_small: 'closer',
  };

  /** The size and the two ends of its range in one system; each is null beyond the system's sizes. */
  function sizesIn(system, ring) {
    if (system !== 'mm') {
      return [ring[system], ...ring[`${system}_range`]];
    }
    return [0, -1, 1].map(
      (side) => `${Math.round(Math.PI * (ring.inner_diameter_mm + side * ring.uncertainty_mm))} mm`,
    );
  }

  function describeRange([size, smallest, largest], word) {
    if (size === null) {
      return word('beyond');
    }
    if (smallest === null || largest === null) {
      return smallest === null ? word('orSmaller', largest ?? size) : word('orLarger', smallest);
    }
    return smallest === largest ? word('onlySize') : word('range', smallest, largest);
  }

  /** The large text and the line below it. The shop's own size goes first, and then the shopper's system follows it. */
  function describeSize(ring, system, word) {
    const sizes = sizesIn(system, ring);
    const inSystem = sizes[0] === null ? '' : `${word(system)} ${sizes[0]}`;
    const range = describeRange(sizes, word);
    const chart = ring.chart;
    if (chart?.best) {
      const rival = chart.runner_up_chance >= NOTABLE_CHANCE ? word('runnerUp', chart.runner_up) : '';
      return [chart.best, `${rival} ${inSystem && `${inSystem}:`} ${range}`.trim()];
    }
    return [inSystem, chart ? `${range} ${word('beyondChart')}` : range];
  }

  function localeOf(tag) {
    try {
      return new Intl.Locale(tag).maximize();
    } catch {
      return new Intl.Locale('en-US');
    }
  }

  // ---- The element

  const SCREENS = ['intro', 'live', 'busy', 'result'];

  class RingSizerElement extends HTMLElement {
    static observedAttributes = ['finger', 'lang', 'size-system'];

    #screen = 'intro';
    #task = new AbortController();
    #cameraRefused = false;
    #inView = true;
    #paused = false;
    #photos = [];
    #results = [];
    #finishNow = false;
    #fromCamera = false;
    #shopHasSize = false;
    #onVisibility = () => this.#followVisibility();
    #watcher = new IntersectionObserver((entries) => {
      this.#inView = entries.at(-1).isIntersecting;
      this.#followVisibility();
    });

    constructor() {
      super();
      const root = this.attachShadow({ mode: 'open' });
      root.innerHTML = MARKUP;
      if (root.adoptedStyleSheets) {
        // Unlike a style element, this passes a strict content security policy.
        root.adoptedStyleSheets = [new CSSStyleSheet()];
        root.adoptedStyleSheets[0].replaceSync(STYLE);
      } else {
        root.append(Object.assign(document.createElement('style'), { textContent: STYLE }));
      }
      const clicks = {
        start: () => this.start(),
        upload: () => this.#part('#file').click(),
        cancel: () => this.#showIntro(),
        finish: () => (this.#finishNow = true),
        abandon: () => this.#showIntro(),
        retry: () => this.#send(this.#photos),
        retake: () => (this.#hasCamera() ? this.start() : this.#showIntro()),
        refit: () => this.#showResult(),
      };
      Object.entries(clicks).forEach(([id, action]) => this.#part(`#${id}`).addEventListener('click', action));
      this.#part('#choices').addEventListener('change', () => this.#showResult());
      this.#part('#file').addEventListener('change', ({ target }) => {
        const files = [...target.files];
        // Otherwise choosing the same files again would do nothing.
        target.value = '';
        this.measure(files);
      });
    }

    connectedCallback() {
      document.addEventListener('visibilitychange', this.#onVisibility);
      this.#watcher.observe(this);
      this.#translate();
    }

    disconnectedCallback() {
      document.removeEventListener('visibilitychange', this.#onVisibility);
      this.#watcher.disconnect();
      this.#followVisibility();
      // A page that only moves the element has put it back by then.
      queueMicrotask(() => this.isConnected || this.#showIntro());
    }

    attributeChangedCallback(name, before, value) {
      if (value === before) {
        return;
      }
      const choice = { finger: '#finger', 'size-system': '#system' }[name];
      if (choice) {
        if (this.#part(choice).value === value && this.#screen === 'result') {
          return;
        }
        this.#part(choice).replaceChildren();
      }
      if (this.isConnected) {
        this.#translate();
      }
      if (this.#screen === 'result') {
        this.#showResult();
      }
    }

    /** Opens the camera and guides the shopper, as the start button does. */
    async start() {
      if (!this.isConnected) {
        return;
      }
      const signal = this.#begin();
      this.#photos = [];
      this.#finishNow = false;
      this.#drawSeen({}, {});
      this.#show('live');
      this.#showCue(this.#word('opening'));
      if (!this.#isRendered()) {
        return this.#pause();
      }
      let stream;
      try {
        stream = await navigator.mediaDevices.getUserMedia({ video: CAMERA });
      } catch {
        return signal.aborted ? undefined : this.#doWithoutCamera();
      }
      const video = this.#part('video');
      const release = () => stream.getTracks().forEach((track) => track.stop());
      if (signal.aborted) {
        return release();
      }
      signal.addEventListener('abort', () => {
        release();
        video.srcObject = null;
      });
      stream.getTracks()[0].addEventListener('ended', () => this.#doWithoutCamera(), { signal });
      this.#cameraRefused = false;
      video.srcObject = stream;
      try {
        await video.play();
        this.#part('#live').scrollIntoView({ block: 'nearest' });
        await this.#capture(video, signal);
      } catch {
        if (!signal.aborted) {
          this.#doWithoutCamera();
        }
      }
    }

    /** Measures image files or blobs, as the upload button does. */
    measure(photos) {
      this.#fromCamera = false;
      return this.#send(photos);
    }

    async #send(photos) {
      if (photos.length === 0 || photos.length > MOST_PHOTOS) {
        return this.#showIntro(photos.length > 0 ? 'tooMany' : undefined);
      }
      const signal = this.#begin();
      this.#photos = [...photos];
      const form = new FormData();
      this.#photos.forEach((photo) => form.append('photo', photo, 'photo'));
      this.#part('#step').textContent = this.#word('measuring');
      this.#show('busy');
      this.#showTrouble('');
      const bar = Object.assign(this.#part('progress'), { hidden: false, value: 0 });
      const slow = setTimeout(() => this.#showTrouble(this.#word('slow')), SLOW_MS);
      const { status, json } = await this.#post(`${photos.length > 1 ? 'views' : 'measure'}?finger=all`, form, {
        timeout: MEASURE_TIMEOUT_MS,
        signal,
        onProgress: (share) => (share < 1 ? (bar.value = share) : bar.removeAttribute('value')),
      });
      clearTimeout(slow);
      if (signal.aborted) {
        return;
      }
      // 413 and 422 are about the photos, which sending again would not mend.
      if ([200, 413, 422].includes(status)) {
        this.#results = [json ?? { hint: this.#word(status === 413 ? 'tooLarge' : 'again') }].flat();
        await this.#showResult();
      } else {
        bar.hidden = true;
        this.#part('#step').textContent = this.#word('noSize');
        this.#showTrouble(status === 503 && json?.hint ? json.hint : this.#word('failed'));
      }
    }

    /** One preview at a time: the next frame is grabbed when the last is answered. */
    async #capture(video, signal) {
      const [frames, guide, cues] = [new Frames(), new Guide(), new CueFilter()];
      const photos = [];
      let failures = 0;
      while (!guide.isDone(performance.now()) && !this.#finishNow && failures < MOST_FAILURES) {
        if (!this.#isRendered()) {
          return this.#pause();
        }
        const started = performance.now();
        const frame = await frames.grab(video);
        signal.throwIfAborted();
        const { status, json } = await this.#post(`preview?finger=${this.#part('#finger').value}`, frame, {
          timeout: PREVIEW_TIMEOUT_MS,
          signal,
        });
        signal.throwIfAborted();
        failures = status === 200 ? 0 : failures + 1;
        if (failures > 0) {
          // The guide is not told: a busy server's refusal says nothing of whether the phone rests.
          this.#showCue(cues.offer(this.#word('waiting'), started));
        } else {
          const step = guide.follow(json, started);
          if (step.take) {
            photos.push(await frames.photo());
            signal.throwIfAborted();
            navigator.vibrate?.(30);
            this.#part('#count').textContent = this.#word('taken', photos.length);
          }
          const leads = step.usable && (photos.length > 0 || !step.onTarget);
          const target = leads ? targetOnScreen(json.landmarks_px, step.offset) : null;
          this.#drawSeen(json, { frame: frames.small, usable: step.usable, target, taken: photos.length });
          const cue = step.usable ? this.#word(step.onTarget ? 'hold' : directionWord(target)) : json.hint;
          this.#showCue(cues.offer(cue, started));
        }
        await pause(Math.min(LONGEST_BACKOFF_MS, PREVIEW_PERIOD_MS * 2 ** failures) - (performance.now() - started));
        signal.throwIfAborted();
      }
      if (photos.length === 0 && !this.#finishNow) {
        return this.#showIntro('failed');
      }
      if (photos.length === 0) {
        await frames.grab(video);
        photos.push(await frames.photo());
        signal.throwIfAborted();
      }
      this.#fromCamera = true;
      this.#send(photos);
    }

    #drawSeen(preview, { frame, usable = false, target, taken = 0 }) {
      const seen = this.#part('#seen');
      seen.classList.toggle('ready', usable);
      this.#part('#card').setAttribute('points', preview.card_corners_px?.join(' ') ?? '');
      this.#part('#bones').setAttribute('d', preview.landmarks_px ? bonesPath(preview.landmarks_px) : '');
      this.#part('#sight').toggleAttribute('hidden', !target);
      if (frame) {
        seen.setAttribute('viewBox', `0 0 ${frame.width} ${frame.height}`);
        this.#part('#sight').setAttribute('transform', `translate(${frame.width / 2} ${frame.height / 2})`);
      }
      if (target) {
        this.#part('#target').style.transform = `translate(${target[0]}px, ${target[1]}px)`;
      }
      [...this.#part('#dots').children].forEach((dot, i) => dot.classList.toggle('done', i < taken));
    }

    async #showResult() {
      const signal = this.#begin();
      const [finger, band, fit] = ['#finger', '#band', '#fit'].map((id) => this.#part(id).value);
      const measured = this.#results.find((each) => each.finger === finger) ?? this.#results[0];
      let result = measured;
      if (hasSize(measured) && (band || fit !== 'regular')) {
        const query = new URLSearchParams(band ? { fit, band_width: band } : { fit });
        // The size on show is for another ring, so it must not stand while the new one is on its way.
        this.#fillResult({ heading: this.#word('measuring') });
        this.#show('result');
        const answer = await this.#post(`size?${query}`, JSON.stringify(measured), {
          timeout: SIZE_TIMEOUT_MS,
          signal,
        });
        if (signal.aborted) {
          return;
        }
        result = answer.status === 200 ? answer.json : null;
      }
      this.#fillResult(this.#describe(result));
      this.#show('result');
      this.#announce(['#heading', '#size', '#range', '#hint'].map((id) => this.#part(id).textContent).join(' '));
      if (result && hasSize(result)) {
        this.#shopHasSize = true;
        this.dispatchEvent(
          new CustomEvent('ring-size', { detail: structuredClone(result), bubbles: true, composed: true }),
        );
        const index = measured.used?.[0] ?? 0;
        const shot = measured.measurements?.[index] ?? measured;
        const canvas = document.createElement('canvas');
        if (shot.card_corners_px && (await paintResult(canvas, this.#photos[index], shot)) && !signal.aborted) {
          paint(this.#part('canvas'), canvas, canvas.width, canvas.height);
          this.#part('canvas').hidden = false;
        }
      }
    }

    #describe(result) {
      const word = this.#word.bind(this);
      const own = this.#fromCamera ? LIVE_HINTS[result?.hint_code] : undefined;
      const hint = own === undefined ? result?.hint : own && word(own);
      if (!result || !hasSize(result)) {
        return {
          heading: word('noSize'),
          hint: result ? (hint ?? word('again')) : word('failed'),
          canRetry: !result,
        };
      }
      const ring = result.ring_size;
      const [size, range] = describeSize(ring, this.#part('#system').value, word);
      const format = new Intl.NumberFormat(this.#language(), { minimumFractionDigits: 1, maximumFractionDigits: 1 })
        .format;
      return {
        heading: word('yourSize'),
        size,
        range,
        diameter: word('innerDiameter', format(ring.inner_diameter_mm), format(ring.uncertainty_mm)),
        hint,
      };
    }

    #fillResult(texts) {
      if (!texts.diameter) {
        this.#withdrawSize();
      }
      ['heading', 'size', 'range', 'hint', 'diameter'].forEach(
        (id) => (this.#part(`#${id}`).textContent = texts[id] ?? ''),
      );
      this.#showButton('#refit', texts.canRetry);
      this.#part('#choices').hidden = !this.#results.some(hasSize);
      this.#part('canvas').hidden = true;
    }

    #showIntro(noticeWord) {
      this.#begin();
      this.#photos = [];
      this.#results = [];
      this.#part('canvas').width = 0;
      this.#translate(noticeWord);
      this.#show('intro');
      this.#announce(this.#part('#notice').textContent);
    }

    #doWithoutCamera() {
      this.#cameraRefused = true;
      this.#showIntro();
    }

    #followVisibility() {
      const visible = this.#inView && this.#isRendered();
      if (this.#screen === 'live' && !visible && !this.#paused) {
        this.#pause();
      } else if (this.#paused && visible) {
        // A hand may move while nobody looks, so the views start afresh.
        this.start();
      }
    }

    #isRendered() {
      return (
        !document.hidden &&
        this.getClientRects().length > 0 &&
        getComputedStyle(this).visibility === 'visible' &&
        this.checkVisibility?.({ opacityProperty: true }) !== false
      );
    }

    #pause() {
      const signal = this.#begin();
      this.#paused = true;
      const poll = setInterval(this.#onVisibility, VISIBILITY_POLL_MS);
      signal.addEventListener('abort', () => clearInterval(poll));
    }

    /** Ends whatever was under way, which releases the camera, and gives the signal that will end the next task. */
    #begin() {
      this.#task.abort();
      this.#task = new AbortController();
      this.#paused = false;
      return this.#task.signal;
    }

    #show(screen) {
      if (screen !== this.#screen) {
        const takesFocus = this.shadowRoot.activeElement || document.activeElement === document.body;
        this.#screen = screen;
        if (screen !== 'result') {
          this.#withdrawSize();
        }
        SCREENS.forEach((id) => (this.#part(`#${id}`).hidden = id !== screen));
        if (takesFocus) {
          this.#part(`#${screen} h2`).focus();
        }
      }
    }

    #showCue(text) {
      if (this.#part('#cue').textContent !== text) {
        this.#part('#cue').textContent = text;
        this.#announce(text);
      }
    }

    #showTrouble(text) {
      this.#part('#trouble').textContent = text;
      this.#showButton('#retry', text);
      this.#announce(text);
    }

    /** A button that hides would drop the keyboard's focus. */
    #showButton(id, shows) {
      if (!shows && this.shadowRoot.activeElement === this.#part(id)) {
        this.#part(`#${this.#screen} h2`).focus();
      }
      this.#part(id).hidden = !shows;
    }

    #withdrawSize() {
      if (this.#shopHasSize) {
        this.#shopHasSize = false;
        this.dispatchEvent(new Event('ring-size-withdrawn', { bubbles: true, composed: true }));
      }
    }

    #announce(text) {
      this.#part('#status').textContent = text;
    }

    #translate(noticeWord) {
      const named = (keys) => keys.map((key) => [key, this.#word(key)]);
      const region = localeOf(navigator.language).region;
      const local = Object.keys(SYSTEMS).find((system) => SYSTEMS[system].split(' ').includes(region));
      for (const part of this.shadowRoot.querySelectorAll('[data-word]')) {
        part.textContent = this.#word(part.dataset.word);
      }
      for (const part of this.shadowRoot.children) {
        part.lang = this.#language();
      }
      this.#offer('#finger', named(FINGERS), [this.getAttribute('finger'), 'ring']);
      this.#offer('#system', named(Object.keys(SYSTEMS)), [this.getAttribute('size-system'), local, 'mm']);
      this.#offer(
        '#band',
        [['', this.#word('standard')], ...BAND_WIDTHS_MM.map((mm) => [String(mm), `${mm} mm`])],
        [''],
      );
      this.#offer('#fit', named(FITS), ['regular']);
      this.#part('canvas').setAttribute('aria-label', this.#word('picture'));
      const notice = noticeWord ?? (this.#hasCamera() ? null : 'noCamera');
      this.#part('#notice').textContent = notice ? this.#word(notice) : '';
      // After a refusal the button stays, since the shopper may change their mind.
      this.#part('#start').hidden = !navigator.mediaDevices?.getUserMedia;
      this.#part('#start').classList.toggle('primary', this.#hasCamera());
      this.#part('#upload').classList.toggle('primary', !this.#hasCamera());
    }

    /** Fills a menu, and keeps its choice or else takes the first of the preferred values that it has. */
    #offer(id, options, preferred) {
      const menu = this.#part(id);
      const wanted = [menu.value, ...preferred].map((value) => value?.toLowerCase());
      menu.replaceChildren(...options.map(([value, text]) => new Option(text, value)));
      menu.value = wanted.find((value) => options.some(([key]) => key === value));
    }

    #hasCamera() {
      return Boolean(navigator.mediaDevices?.getUserMedia) && !this.#cameraRefused;
    }

    #locale() {
      return localeOf(this.closest('[lang]')?.lang || navigator.language);
    }

    #language() {
      return LANGUAGES.find((language) => language === this.#locale().language) ?? 'en';
    }

    #word(key, ...values) {
      return WORDS[key][LANGUAGES.indexOf(this.#language())].replaceAll('{}', () => values.shift());
    }

    #post(route, body, options) {
      const folder = (this.getAttribute('endpoint') || SCRIPT_FOLDER).replace(/\/?$/, '/');
      return post(folder + route, body, { ...options, language: this.#locale().baseName });
    }

    #part(selector) {
      return this.shadowRoot.querySelector(selector);
    }
  }

  if (!customElements.get('ring-sizer')) {
    customElements.define('ring-sizer', RingSizerElement);
  }
})();
