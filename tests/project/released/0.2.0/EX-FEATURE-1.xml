<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd" schemaVersion="3.3.0">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name>
          <dcc:content lang="en">dcc-metrology</dcc:content>
        </dcc:name>
        <dcc:release>v0.2.0</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:refTypeDefinitions>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Basic refTypes of the DCC good practice</dcc:content>
        </dcc:name>
        <dcc:namespace>basic</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=2</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Statements of a certificate</dcc:content>
        </dcc:name>
        <dcc:namespace>certificate</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:certificate</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Statements of conformity</dcc:content>
        </dcc:name>
        <dcc:namespace>conformity</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:conformity</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Fitted planes, circles, spheres and cylinders</dcc:content>
        </dcc:name>
        <dcc:namespace>feature</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:feature</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Mathematical refTypes of the DKD's vocabulary</dcc:content>
        </dcc:name>
        <dcc:namespace>math</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=292</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">How a table is plotted</dcc:content>
        </dcc:name>
        <dcc:namespace>plot</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:plot</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content lang="en">Uncertainty budgets</dcc:content>
        </dcc:name>
        <dcc:namespace>uncertainty</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:uncertainty</dcc:link>
      </dcc:refTypeDefinition>
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>EX-FEATURE-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>laboratory</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content lang="en">Reference sphere</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content lang="en">Example Instruments</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>S-25</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo basic_serialNumber">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>000515</dcc:value>
            <dcc:name>
              <dcc:content lang="en">Serial no.</dcc:content>
            </dcc:name>
          </dcc:identification>
        </dcc:identifications>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory>
      <dcc:calibrationLaboratoryCode>EX-K-00000</dcc:calibrationLaboratoryCode>
      <dcc:contact>
        <dcc:name>
          <dcc:content lang="en">Example Calibration Laboratory</dcc:content>
        </dcc:name>
        <dcc:eMail>certificates@lab.example</dcc:eMail>
        <dcc:location>
          <dcc:street>1 Example Road</dcc:street>
          <dcc:postCode>00000</dcc:postCode>
          <dcc:city>Exampleton</dcc:city>
          <dcc:countryCode>DE</dcc:countryCode>
        </dcc:location>
      </dcc:contact>
    </dcc:calibrationLaboratory>
    <dcc:respPersons>
      <dcc:respPerson>
        <dcc:person>
          <dcc:name>
            <dcc:content lang="en">Head of Laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:role>authorising signatory</dcc:role>
        <dcc:mainSigner>true</dcc:mainSigner>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name>
        <dcc:content lang="en">Example Works Ltd</dcc:content>
      </dcc:name>
      <dcc:location>
        <dcc:city>Sampletown</dcc:city>
        <dcc:countryCode>GB</dcc:countryCode>
      </dcc:location>
    </dcc:customer>
    <dcc:statements>
      <dcc:statement refType="basic_conformity">
        <dcc:name>
          <dcc:content lang="en">Conformity</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.6</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The overall verdict is that of the least favourable result for which limits are stated.</dcc:content>
        </dcc:declaration>
        <dcc:conformity>pass</dcc:conformity>
      </dcc:statement>
      <dcc:statement refType="basic_decisionRule" id="decisionRule_1">
        <dcc:name>
          <dcc:content lang="en">Decision rule</dcc:content>
        </dcc:name>
        <dcc:convention>guard-band</dcc:convention>
        <dcc:norm>ILAC G8:09/2019</dcc:norm>
        <dcc:declaration>
          <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="basic_traceability basic_metrologicallyTraceableToSI">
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
        <dcc:content lang="en">Sphere</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="feature_method">
          <dcc:name>
            <dcc:content lang="en">Least-squares fit</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The element was fitted by least squares of the orthogonal distances. Points beyond 3.5 robust standard deviations were left out.</dcc:content>
          </dcc:description>
        </dcc:usedMethod>
        <dcc:usedMethod refType="basic_uncertainty basic_methodMeasurementUncertainty">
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
            <dcc:content lang="en">dcc-metrology</dcc:content>
          </dcc:name>
          <dcc:release>v0.2.0</dcc:release>
        </dcc:software>
      </dcc:usedSoftware>
      <dcc:measuringEquipments>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content lang="en">Coordinate measuring machine</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0531</dcc:referralID>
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
            <dcc:quantity refType="basic_temperatureMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>292.75</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>19.6</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_temperatureMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>293.55</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.4</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="basic_humidityRelative">
          <dcc:name>
            <dcc:content lang="en">Relative humidity</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_humidityRelativeMin math_minimum">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.4</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>40</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_humidityRelativeMax math_maximum">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.5</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>50</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Size and position</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="feature_radius">
              <dcc:name>
                <dcc:content lang="en">Radius</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>12.50038</si:value>
                <si:unit>\milli\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.00032</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="feature_diameter basic_measuredValue">
              <dcc:name>
                <dcc:content lang="en">Diameter</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>25.00075</si:value>
                <si:unit>\milli\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.00064</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
              <dcc:measurementMetaData>
                <dcc:metaData refType="basic_conformity">
                  <dcc:name>
                    <dcc:content lang="en">Conformity</dcc:content>
                  </dcc:name>
                  <dcc:conformity>pass</dcc:conformity>
                  <dcc:data>
                    <dcc:quantity refType="basic_toleranceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>24.9975</si:value>
                        <si:unit>\milli\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_toleranceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>25.0025</si:value>
                        <si:unit>\milli\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="conformity_guardBand">
                      <dcc:name>
                        <dcc:content lang="en">Guard band w</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>0.00064</si:value>
                        <si:unit>\milli\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitLower">
                      <dcc:name>
                        <dcc:content lang="en">Lower acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>24.99814</si:value>
                        <si:unit>\milli\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>25.00186</si:value>
                        <si:unit>\milli\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                  </dcc:data>
                </dcc:metaData>
                <dcc:metaData refType="basic_decisionRule" refId="decisionRule_1">
                  <dcc:name>
                    <dcc:content lang="en">Decision rule</dcc:content>
                  </dcc:name>
                  <dcc:convention>guard-band</dcc:convention>
                  <dcc:norm>ILAC G8:09/2019</dcc:norm>
                  <dcc:declaration>
                    <dcc:content lang="en">Binary statement with a guard band w: a result passes if it lies within the tolerance limits by at least w. Results are judged before rounding.</dcc:content>
                  </dcc:declaration>
                </dcc:metaData>
              </dcc:measurementMetaData>
            </dcc:quantity>
            <dcc:quantity refType="feature_x">
              <dcc:name>
                <dcc:content lang="en">Centre, x</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>120.00000</si:value>
                <si:unit>\milli\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.00049</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="feature_y">
              <dcc:name>
                <dcc:content lang="en">Centre, y</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>85.00007</si:value>
                <si:unit>\milli\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.00035</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="feature_z">
              <dcc:name>
                <dcc:content lang="en">Centre, z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>40.00004</si:value>
                <si:unit>\milli\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.00023</si:valueExpandedMU>
                    <si:coverageFactor>2.01</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Form</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="feature_form">
              <dcc:name>
                <dcc:content lang="en">Form deviation, peak to valley</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.801</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="feature_rms">
              <dcc:name>
                <dcc:content lang="en">RMS residual</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.184</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="feature_points">
              <dcc:name>
                <dcc:content lang="en">Points fitted</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>58</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="feature_outliers">
              <dcc:name>
                <dcc:content lang="en">Outliers left out</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>2</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="feature_unmeasured">
              <dcc:name>
                <dcc:content lang="en">Points not measured</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:list refType="plot_map basic_2IndexTable">
              <dcc:name>
                <dcc:content lang="en">Residuals of the fit</dcc:content>
              </dcc:name>
              <dcc:quantity refType="basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Around</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>8.0 -12.6 31.5 -30.9 -21.8 27.9 -6.3 30.1 26.9 -5.2 33.5 -8.5 -9.6 2.4 38.6 -8.4 -3.1 23.9 34.9 38.4 2.5 2.7 -19.4 -17.7 15.6 31.4 6.5 -8.8 -7.0 16.9 37.2 22.4 -25.5 38.8 28.0 -22.6 -23.3 6.3 23.7 -6.2 -14.8 -4.8 31.5 3.6 26.4 17.9 22.1 -18.5 11.8 -28.9 -29.4 -15.8 28.4 19.0 -16.7 -0.8 -11.1 -14.2</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="basic_tableIndex1">
                <dcc:name>
                  <dcc:content lang="en">Along</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.9 11.1 9.6 10.5 2.7 9.0 11.2 10.8 1.8 11.5 2.3 0.6 6.5 8.9 12.5 10.8 4.7 6.1 7.9 9.6 11.8 10.3 2.6 8.0 10.3 5.1 0.5 12.5 11.1 1.5 5.6 4.1 1.0 11.7 11.8 7.6 0.6 6.1 9.0 8.4 0.3 6.0 6.7 11.7 5.2 4.4 4.7 4.2 8.4 1.9 10.7 10.1 5.3 7.9 5.4 8.4 3.1 10.6</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity>
                <dcc:name>
                  <dcc:content lang="en">Residual</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.09 -0.03 -0.31 -0.12 -0.08 0.10 0.01 -0.02 -0.20 0.05 0.17 -0.02 0.19 -0.17 -0.40 0.18 0.02 0.06 0.12 0.31 -0.07 0.38 0.10 0.25 -0.07 0.03 0.10 -0.08 0.09 0.09 0.06 0.11 -0.01 0.02 0.07 0.32 -0.01 -0.41 0.03 0.20 -0.13 -0.10 -0.09 -0.06 0.16 0.13 0.23 -0.07 -0.29 -0.42 -0.03 0.24 -0.29 0.01 -0.10 -0.27 0.08 -0.16</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result>
          <dcc:name>
            <dcc:content lang="en">Uncertainty of the radius</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="uncertainty_budget">
              <dcc:name>
                <dcc:content lang="en">Uncertainty budget</dcc:content>
              </dcc:name>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Scatter of the points</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0512</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0512</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>54</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Scale</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.00000200</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>12500</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0250</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Probing</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.150</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.150</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
            </dcc:list>
            <dcc:quantity refType="uncertainty_combined">
              <dcc:name>
                <dcc:content lang="en">Combined standard uncertainty</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.160</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="uncertainty_dof">
              <dcc:name>
                <dcc:content lang="en">Effective degrees of freedom</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>5225</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
      </dcc:results>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
