title: "spacy-nusantara"
description: >-
  Builds, evaluates, benchmarks and packages the lemmatizers. `run all` works offline on the gold
  in this repository, and includes the treebanks once `assets` has fetched them.

vars:
  # Where `assets` puts the corpora, and where the scripts read them.
  downloaded: "assets/downloaded"
  # "quick" takes two minutes; "full" gives the figures in the docs, and takes about twelve.
  benchmark: "quick"
  # What `diff` compares the working tree with.
  commit: "HEAD"

directories: ["corpus", "metrics", "pipelines", "packages"]

assets:
  - dest: "${vars.downloaded}/indonesian/id_csui-ud-train.conllu"
    url: "https://raw.githubusercontent.com/UniversalDependencies/UD_Indonesian-CSUI/41dd7f23be883382dd111b119fe58b563c5541ee/id_csui-ud-train.conllu"
    checksum: "5104134375e04e6fd502ebb0c45845e8"
    description: "UD Indonesian-CSUI, for tuning (CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/indonesian/id_csui-ud-test.conllu"
    url: "https://raw.githubusercontent.com/UniversalDependencies/UD_Indonesian-CSUI/41dd7f23be883382dd111b119fe58b563c5541ee/id_csui-ud-test.conllu"
    checksum: "9d529d907e872db2d0bc0c352595842c"
    description: "UD Indonesian-CSUI, for reporting (CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/indonesian/id_gsd-ud-dev.conllu"
    url: "https://raw.githubusercontent.com/UniversalDependencies/UD_Indonesian-GSD/89491e4d51c15da157175c303213ae5ff6f05f9d/id_gsd-ud-dev.conllu"
    checksum: "d68ea3f7f0b5cb9ed41141b62b7de359"
    description: "UD Indonesian-GSD, for tuning (CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/indonesian/id_gsd-ud-test.conllu"
    url: "https://raw.githubusercontent.com/UniversalDependencies/UD_Indonesian-GSD/89491e4d51c15da157175c303213ae5ff6f05f9d/id_gsd-ud-test.conllu"
    checksum: "457a0c18fd1f2e7b084a6e302540255c"
    description: "UD Indonesian-GSD, for reporting (CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/indonesian/unimorph_ind.tsv"
    url: "https://raw.githubusercontent.com/unimorph/ind/4663cf3b8127fb85cb7e8a0c1a4f07e96103fe34/ind"
    checksum: "63b97b8a533c29753301326078ce9462"
    description: "UniMorph Indonesian (CC BY-SA 3.0)"
  - dest: "${vars.downloaded}/indonesian/indocollex.csv"
    url: "https://raw.githubusercontent.com/haryoa/indo-collex/df626e812cd5924794fabf40003368a69f4e953c/data/full.csv"
    checksum: "b9c5b718d224fb48ebc3bdb11e4e872e"
    description: "IndoCollex, informal words and their standard forms (MIT)"
  - dest: "${vars.downloaded}/indonesian/stif-train.inf"
    url: "https://raw.githubusercontent.com/haryoa/stif-indonesia/4bb2d90f7d03a35f24a366ba08f35a51cb305bd0/data/labelled/train.inf"
    checksum: "e23728b05958a4e4b46de549e1a62d5e"
    description: "STIF-Indonesia: tweets, for tuning (MIT)"
  - dest: "${vars.downloaded}/indonesian/stif-train.for"
    url: "https://raw.githubusercontent.com/haryoa/stif-indonesia/4bb2d90f7d03a35f24a366ba08f35a51cb305bd0/data/labelled/train.for"
    checksum: "6d3642e7f2b3dffee87a1a48d8ab927a"
    description: "STIF-Indonesia: their formal rewriting (MIT)"
  - dest: "${vars.downloaded}/indonesian/stif-test.inf"
    url: "https://raw.githubusercontent.com/haryoa/stif-indonesia/4bb2d90f7d03a35f24a366ba08f35a51cb305bd0/data/labelled/test.inf"
    checksum: "a7c1673704d0fa881c49638017738b81"
    description: "STIF-Indonesia: tweets, for reporting (MIT)"
  - dest: "${vars.downloaded}/indonesian/stif-test.for"
    url: "https://raw.githubusercontent.com/haryoa/stif-indonesia/4bb2d90f7d03a35f24a366ba08f35a51cb305bd0/data/labelled/test.for"
    checksum: "3396f8a962ab113fa322a5abf6a42516"
    description: "STIF-Indonesia: their formal rewriting (MIT)"
  - dest: "${vars.downloaded}/indonesian/facqa-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/indonlu/ce728f6926a36174b9923dfe49d6a6839b6e9bb7/dataset/facqa_qa-factoid-itb/train_preprocess.csv"
    checksum: "705d62839d319307ec5c24c8ef134a2c"
    description: "FacQA, questions and their news passages, from IndoNLU (Apache-2.0)"
  - dest: "${vars.downloaded}/indonesian/emot-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/indonlu/ce728f6926a36174b9923dfe49d6a6839b6e9bb7/dataset/emot_emotion-twitter/train_preprocess.csv"
    checksum: "0e5a8f2f1dadcb41350efac45303a002"
    description: "EmoT, tweets for timing, from IndoNLU (Apache-2.0)"
  - dest: "${vars.downloaded}/indonesian/smsa-train.tsv"
    url: "https://raw.githubusercontent.com/IndoNLP/indonlu/ce728f6926a36174b9923dfe49d6a6839b6e9bb7/dataset/smsa_doc-sentiment-prosa/train_preprocess.tsv"
    checksum: "8e2b36c3965de31110db0e8ae6e39597"
    description: "SmSA, reviews for timing, from IndoNLU (Apache-2.0)"
  - dest: "${vars.downloaded}/lampung/Indonesia-Lampung.csv"
    url: "https://raw.githubusercontent.com/meizano/lampung/0d2bd8aa13b115ace85e660ee32c63199c3d1ec7/db/parser/Indonesia-Lampung.csv"
    checksum: "59deb33d50e0238fdc677f845298be1f"
    description: "The meizano Lampung dictionary, first part (GPL-3.0)"
  - dest: "${vars.downloaded}/lampung/Indonesia-Lampung-batch-2.csv"
    url: "https://raw.githubusercontent.com/meizano/lampung/0d2bd8aa13b115ace85e660ee32c63199c3d1ec7/db/parser/Indonesia-Lampung-batch-2.csv"
    checksum: "7ab6b1528bc237c327c42b6747fda9e0"
    description: "The meizano Lampung dictionary, second part (GPL-3.0)"
  - dest: "${vars.downloaded}/javanese/bausastra-wordlist.tsv"
    url: "https://raw.githubusercontent.com/keymanapp/lexical-models/efe81a41bf68a988703e9582c53308817f3e7b7a/release/bennylin/bennylin.jv-latn.bausastra_jawa/source/wordlist.tsv"
    checksum: "ce46a2cc0f99c5890a48b31b52c8983e"
    description: "The Bausastra Jawa word list (MIT)"
  - dest: "${vars.downloaded}/sundanese/SundaRootWordVer20220216.txt"
    url: "https://raw.githubusercontent.com/setiawanirwan/SUSTEM/67641703a0cdd1e5ec8fb9c1fbe44a6983248a67/SundaRootWordVer20220216.txt"
    checksum: "c6338a233c4103c92dd99fa8dd8099c5"
    description: "SUSTEM's Sundanese root list (MIT)"
  - dest: "${vars.downloaded}/mixed/nusax-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusax/75b0be5d982348332509f296e10d9bf9cb66d60f/datasets/mt/train.csv"
    checksum: "d4700440d508902165eac22c70ec7b67"
    description: "NusaX, the same texts in 12 languages, for tuning (CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusax-valid.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusax/75b0be5d982348332509f296e10d9bf9cb66d60f/datasets/mt/valid.csv"
    checksum: "1ee54f9346a8de470b69ba68444c935c"
    description: "NusaX, the same texts in 12 languages, for tuning (CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusax-test.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusax/75b0be5d982348332509f296e10d9bf9cb66d60f/datasets/mt/test.csv"
    checksum: "54ee05f6ebb8dc28f10f6e1de5ea707c"
    description: "NusaX, the same texts in 12 languages, for reporting (CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusa_alinea-emot-jav-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusa-writes/b337f511185cd44c9c57ff906ecef1af6165adbc/data/nusa_alinea-emot-jav-train.csv"
    checksum: "32c079dc2fcd5fc6279fcb9b8931d308"
    description: "NusaWrites, Javanese paragraphs (Apache-2.0 or CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusa_alinea-emot-mad-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusa-writes/b337f511185cd44c9c57ff906ecef1af6165adbc/data/nusa_alinea-emot-mad-train.csv"
    checksum: "96dae7cc01ff75149464f526244dc488"
    description: "NusaWrites, Madurese paragraphs (Apache-2.0 or CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusa_alinea-emot-min-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusa-writes/b337f511185cd44c9c57ff906ecef1af6165adbc/data/nusa_alinea-emot-min-train.csv"
    checksum: "054a9bad5626bfb5dbdbaa2839defba5"
    description: "NusaWrites, Minangkabau paragraphs (Apache-2.0 or CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusa_alinea-emot-sun-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusa-writes/b337f511185cd44c9c57ff906ecef1af6165adbc/data/nusa_alinea-emot-sun-train.csv"
    checksum: "c68b367a139d7bd48213c6f30b18f75d"
    description: "NusaWrites, Sundanese paragraphs (Apache-2.0 or CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusa_kalimat-emot-bew-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusa-writes/b337f511185cd44c9c57ff906ecef1af6165adbc/data/nusa_kalimat-emot-bew-train.csv"
    checksum: "dc7c4ceaef7f74f0cecdc6b44a132729"
    description: "NusaWrites, Betawi translated tweets (Apache-2.0 or CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusa_kalimat-emot-btk-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusa-writes/b337f511185cd44c9c57ff906ecef1af6165adbc/data/nusa_kalimat-emot-btk-train.csv"
    checksum: "1693e827fd7cecf3dc5208f5c7dc3460"
    description: "NusaWrites, Batak translated tweets (Apache-2.0 or CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusa_kalimat-emot-jav-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusa-writes/b337f511185cd44c9c57ff906ecef1af6165adbc/data/nusa_kalimat-emot-jav-train.csv"
    checksum: "ba68b42fd8e858feea260340e47b6075"
    description: "NusaWrites, Javanese translated tweets (Apache-2.0 or CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusa_kalimat-emot-mad-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusa-writes/b337f511185cd44c9c57ff906ecef1af6165adbc/data/nusa_kalimat-emot-mad-train.csv"
    checksum: "52709d9e84ec4886662066139b45f427"
    description: "NusaWrites, Madurese translated tweets (Apache-2.0 or CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusa_kalimat-emot-mak-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusa-writes/b337f511185cd44c9c57ff906ecef1af6165adbc/data/nusa_kalimat-emot-mak-train.csv"
    checksum: "90c17f88b9d002c28b301ee1ca7bcbdd"
    description: "NusaWrites, Makassarese translated tweets (Apache-2.0 or CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusa_kalimat-emot-min-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusa-writes/b337f511185cd44c9c57ff906ecef1af6165adbc/data/nusa_kalimat-emot-min-train.csv"
    checksum: "2ee15831361f5fe8d135f77312ca4dfe"
    description: "NusaWrites, Minangkabau translated tweets (Apache-2.0 or CC BY-SA 4.0)"
  - dest: "${vars.downloaded}/mixed/nusa_kalimat-emot-sun-train.csv"
    url: "https://raw.githubusercontent.com/IndoNLP/nusa-writes/b337f511185cd44c9c57ff906ecef1af6165adbc/data/nusa_kalimat-emot-sun-train.csv"
    checksum: "0f90ec1cb79438574751b07695388e69"
    description: "NusaWrites, Sundanese translated tweets (Apache-2.0 or CC BY-SA 4.0)"

workflows:
  all: [compile, convert, fit, assemble, evaluate, benchmark, report, package]

commands:
  - name: compile
    help: "Compile the lexicons from the word lists and the pinned packages"
    script: ["python -m spacy_nusantara.build"]
    deps: ["assets", "spacy_nusantara/languages", "spacy_nusantara/morphology", "spacy_nusantara/text"]
    outputs: ["spacy_nusantara/compiled"]

  - name: convert
    help: "Convert the gold to spaCy's format"
    script: ['python -m scripts --downloaded "${vars.downloaded}" convert']
    deps: ["assets", "scripts"]
    outputs: ["corpus"]
    # The downloads are optional and may lie outside assets, which deps cannot express.
    no_skip: true

  - name: fit
    help: "Fit the ranking weights, the model of choice and the model of varieties, where the data is present"
    script:
      - 'python -m scripts --downloaded "${vars.downloaded}" fit'
      - 'python -m scripts --downloaded "${vars.downloaded}" fit_varieties'
    deps: ["assets", "spacy_nusantara/compiled"]
    outputs:
      - "spacy_nusantara/languages"
      - "spacy_nusantara/morphology/choice.json"
      - "spacy_nusantara/text/evidence.bin"

  - name: assemble
    help: "Assemble a pipeline from each config"
    script: ["python -m scripts.pipelines assemble"]
    deps: ["configs", "spacy_nusantara/pipeline"]
    outputs: ["pipelines"]

  - name: evaluate
    help: "Measure every mode and installed peer, and score the pipelines with spaCy's evaluate"
    script:
      - 'python -m scripts --downloaded "${vars.downloaded}" evaluate'
      - "python -m scripts.pipelines evaluate"
    deps: ["assets", "corpus", "pipelines", "scripts", "spacy_nusantara"]
    outputs: ["metrics/accuracy.json"]

  - name: search
    help: "Show what each stemmer does for BM25 search on FacQA; evaluate includes this table"
    script: ['python -m scripts --downloaded "${vars.downloaded}" search']
    deps: ["${vars.downloaded}/indonesian/facqa-train.csv"]
    no_skip: true

  - name: classify
    help: "Show what each way of preparing text does for a classifier of sentiment or emotion"
    script: ['python -m scripts --downloaded "${vars.downloaded}" classify']
    deps: ["${vars.downloaded}/indonesian/smsa-train.tsv"]
    outputs: ["metrics/classification.json"]
    no_skip: true

  - name: learn
    help: "Show what learning from a treebank, from tweets and from a review gains"
    script: ['python -m scripts --downloaded "${vars.downloaded}" learning']
    deps: ["${vars.downloaded}/indonesian/id_csui-ud-train.conllu"]
    outputs: ["metrics/learning.json"]
    no_skip: true

  - name: ablate
    help: "Switch each generator and rule off in turn, and count the tokens that it helps and hurts"
    script: ['python -m scripts --downloaded "${vars.downloaded}" ablate']
    deps: ["assets", "scripts", "spacy_nusantara"]
    outputs: ["metrics/ablation.json"]

  - name: diff
    help: "List the lemmas that differ between a commit and the working tree, commonest first"
    script: ['python -m scripts --downloaded "${vars.downloaded}" diff ${vars.commit}']
    no_skip: true

  - name: benchmark
    help: "Time us and the peers side by side"
    script: ['python -m scripts --downloaded "${vars.downloaded}" benchmark ${vars.benchmark}']
    deps: ["scripts/benchmark", "spacy_nusantara"]
    outputs: ["metrics/speed.json"]

  - name: report
    help: "Write the tables and plots as one HTML page"
    script: ["python -m scripts.report"]
    deps: ["metrics/accuracy.json"]
    outputs: ["metrics/report.html"]
    # It shows metrics/speed.json too if there is one, which deps cannot express.
    no_skip: true

  - name: package
    help: "Make an installable wheel of each pipeline"
    script: ["python -m scripts.package"]
    deps: ["pipelines"]
    outputs: ["packages"]

  - name: check
    help: "Fail if accuracy is below the figures in the docs, or a first pass makes 5% more calls"
    script: ["python -m scripts.record --check"]
    deps: ["metrics/accuracy.json", "docs/figures.md"]
    no_skip: true

  - name: record
    help: "Write the latest run's tables into the docs"
    script: ["python -m scripts.record"]
    deps: ["metrics/accuracy.json"]
    no_skip: true
