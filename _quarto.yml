# The site. Paths are relative to nbs/, where a link to this file stands.
project:
  type: website
  output-dir: _docs

format:
  html:
    theme: litera
    css: assets/styles.css
    toc: true
    toc-depth: 2

website:
  title: fourierident
  description: Find the partial differential equation behind a noisy recording
  favicon: assets/icon.svg
  page-navigation: true
  search: true
  sidebar:
    style: floating
    search: true
    collapse-level: 2
    contents:
      - section: Start
        contents:
          - text: Overview
            href: index.ipynb
          - docs/quickstart.ipynb
          - docs/your_data.ipynb
          - docs/results.ipynb
          - docs/trust.ipynb
      - section: The paper's method
        contents:
          - 01_features.ipynb
          - 02_denoise.ipynb
          - 03_regions.ipynb
          - 04_sparse.ipynb
          - 05_energy.ipynb
          - 06_identify.ipynb
      - section: The default method
        contents:
          - text: Idea and map
            href: refined/method.ipynb
          - section: Features and noise
            contents:
              - refined/basis.ipynb
              - refined/units.ipynb
              - refined/denoise.ipynb
              - refined/profile.ipynb
              - refined/instrument.ipynb
              - refined/repair.ipynb
              - refined/windows.ipynb
              - refined/features.ipynb
              - refined/patches.ipynb
              - refined/prepare.ipynb
          - section: Choosing the terms
            contents:
              - refined/covariance.ipynb
              - refined/regions.ipynb
              - refined/misfit.ipynb
              - refined/search.ipynb
              - refined/energy.ipynb
              - refined/answer.ipynb
          - section: Looking again
            contents:
              - refined/colour.ipynb
              - refined/smoothing.ipynb
              - refined/ends.ipynb
          - section: Errors and doubts
            contents:
              - refined/path.ipynb
              - refined/polish.ipynb
              - refined/final.ipynb
              - refined/estimate.ipynb
              - refined/report.ipynb
              - refined/doubts.ipynb
              - refined/quality.ipynb
      - section: Tutorials
        contents:
          - tutorials/reaction_diffusion.ipynb
          - tutorials/schrodinger.ipynb
          - tutorials/sine_gordon.ipynb
          - tutorials/forced_burgers.ipynb
          - tools/explore.ipynb
      - section: Evidence
        contents:
          - docs/accuracy.ipynb
          - docs/reproducing.ipynb
          - docs/reproducing_studies.ipynb
      - section: Going further
        contents:
          - docs/extend.ipynb
          - docs/reference.ipynb
          - section: Calls, data and results
            contents:
              - 07_api.ipynb
              - core/trajectory.ipynb
              - core/terms.ipynb
              - core/dictionary.ipynb
              - core/result.ipynb
              - core/equation.ipynb
          - section: Tools
            contents:
              - tools/plot.ipynb
              - tools/plot_stages.ipynb
              - tools/widgets.ipynb
              - tools/datasets.ipynb
              - tools/recipes.ipynb
              - tools/solver.ipynb
              - tools/simulate.ipynb
              - tools/study.ipynb
              - tools/peers.ipynb
          - section: Reading files
            contents:
              - tools/read.ipynb
              - files/variables.ipynb
              - files/formats.ipynb
              - files/numpy_files.ipynb
              - files/matlab.ipynb
              - files/hdf5.ipynb
              - files/cells.ipynb
              - files/text.ipynb
              - files/tables.ipynb
              - files/pivot.ipynb
              - files/choose.ipynb
              - files/axes.ipynb
              - tools/cli.ipynb
              - tools/module.ipynb
          - section: Internals
            contents:
              - core/grid.ipynb
              - core/fields.ipynb
              - core/labelled.ipynb
              - core/transform.ipynb
              - core/display.ipynb
              - core/storage.ipynb
              - core/records.ipynb
              - core/progress.ipynb
              - core/extras.ipynb
              - tools/drawing.ipynb
              - tools/system.ipynb
              - tools/spectral.ipynb
              - tools/etdrk.ipynb
              - tools/bounded.ipynb
              - tools/start.ipynb
              - tools/simulation.ipynb
