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
          <dcc:content lang="en">Positioning of one axis (ISO 230-2)</dcc:content>
        </dcc:name>
        <dcc:namespace>axis</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:axis</dcc:link>
      </dcc:refTypeDefinition>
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
      <dcc:uniqueIdentifier>EX-AXIS-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>customer</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content lang="en">Vertical machining centre</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content lang="en">Example Machines</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>V-500</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo basic_serialNumber">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>000230</dcc:value>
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
        <dcc:content lang="en">Positioning of the X axis</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="axis_positioningTest">
          <dcc:name>
            <dcc:content lang="en">Positioning test</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">Each target position was approached several times in the positive (↑) and in the negative (↓) direction. m is the mean and s the standard deviation of the deviations at one target. The uncertainty of a parameter is that of the targets which decide it. Where a Monte Carlo simulation over all targets shows that others could decide it, the uncertainty is raised to match.</dcc:content>
          </dcc:description>
          <dcc:norm>ISO 230-2:2014</dcc:norm>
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
            <dcc:content lang="en">Laser interferometer</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0230</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
          <dcc:identifications>
            <dcc:identification refType="basic_serialNo basic_serialNumber">
              <dcc:issuer>manufacturer</dcc:issuer>
              <dcc:value>LI-02</dcc:value>
              <dcc:name>
                <dcc:content lang="en">Serial no.</dcc:content>
              </dcc:name>
            </dcc:identification>
          </dcc:identifications>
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
                  <si:value>293.45</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.3</si:value>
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
                  <si:value>294.05</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.9</si:value>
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
        <dcc:result refType="axis_parameters">
          <dcc:name>
            <dcc:content lang="en">Parameters of ISO 230-2</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="axis_A">
              <dcc:name>
                <dcc:content lang="en">Bidirectional positioning error A</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>19.6</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>1.6</si:valueExpandedMU>
                    <si:coverageFactor>2.01</si:coverageFactor>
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
                    <dcc:quantity refType="basic_toleranceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>25</si:value>
                        <si:unit>\micro\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="conformity_guardBand">
                      <dcc:name>
                        <dcc:content lang="en">Guard band w</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>1.6</si:value>
                        <si:unit>\micro\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>23.4</si:value>
                        <si:unit>\micro\metre</si:unit>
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
            <dcc:quantity refType="axis_B">
              <dcc:name>
                <dcc:content lang="en">Reversal error B</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>4.24</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.58</si:valueExpandedMU>
                    <si:coverageFactor>2.12</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>student-t</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="axis_E">
              <dcc:name>
                <dcc:content lang="en">Bidirectional systematic positioning error E</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>17.6</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>1.2</si:valueExpandedMU>
                    <si:coverageFactor>2.03</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>student-t</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="axis_M">
              <dcc:name>
                <dcc:content lang="en">Mean bidirectional positioning error M</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>14.2</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>1.0</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="axis_R">
              <dcc:name>
                <dcc:content lang="en">Bidirectional positioning repeatability R</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>5.72</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.90</si:valueExpandedMU>
                    <si:coverageFactor>2.03</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>student-t</si:distribution>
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
                    <dcc:quantity refType="basic_toleranceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper tolerance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>8</si:value>
                        <si:unit>\micro\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="conformity_guardBand">
                      <dcc:name>
                        <dcc:content lang="en">Guard band w</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>0.90</si:value>
                        <si:unit>\micro\metre</si:unit>
                      </si:real>
                    </dcc:quantity>
                    <dcc:quantity refType="basic_acceptanceLimitUpper">
                      <dcc:name>
                        <dcc:content lang="en">Upper acceptance limit</dcc:content>
                      </dcc:name>
                      <si:real>
                        <si:value>7.10</si:value>
                        <si:unit>\micro\metre</si:unit>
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
            <dcc:quantity refType="axis_meanB">
              <dcc:name>
                <dcc:content lang="en">Mean reversal error</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>-3.59</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.14</si:valueExpandedMU>
                    <si:coverageFactor>2.03</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>student-t</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="axis_AUp">
              <dcc:name>
                <dcc:content lang="en">Unidirectional positioning error A↑</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>15.4</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>1.5</si:valueExpandedMU>
                    <si:coverageFactor>2.01</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="axis_ADown">
              <dcc:name>
                <dcc:content lang="en">Unidirectional positioning error A↓</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>16.2</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>1.4</si:valueExpandedMU>
                    <si:coverageFactor>2.01</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="axis_EUp">
              <dcc:name>
                <dcc:content lang="en">Unidirectional systematic positioning error E↑</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>13.7</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>1.1</si:valueExpandedMU>
                    <si:coverageFactor>2.03</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>student-t</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="axis_EDown">
              <dcc:name>
                <dcc:content lang="en">Unidirectional systematic positioning error E↓</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>14.8</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>1.1</si:valueExpandedMU>
                    <si:coverageFactor>2.01</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="axis_RUp">
              <dcc:name>
                <dcc:content lang="en">Unidirectional positioning repeatability R↑</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>2.2</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>1.6</si:valueExpandedMU>
                    <si:coverageFactor>2.03</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>student-t</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="axis_RDown">
              <dcc:name>
                <dcc:content lang="en">Unidirectional positioning repeatability R↓</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>1.8</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>1.3</si:valueExpandedMU>
                    <si:coverageFactor>2.03</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>student-t</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="axis_targets">
          <dcc:name>
            <dcc:content lang="en">Deviations at the targets</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="axis_deviations plot_none basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Mean deviations and reversal</dcc:content>
              </dcc:name>
              <dcc:quantity refType="axis_position basic_nominalValue basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Target position</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 48 103 151 197 254 302 347 405 452 500</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_meanUp">
                <dcc:name>
                  <dcc:content lang="en">m↑</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.13 2.83 4.77 5.49 5.64 4.91 4.81 6.03 8.40 11.29 13.8</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.70 0.36 0.58 0.46 0.71 0.60 0.68 0.75 0.84 0.92 1.0</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.78 2.02 2.39 2.01 2.23 2.00 2.00 2.00 2.00 2.00 2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>student-t normal student-t normal student-t normal normal normal normal normal normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_meanDown">
                <dcc:name>
                  <dcc:content lang="en">m↓</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.99 5.87 8.13 9.09 9.21 8.46 8.50 9.69 12.39 15.52 17.8</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.34 0.36 0.41 0.46 0.52 0.60 0.68 0.76 0.84 0.94 1.0</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.02 2.02 2.01 2.01 2.00 2.00 2.00 2.02 2.00 2.01 2.02</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>student-t normal normal normal normal normal normal student-t normal normal normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_mean">
                <dcc:name>
                  <dcc:content lang="en">(m↑ + m↓)/2</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.56 4.35 6.45 7.29 7.42 6.68 6.66 7.86 10.39 13.40 15.80</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.36 0.28 0.38 0.40 0.51 0.56 0.64 0.71 0.81 0.89 0.98</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.29 2.01 2.07 2.00 2.03 2.00 2.00 2.00 2.00 2.00 2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>student-t normal student-t normal student-t normal normal normal normal normal normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_reversal">
                <dcc:name>
                  <dcc:content lang="en">m↑ − m↓</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-2.86 -3.04 -3.36 -3.60 -3.57 -3.55 -3.70 -3.66 -3.99 -4.24 -3.92</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.70 0.45 0.60 0.45 0.69 0.45 0.45 0.49 0.45 0.53 0.59</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.37 2.01 2.29 2.01 2.37 2.01 2.01 2.19 2.01 2.22 2.28</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>student-t normal student-t normal student-t normal normal student-t normal student-t student-t</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="axis_bands plot_lines basic_1IndexTable">
              <dcc:name>
                <dcc:content lang="en">Bidirectional positioning error and repeatability</dcc:content>
              </dcc:name>
              <dcc:quantity refType="axis_bandPosition basic_tableIndex0">
                <dcc:name>
                  <dcc:content lang="en">Target position</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 48 103 151 197 254 302 347 405 452 500</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_bandCentreUp">
                <dcc:name>
                  <dcc:content lang="en">m↑</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.13 2.83 4.77 5.49 5.64 4.91 4.81 6.03 8.40 11.29 13.83</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_bandUpperUp plot_dashed">
                <dcc:name>
                  <dcc:content lang="en">m↑ + 2s↑</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.24 3.38 5.69 6.17 6.72 5.44 5.51 6.67 8.96 11.97 14.47</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_bandLowerUp plot_dashed">
                <dcc:name>
                  <dcc:content lang="en">m↑ − 2s↑</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.98 2.28 3.84 4.81 4.55 4.38 4.11 5.38 7.83 10.60 13.20</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_sUp plot_skip">
                <dcc:name>
                  <dcc:content lang="en">s↑</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.55 0.27 0.46 0.34 0.54 0.26 0.35 0.32 0.28 0.34 0.32</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_bandCentreDown">
                <dcc:name>
                  <dcc:content lang="en">m↓</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.99 5.87 8.13 9.09 9.21 8.46 8.50 9.69 12.39 15.52 17.76</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_bandUpperDown plot_dashed">
                <dcc:name>
                  <dcc:content lang="en">m↓ + 2s↓</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>3.52 6.49 8.70 9.63 9.73 8.92 9.10 10.41 13.07 16.32 18.67</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_bandLowerDown plot_dashed">
                <dcc:name>
                  <dcc:content lang="en">m↓ − 2s↓</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.46 5.26 7.57 8.55 8.69 7.99 7.91 8.97 11.71 14.72 16.85</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_sDown plot_skip">
                <dcc:name>
                  <dcc:content lang="en">s↓</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.27 0.31 0.28 0.27 0.26 0.23 0.30 0.36 0.34 0.40 0.46</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="axis_bandCentre">
                <dcc:name>
                  <dcc:content lang="en">(m↑ + m↓)/2</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>1.56 4.35 6.45 7.29 7.42 6.68 6.66 7.86 10.39 13.40 15.80</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="axis_uncertainty">
          <dcc:name>
            <dcc:content lang="en">Uncertainty of A</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="uncertainty_budget">
              <dcc:name>
                <dcc:content lang="en">Uncertainty budget</dcc:content>
              </dcc:name>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Repeatability</dcc:content>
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
                    <si:value>0.600</si:value>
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
                    <si:value>0.600</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>88</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Resolution</dcc:content>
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
                    <si:value>0.00816</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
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
                    <si:value>0.00816</si:value>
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
                  <dcc:content lang="en">Laser, with the refractive index of air</dcc:content>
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
                    <si:value>0.300</si:value>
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
                    <si:value>0.300</si:value>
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
                  <dcc:content lang="en">Alignment of the beam</dcc:content>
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
                    <si:value>0.144</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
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
                    <si:value>0.144</si:value>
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
                  <dcc:content lang="en">Temperature</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:hybrid>
                    <si:real>
                      <si:value>293.75</si:value>
                      <si:unit>\kelvin</si:unit>
                    </si:real>
                    <si:real>
                      <si:value>20.6</si:value>
                      <si:unit>\degreecelsius</si:unit>
                    </si:real>
                  </si:hybrid>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0500</si:value>
                    <si:unit>\kelvin</si:unit>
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
                    <si:value>-5.75</si:value>
                    <si:unit>\micro\metre\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.288</si:value>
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
                  <dcc:content lang="en">Expansion of the scales</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0000115</si:value>
                    <si:unit>\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000000577</si:value>
                    <si:unit>\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>-300000</si:value>
                    <si:unit>\micro\metre\kelvin</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.173</si:value>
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
                  <dcc:content lang="en">Other targets could be the extreme ones</dcc:content>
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
                    <si:value>0.287</si:value>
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
                    <si:value>0.287</si:value>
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
                <si:value>0.816</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="uncertainty_dof">
              <dcc:name>
                <dcc:content lang="en">Effective degrees of freedom</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>301</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
      </dcc:results>
      <dcc:measurementMetaData>
        <dcc:metaData refType="axis_signConvention">
          <dcc:name>
            <dcc:content lang="en">Sign convention</dcc:content>
          </dcc:name>
          <dcc:convention>actual-minus-commanded</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">An error is the actual minus the commanded or displayed position of the tool relative to the workpiece (ISO 230-1). A true position is the reading plus the error.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
        <dcc:metaData refType="axis_compensation">
          <dcc:name>
            <dcc:content lang="en">Compensation</dcc:content>
          </dcc:name>
          <dcc:convention>off</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">Compensation was not active during the measurement.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
        <dcc:metaData refType="axis_name">
          <dcc:name>
            <dcc:content lang="en">Axis</dcc:content>
          </dcc:name>
          <dcc:convention>X</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">X</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
        <dcc:metaData refType="axis_datum">
          <dcc:name>
            <dcc:content lang="en">Datum</dcc:content>
          </dcc:name>
          <dcc:convention>0 mm</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">Distances count from the position 0 mm.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
      </dcc:measurementMetaData>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
