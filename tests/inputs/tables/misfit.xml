<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd" schemaVersion="3.3.0">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name>
          <dcc:content>dcc-metrology</dcc:content>
        </dcc:name>
        <dcc:release>v0.1.0</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:refTypeDefinitions>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Basic refTypes of the DCC good practice</dcc:content>
        </dcc:name>
        <dcc:namespace>basic</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=2</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Statements of a certificate</dcc:content>
        </dcc:name>
        <dcc:namespace>certificate</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:certificate</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Calibration by comparison</dcc:content>
        </dcc:name>
        <dcc:namespace>comparison</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:comparison</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Fitted error curves</dcc:content>
        </dcc:name>
        <dcc:namespace>curve</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:curve</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>How a table is plotted</dcc:content>
        </dcc:name>
        <dcc:namespace>plot</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:plot</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Uncertainty budgets</dcc:content>
        </dcc:name>
        <dcc:namespace>uncertainty</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:uncertainty</dcc:link>
      </dcc:refTypeDefinition>
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>F-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>laboratory</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content>Item</dcc:content>
        </dcc:name>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>1</dcc:value>
            <dcc:name>
              <dcc:content lang="en">Serial no.</dcc:content>
            </dcc:name>
          </dcc:identification>
        </dcc:identifications>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory>
      <dcc:contact>
        <dcc:name>
          <dcc:content>Example Laboratory</dcc:content>
        </dcc:name>
        <dcc:location>
          <dcc:city>Exampleton</dcc:city>
          <dcc:countryCode>DE</dcc:countryCode>
        </dcc:location>
      </dcc:contact>
    </dcc:calibrationLaboratory>
    <dcc:respPersons>
      <dcc:respPerson>
        <dcc:person>
          <dcc:name>
            <dcc:content>Head of Laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:mainSigner>true</dcc:mainSigner>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name>
        <dcc:content>Example Works</dcc:content>
      </dcc:name>
      <dcc:location>
        <dcc:city>Sampletown</dcc:city>
        <dcc:countryCode>GB</dcc:countryCode>
      </dcc:location>
    </dcc:customer>
    <dcc:statements>
      <dcc:statement refType="basic_traceability">
        <dcc:name>
          <dcc:content lang="en">Metrological traceability</dcc:content>
        </dcc:name>
        <dcc:traceable>true</dcc:traceable>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.4.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results are traceable through the certificates of the standards listed.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="certificate_scope">
        <dcc:name>
          <dcc:content lang="en">Scope of the results</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.2.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results relate only to the item calibrated, at the time of calibration. This certificate may be reproduced only in full, unless the laboratory approves otherwise.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
    </dcc:statements>
  </dcc:administrativeData>
  <dcc:measurementResults>
    <dcc:measurementResult>
      <dcc:name>
        <dcc:content lang="en">Calibration by comparison</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="comparison_method">
          <dcc:name>
            <dcc:content lang="en">Calibration by comparison</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The item and the reference were read at the same points. The error is the indication minus the reference value. Where a point was read several times, the means are stated.</dcc:content>
          </dcc:description>
        </dcc:usedMethod>
        <dcc:usedMethod refType="basic_uncertainty">
          <dcc:name>
            <dcc:content lang="en">Expanded uncertainty</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. The coverage probability stated with it follows from Student's t-distribution at the effective degrees of freedom.</dcc:content>
          </dcc:description>
          <dcc:norm>JCGM 100:2008</dcc:norm>
          <dcc:norm>EA-4/02 M:2022</dcc:norm>
        </dcc:usedMethod>
      </dcc:usedMethods>
      <dcc:usedSoftware>
        <dcc:software>
          <dcc:name>
            <dcc:content>dcc-metrology</dcc:content>
          </dcc:name>
          <dcc:release>v0.1.0</dcc:release>
        </dcc:software>
      </dcc:usedSoftware>
      <dcc:measuringEquipments>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content>Standard</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>S-1</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
        </dcc:measuringEquipment>
      </dcc:measuringEquipments>
      <dcc:influenceConditions>
        <dcc:influenceCondition refType="basic_temperature">
          <dcc:name>
            <dcc:content lang="en">Ambient temperature</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_temperatureMin">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>292.65</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>19.5</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_temperatureMax">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>293.65</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.5</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result refType="comparison_errors">
          <dcc:name>
            <dcc:content lang="en">Error of indication</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list>
              <dcc:name>
                <dcc:content lang="en">Calibration points</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_referenceValue">
                <dcc:name>
                  <dcc:content lang="en">Reference value</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>273.150 283.150 293.150 303.150 313.150 323.150 333.150 343.150 353.150 363.150 373.150 383.150 393.150 403.150 413.150 423.150 433.150 443.150 453.150 463.150 473.150</si:valueXMLList>
                    <si:unitXMLList>\kelvin</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.000 10.000 20.000 30.000 40.000 50.000 60.000 70.000 80.000 90.000 100.000 110.000 120.000 130.000 140.000 150.000 160.000 170.000 180.000 190.000 200.000</si:valueXMLList>
                    <si:unitXMLList>\degreecelsius</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="basic_measuredValue">
                <dcc:name>
                  <dcc:content lang="en">Indication</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>273.150 283.188 293.222 303.252 313.278 323.300 333.318 343.332 353.342 363.348 373.350 383.348 393.342 403.332 413.318 423.300 433.278 443.252 453.222 463.188 473.150</si:valueXMLList>
                    <si:unitXMLList>\kelvin</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.000 10.038 20.072 30.102 40.128 50.150 60.168 70.182 80.192 90.198 100.200 110.198 120.192 130.182 140.168 150.150 160.128 170.102 180.072 190.038 200.000</si:valueXMLList>
                    <si:unitXMLList>\degreecelsius</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="basic_measurementError">
                <dcc:name>
                  <dcc:content lang="en">Error</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.000 0.038 0.072 0.102 0.128 0.150 0.168 0.182 0.192 0.198 0.200 0.198 0.192 0.182 0.168 0.150 0.128 0.102 0.072 0.038 0.000</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.010</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="curve_error">
          <dcc:name>
            <dcc:content lang="en">Fitted curve</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">A polynomial fitted by least squares. The covariance of its coefficients holds the whole budget.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:quantity>
              <dcc:name>
                <dcc:content lang="en">Error at the indication x</dcc:content>
              </dcc:name>
              <dcc:noQuantity>
                <dcc:formula>
                  <dcc:latex>E(x) = c_0 + c_1 (x - x_0)</dcc:latex>
                </dcc:formula>
              </dcc:noQuantity>
            </dcc:quantity>
            <dcc:quantity refType="curve_origin">
              <dcc:name>
                <dcc:content lang="en">Origin x₀</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>373.15</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>100</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="curve_rangeMin">
              <dcc:name>
                <dcc:content lang="en">Valid from</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>273.150</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>0.000</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="curve_rangeMax">
              <dcc:name>
                <dcc:content lang="en">Valid to</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>473.150</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>200.000</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="curve_coefficients">
              <dcc:name>
                <dcc:content lang="en">Coefficients</dcc:content>
              </dcc:name>
              <si:list>
                <si:realList>
                  <si:real>
                    <si:label>curve_c0</si:label>
                    <si:value>0.12667</si:value>
                    <si:unit>\kelvin</si:unit>
                  </si:real>
                  <si:real>
                    <si:label>curve_c1</si:label>
                    <si:value>0.0000012</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                  <si:ellipsoidalRegion>
                    <si:covarianceMatrix>
                      <si:column>
                        <si:covariance>
                          <si:value>0.00024997</si:value>
                          <si:unit>\kelvin\tothe{2}</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>-7.7689E-09</si:value>
                          <si:unit>\kelvin</si:unit>
                        </si:covariance>
                      </si:column>
                      <si:column>
                        <si:covariance>
                          <si:value>-7.7689E-09</si:value>
                          <si:unit>\kelvin</si:unit>
                        </si:covariance>
                        <si:covariance>
                          <si:value>6.1333E-08</si:value>
                          <si:unit>\one</si:unit>
                        </si:covariance>
                      </si:column>
                    </si:covarianceMatrix>
                    <si:coverageFactor>2.72</si:coverageFactor>
                    <si:coverageProbability>0.95</si:coverageProbability>
                    <si:distribution>student-t</si:distribution>
                  </si:ellipsoidalRegion>
                </si:realList>
              </si:list>
            </dcc:quantity>
            <dcc:quantity refType="curve_scatter">
              <dcc:name>
                <dcc:content lang="en">Scatter about the curve</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.069</si:value>
                <si:unit>\kelvin</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="curve_dof">
              <dcc:name>
                <dcc:content lang="en">Degrees of freedom</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>20.2</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:list refType="plot_points">
              <dcc:name>
                <dcc:content lang="en">The curve at the calibration points</dcc:content>
              </dcc:name>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Indication x</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>273.150 283.188 293.222 303.252 313.278 323.300 333.318 343.332 353.342 363.348 373.350 383.348 393.342 403.332 413.318 423.300 433.278 443.252 453.222 463.188 473.150</si:valueXMLList>
                    <si:unitXMLList>\kelvin</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.000 10.038 20.072 30.102 40.128 50.150 60.168 70.182 80.192 90.198 100.200 110.198 120.192 130.182 140.168 150.150 160.128 170.102 180.072 190.038 200.000</si:valueXMLList>
                    <si:unitXMLList>\degreecelsius</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="curve_fittedError">
                <dcc:name>
                  <dcc:content lang="en">Error on the curve</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127 0.127</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.063 0.058 0.054 0.050 0.046 0.043 0.040 0.037 0.035 0.034 0.033 0.034 0.035 0.037 0.040 0.043 0.046 0.050 0.054 0.058 0.063</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.13 2.13 2.13 2.13 2.13 2.12 2.12 2.12 2.11 2.11 2.11 2.11 2.11 2.12 2.12 2.12 2.13 2.13 2.13 2.13 2.13</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>student-t</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="curve_residual plot_skip">
                <dcc:name>
                  <dcc:content lang="en">Residual</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.127 -0.089 -0.055 -0.025 0.001 0.023 0.041 0.055 0.065 0.071 0.073 0.071 0.065 0.055 0.041 0.023 0.001 -0.025 -0.055 -0.089 -0.127</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Uncertainty budget</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="uncertainty_budget plot_none">
              <dcc:name>
                <dcc:content lang="en">Contributions to the standard uncertainty</dcc:content>
              </dcc:name>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Point</dcc:content>
                </dcc:name>
                <si:hybrid>
                  <si:realListXMLList>
                    <si:valueXMLList>273.150 283.150 293.150 303.150 313.150 323.150 333.150 343.150 353.150 363.150 373.150 383.150 393.150 403.150 413.150 423.150 433.150 443.150 453.150 463.150 473.150</si:valueXMLList>
                    <si:unitXMLList>\kelvin</si:unitXMLList>
                  </si:realListXMLList>
                  <si:realListXMLList>
                    <si:valueXMLList>0.000 10.000 20.000 30.000 40.000 50.000 60.000 70.000 80.000 90.000 100.000 110.000 120.000 130.000 140.000 150.000 160.000 170.000 180.000 190.000 200.000</si:valueXMLList>
                    <si:unitXMLList>\degreecelsius</si:unitXMLList>
                  </si:realListXMLList>
                </si:hybrid>
              </dcc:quantity>
              <dcc:quantity refType="uncertainty_contribution">
                <dcc:name>
                  <dcc:content lang="en">Repeatability</dcc:content>
                </dcc:name>
                <dcc:description>
                  <dcc:content lang="en">Distribution: normal</dcc:content>
                </dcc:description>
                <si:realListXMLList>
                  <si:valueXMLList>0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577 0.000577</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="uncertainty_contribution">
                <dcc:name>
                  <dcc:content>Ref</dcc:content>
                </dcc:name>
                <dcc:description>
                  <dcc:content lang="en">Distribution: normal</dcc:content>
                </dcc:description>
                <si:realListXMLList>
                  <si:valueXMLList>0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500 0.00500</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="uncertainty_contribution">
                <dcc:name>
                  <dcc:content>Res</dcc:content>
                </dcc:name>
                <dcc:description>
                  <dcc:content lang="en">Distribution: rectangular</dcc:content>
                </dcc:description>
                <si:realListXMLList>
                  <si:valueXMLList>0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289 0.000289</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="uncertainty_combined">
                <dcc:name>
                  <dcc:content lang="en">Combined standard uncertainty</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504 0.00504</si:valueXMLList>
                  <si:unitXMLList>\kelvin</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="uncertainty_dof">
                <dcc:name>
                  <dcc:content lang="en">Effective degrees of freedom</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>11628 11628 11628 11628 11628 11628 11628 11628 11628 11628 11628 11628 11628 11628 11628 11628 11628 11628 11628 11628 11628</dcc:charsXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
      </dcc:results>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
