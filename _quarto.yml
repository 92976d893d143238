# The site. Paths are relative to nbs/, where a link to this file stands.
project:
  type: website
  output-dir: _docs
  post-render: ../fourierident/website/finish.py

format:
  html:
    theme: litera
    css: assets/styles.css
    toc: true
    toc-depth: 2
    lightbox: true
    tbl-colwidths: false
    html-math-method: {method: katex, url: /katex/}
    grid: {sidebar-width: 240px, body-width: 920px, margin-width: 170px}

language:
  code-links-title: Notebook

website:
  title: fourierident
  description: Find the partial differential equation behind a noisy recording
  favicon: assets/icon.svg
  page-navigation: true
  search: true
  sidebar:
    style: floating
    search: true
    collapse-level: 1
    # A pattern lists its pages by title. To order them, put `- order: 1` under a page's heading.
    contents:
      - section: Start
        expanded: true
        contents:
          - text: Overview
            href: index.ipynb
          - docs/quickstart.ipynb
          - docs/your_data.ipynb
          - docs/results.ipynb
          - docs/trust.ipynb
      - section: Tutorials
        href: tutorials/index.qmd
        contents: tutorials/*.ipynb
      - section: The paper's method
        expanded: true
        contents:
          - 01_features.ipynb
          - 02_denoise.ipynb
          - 03_regions.ipynb
          - 04_sparse.ipynb
          - 05_energy.ipynb
          - 06_identify.ipynb
      - section: The default method
        contents:
          - refined/method.ipynb
          - refined/constants.ipynb
          - section: The model
            contents:
              - refined/model/prior.ipynb
              - refined/model/moves.ipynb
              - refined/model/posterior.ipynb
          - section: The search
            contents:
              - refined/sparse/subsets.ipynb
              - refined/sparse/search.ipynb
              - refined/sparse/user_search.ipynb
          - section: Noise
            contents: refined/denoise/*.ipynb
          - section: Off the even grid
            contents: refined/sampling/*.ipynb
          - section: Features
            contents: refined/features/*.ipynb
          - section: Regions
            contents: refined/regions/*.ipynb
          - section: Score and fit
            contents:
              - refined/energy/misfit.ipynb
              - refined/energy/screen.ipynb
              - refined/energy/likelihood.ipynb
              - refined/energy/dispersion.ipynb
              - refined/energy/score.ipynb
              - refined/energy/equation_error.ipynb
              - refined/energy/local_search.ipynb
              - refined/energy/selection.ipynb
              - refined/energy/least_squares.ipynb
          - section: Unknown functions
            contents: refined/functions/*.ipynb
          - section: Evidence from rows
            contents:
              - refined/rows/evidence.ipynb
              - refined/rows/leaders.ipynb
              - refined/rows/moves.ipynb
              - refined/rows/periodicity.ipynb
              - refined/rows/correlated_noise.ipynb
              - refined/rows/deconvolution.ipynb
              - refined/rows/candidates.ipynb
              - refined/rows/widening.ipynb
              - refined/rows/equivalents.ipynb
              - refined/rows/coefficients.ipynb
              - refined/rows/posterior.ipynb
              - refined/rows/stages.ipynb
              - refined/rows/term_warnings.ipynb
              - refined/rows/data_warnings.ipynb
          - section: Evidence from few probes
            contents:
              - refined/probes/route.ipynb
              - refined/probes/readings.ipynb
              - refined/probes/lines.ipynb
              - refined/probes/solution.ipynb
              - refined/probes/errors.ipynb
              - refined/probes/likelihood.ipynb
              - refined/probes/problem.ipynb
              - refined/probes/screen.ipynb
              - refined/probes/fits.ipynb
              - refined/probes/varying.ipynb
              - refined/probes/evidence.ipynb
              - refined/probes/posterior.ipynb
              - refined/probes/fitted.ipynb
          - section: A random force
            contents:
              - refined/force/evidence.ipynb
              - refined/force/sites.ipynb
              - refined/force/windows.ipynb
              - refined/force/periodogram.ipynb
              - refined/force/response.ipynb
              - refined/force/strength.ipynb
              - refined/force/whittle.ipynb
              - refined/force/information.ipynb
              - refined/force/scoring.ipynb
              - refined/force/selection.ipynb
              - refined/force/posterior.ipynb
          - section: The report
            contents:
              - refined/report/result.ipynb
              - refined/report/warnings.ipynb
      - section: Evidence
        contents:
          - docs/accuracy.ipynb
          - docs/speed.ipynb
          - docs/bound.ipynb
          - docs/reproducing.ipynb
          - docs/reproducing_studies.ipynb
      - text: Extend
        href: docs/extend.ipynb
      - text: Reference
        href: docs/reference.ipynb
      - text: Glossary
        href: docs/glossary.ipynb
      - section: Inside the package
        contents:
          - 07_api.ipynb
          - section: Data, terms and results
            contents: core/*.ipynb
          - section: The algebra of terms
            contents: algebra/*.ipynb
          - section: Reading files
            contents: files/*.ipynb
          - section: Simulation
            contents: simulation/*.ipynb
          - section: Plots
            contents: plot/*.ipynb
          - section: Built-in data
            contents: datasets/*.ipynb
          - section: Evaluation
            contents: evaluation/*.ipynb
          - section: Commands
            contents: [cli.ipynb, cli_module.ipynb, demo.ipynb]
          - section: Older names
            contents: compat/*.ipynb
          - section: This site
            contents: website/*.ipynb
